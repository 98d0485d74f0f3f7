package org.etfsr.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.etfsr.edit.Fuzziness;
import org.etfsr.walk.Recognizer;
import org.etfsr.walk.WalkOptions;
import org.etfsr.walk.WalkResult;

/** Counts, not times: how much of each list the walk sees, and whether all engines agree. */
final class WalkReport {
  /** The slow peers are checked on this many of the inputs. */
  private static final int CHECKED_INPUTS = 200;

  private WalkReport() {}

  static void run() throws Exception {
    Table table =
        new Table(
            "At 1 / 2 / 3 edits",
            "language",
            "words",
            "solutions an input",
            "arcs visited, forward only",
            "arcs visited, both ways",
            "Morfologik misses",
            "JSymSpell misses");
    for (Corpus corpus : Corpus.languages()) {
      List<String> words = corpus.words();
      Recognizer recognizer = Recognizer.ofWords(words);
      List<List<String>> byEdits = new ArrayList<>();
      for (int edits = 1; edits <= 3; edits++) {
        byEdits.add(figures(corpus, edits, recognizer, letterTreeArcs(words)));
      }
      List<String> cells = new ArrayList<>(List.of(corpus.label(), "%,d".formatted(words.size())));
      for (int column = 0; column < byEdits.getFirst().size(); column++) {
        int index = column;
        cells.add(String.join(" / ", byEdits.stream().map(row -> row.get(index)).toList()));
      }
      table.row(cells.toArray());
    }
  }

  private static List<String> figures(Corpus corpus, int edits, Recognizer recognizer, long arcs)
      throws Exception {
    WalkOptions options = WalkOptions.DEFAULT.withFuzziness(Fuzziness.of(edits));
    List<String> inputs = BenchInputs.of(corpus, edits);
    List<Set<String>> expected = new ArrayList<>();
    long bothWays = 0;
    long forward = 0;
    for (String input : inputs) {
      WalkResult result = recognizer.find(input, options);
      expected.add(words(result.matches()));
      bothWays += result.steps();
      forward += recognizer.trace(input, options, (depth, label, cutoff, match) -> {}).steps();
    }
    for (Engine engine : List.of(Engine.COMPILED, Engine.DIRECT, Engine.LUCENE)) {
      if (engine != Engine.LUCENE || edits < 3) {
        requireSame(engine.open(corpus, edits), engine, inputs, expected);
      }
    }
    return List.of(
        Table.number(expected.stream().mapToInt(Set::size).average().orElseThrow()),
        Table.percent(forward, arcs * inputs.size()),
        Table.percent(bothWays, arcs * inputs.size()),
        misses(Engine.MORFOLOGIK.open(corpus, edits), inputs, expected),
        misses(Engine.SYMSPELL.open(corpus, edits), inputs, expected));
  }

  private static void requireSame(
      Engine.Lookup lookup, Engine engine, List<String> inputs, List<Set<String>> expected)
      throws Exception {
    for (int i = 0; i < CHECKED_INPUTS; i++) {
      // Lucene gives an empty input no edits.
      if (!inputs.get(i).isEmpty() && !words(lookup.find(inputs.get(i))).equals(expected.get(i))) {
        throw new AssertionError(engine + " disagrees on " + inputs.get(i));
      }
    }
  }

  private static String misses(
      Engine.Lookup lookup, List<String> inputs, List<Set<String>> expected) throws Exception {
    long all = 0;
    long missed = 0;
    for (int i = 0; i < CHECKED_INPUTS; i++) {
      Set<String> found = words(lookup.find(inputs.get(i)));
      all += expected.get(i).size();
      missed += expected.get(i).stream().filter(word -> !found.contains(word)).count();
    }
    return Table.percent(missed, all);
  }

  private static Set<String> words(List<?> results) {
    return new HashSet<>(results.stream().map(Engine::word).toList());
  }

  /** The arcs of the list's trie, which is what Oflazer's shares refer to. */
  private static long letterTreeArcs(List<String> sortedWords) {
    long arcs = 0;
    int[] previous = {};
    for (String word : sortedWords) {
      int[] letters = word.codePoints().toArray();
      arcs += letters.length - Arrays.mismatch(previous, letters);
      previous = letters;
    }
    return arcs;
  }
}
