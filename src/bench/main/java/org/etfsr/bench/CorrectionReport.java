package org.etfsr.bench;

import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.etfsr.edit.ErrorModel;
import org.etfsr.edit.ErrorModelTrainer;
import org.etfsr.edit.Misspelling;
import org.etfsr.model.Model;
import org.etfsr.model.ModelBuilder;
import org.etfsr.spell.Correction;
import org.etfsr.spell.Corrector;
import org.etfsr.spell.PairMiner;
import org.etfsr.spell.TextCounts;

/** Correcting English text, and learning an error model from text without labels. */
final class CorrectionReport {
  /** One block of lines in twenty is held out, so that whole passages are unseen. */
  private static final int BLOCK = 200;

  private static final int BLOCKS = 20;

  private CorrectionReport() {}

  static void run() throws Exception {
    SpellingData data = SpellingData.of("en");
    List<String> text = SpellingData.rows("en/text.txt").stream().map(row -> row[0]).toList();
    List<String> heldOut = new ArrayList<>();
    ModelBuilder withText = data.model();
    for (int line = 0; line < text.size(); line++) {
      if (line / BLOCK % BLOCKS == 0) {
        heldOut.add(text.get(line));
      } else {
        withText.sentences(text.get(line));
      }
    }
    Table table = new Table("`correct`", "", "marked words fixed", "clean words changed");
    Corrector inContext = withText.build().corrector();
    table.row("with `--text`", fixed(inContext), changed(inContext, heldOut));
    Corrector alone = data.model().build().corrector();
    table.row("without", fixed(alone), changed(alone, heldOut));
    builtIn("en");
    builtIn("tr");
    unlabelled(data, text);
  }

  /** Any file named clean*.txt in the language's folder is a text without misspellings. */
  private static void builtIn(String language) throws Exception {
    Corrector corrector = Model.builtIn(language).corrector();
    Table table = new Table("`correct --model " + language + "`", "data", "result");
    if (language.equals("en")) {
      table.row("marked words fixed", fixed(corrector));
    }
    List<Misspelling> pairs = SpellingData.pairs(language + "/pairs-dev.tsv");
    long fixed =
        pairs.stream()
            .filter(it -> corrector.correct(it.typed()).equalsIgnoreCase(it.meant()))
            .count();
    table.row(
        "lone misspellings fixed", Table.percent(fixed, pairs.size()) + " of " + pairs.size());
    try (DirectoryStream<Path> texts =
        Files.newDirectoryStream(Folders.data(language), "clean*.txt")) {
      for (Path text : texts) {
        table.row("changed in " + text.getFileName(), changed(corrector, Files.readAllLines(text)));
      }
    }
  }

  private static String fixed(Corrector corrector) throws Exception {
    int marked = 0;
    int fixed = 0;
    for (String[] row : SpellingData.rows("en/sentences-dev.tsv")) {
      List<Correction> corrections = corrector.corrections(row[0]);
      String[] typed = row[0].split(" ");
      String[] meant = row[1].split(" ");
      for (int i = 0, start = 0; i < typed.length; start += typed[i++].length() + 1) {
        if (!typed[i].equals(meant[i])) {
          marked++;
          fixed +=
              corrections.contains(new Correction(start, start + typed[i].length(), meant[i]))
                  ? 1
                  : 0;
        }
      }
    }
    return Table.percent(fixed, marked) + " of " + marked;
  }

  private static String changed(Corrector corrector, List<String> lines) {
    long words =
        lines.stream()
            .flatMap(line -> Arrays.stream(line.split(" ")))
            .filter(word -> word.chars().anyMatch(Character::isLetter))
            .count();
    long changes = lines.stream().mapToLong(line -> corrector.corrections(line).size()).sum();
    return Table.percent(changes, words) + " of " + "%,d".formatted(words);
  }

  /** The noisy text has a real misspelling for one word in ten that has any. No labels are used. */
  private static void unlabelled(SpellingData data, List<String> text) throws Exception {
    Map<String, List<Misspelling>> typos =
        SpellingData.pairs("en/pairs-train.tsv").stream()
            .collect(Collectors.groupingBy(Misspelling::meant));
    Random random = new Random(0);
    List<String> noisy = new ArrayList<>();
    for (String line : text) {
      String[] words = line.split(" ");
      for (int i = 0; i < words.length; i++) {
        if (typos.containsKey(words[i]) && random.nextInt(10) == 0) {
          words[i] = BenchInputs.pick(typos.get(words[i]), random).typed();
        }
      }
      noisy.add(String.join(" ", words));
    }
    TextCounts counts = new TextCounts(Locale.ROOT);
    noisy.forEach(counts::add);
    PairMiner miner =
        new PairMiner(data.model(ErrorModel.PLAIN).build().speller(), counts.ngrams());
    noisy.forEach(miner::add);
    ErrorModel mined = ErrorModelTrainer.train(miner.pairs(), ErrorModel.PLAIN);
    Table table = new Table("`train --corpus`", "error model", "right word first / within ten");
    table.row("none", AccuracyReport.score(Suggester.NO_MODEL.open(data), data));
    table.row(
        "from %,d mined pairs".formatted(miner.pairs().size()),
        AccuracyReport.score(Suggester.of(data.model(mined).build().speller()), data));
  }
}
