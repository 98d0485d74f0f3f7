package org.etfsr.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.etfsr.edit.Fuzziness;
import org.etfsr.io.LineReader;
import org.etfsr.morphology.Analysis;
import org.etfsr.morphology.Morphology;
import org.etfsr.morphology.turkish.TurkishGrammar;
import org.etfsr.walk.WalkOptions;

/** How much real Turkish the built-in grammar analyses, and how much else it lets through. */
final class TurkishReport {
  private static final String ROOTS = "tr/roots.dict";
  private static final String LEMMAS = "tr/lemmas-dev.tsv";
  private static final String FREQUENCIES = "tr/frequencies.tsv";
  private static final String LETTERS = "abcçdefgğhıijklmnoöprsştuüvyz";
  private static final WalkOptions EXACT = WalkOptions.DEFAULT.withFuzziness(Fuzziness.of(0));

  private TurkishReport() {}

  static void run() throws IOException {
    if (!List.of(ROOTS, LEMMAS, FREQUENCIES).stream().allMatch(Folders::hasData)) {
      System.err.println("turkish needs --data with " + List.of(ROOTS, LEMMAS, FREQUENCIES));
      return;
    }
    Table table =
        new Table(
            "The Turkish grammar",
            "roots",
            "lemma found",
            "with the guesser",
            "lemma first",
            "with the guesser",
            "analyses a known word",
            "running words accepted",
            "perturbed words accepted",
            "the same, if not attested",
            "compile s",
            "MB");
    measure(table, "built in", List.of());
    try (LineReader roots = LineReader.open(Folders.data(ROOTS), null)) {
      measure(table, "with Zemberek's", List.of(roots));
    }
  }

  private static void measure(Table table, String name, List<LineReader> roots) throws IOException {
    long start = System.nanoTime();
    Morphology morphology = TurkishGrammar.compile(roots, System.err::println).morphology();
    double seconds = (System.nanoTime() - start) / 1e9;

    List<String[]> lemmas = rows(LEMMAS);
    List<String[]> counts = rows(FREQUENCIES);
    Score known = new Score();
    Score guessed = new Score();
    for (String[] row : lemmas) {
      List<Analysis> analyses = morphology.analyze(row[0], EXACT);
      known.add(analyses, row[1]);
      guessed.add(analyses.isEmpty() ? morphology.guess(row[0]) : analyses, row[1]);
    }
    List<String> perturbed = perturbed(lemmas);
    Set<String> attested = counts.stream().map(row -> row[0]).collect(Collectors.toSet());
    List<String> unattested = perturbed.stream().filter(word -> !attested.contains(word)).toList();
    table.row(
        name,
        Table.percent(known.found, lemmas.size()),
        Table.percent(guessed.found, lemmas.size()),
        Table.percent(known.first, lemmas.size()),
        Table.percent(guessed.first, lemmas.size()),
        (double) known.analyses / known.analysed,
        Table.percent(
            total(counts.stream().filter(row -> morphology.accepts(row[0])).toList()),
            total(counts)),
        accepted(morphology, perturbed),
        accepted(morphology, unattested),
        seconds,
        morphology.ramBytesUsed() / 1e6);
  }

  private static final class Score {
    int analysed;
    int analyses;
    int found;
    int first;

    void add(List<Analysis> readings, String lemma) {
      if (!readings.isEmpty()) {
        analysed++;
        analyses += readings.size();
        found += readings.stream().anyMatch(reading -> reading.lemma().equals(lemma)) ? 1 : 0;
        first += readings.getFirst().lemma().equals(lemma) ? 1 : 0;
      }
    }
  }

  /** Each form with one random insertion, deletion, substitution or transposition. */
  private static List<String> perturbed(List<String[]> rows) {
    Random random = new Random(1);
    List<String> words = new ArrayList<>();
    for (String[] row : rows) {
      StringBuilder word = new StringBuilder(row[0]);
      int at = random.nextInt(word.length());
      char letter = LETTERS.charAt(random.nextInt(LETTERS.length()));
      switch (random.nextInt(4)) {
        case 0 -> word.insert(random.nextInt(word.length() + 1), letter);
        case 1 -> word.deleteCharAt(at);
        case 2 -> word.setCharAt(at, letter);
        default -> word.deleteCharAt(at).insert(Math.max(0, at - 1), row[0].charAt(at));
      }
      if (!row[0].contentEquals(word)) {
        words.add(word.toString());
      }
    }
    return words;
  }

  private static String accepted(Morphology morphology, List<String> words) {
    return Table.percent(words.stream().filter(morphology::accepts).count(), words.size());
  }

  private static long total(List<String[]> counts) {
    return counts.stream().mapToLong(row -> Long.parseLong(row[1])).sum();
  }

  private static List<String[]> rows(String file) throws IOException {
    return Files.readAllLines(Folders.data(file)).stream().map(line -> line.split("\t")).toList();
  }
}
