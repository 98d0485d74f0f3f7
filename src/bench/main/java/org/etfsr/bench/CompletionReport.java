package org.etfsr.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.core.WhitespaceAnalyzer;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.spell.HighFrequencyDictionary;
import org.apache.lucene.search.suggest.Lookup;
import org.apache.lucene.search.suggest.analyzing.FuzzySuggester;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.etfsr.lucene.AutomatonCache;
import org.etfsr.lucene.suggest.CompletionSuggester;
import org.etfsr.lucene.suggest.SuggestEntry;

/** Completion at every keystroke of mistyped queries, beside Lucene's {@link FuzzySuggester}. */
final class CompletionReport {
  private static final int QUERIES = 150;
  private static final int WORDS = 3;
  private static final int SIZE = 5;
  private static final int WARM_UPS = 2;

  /** The text so far is {@code before + word}. */
  private record Keystroke(String before, String word, String meant) {}

  private interface Completer {
    List<String> complete(Keystroke key) throws IOException;
  }

  private CompletionReport() {}

  static void run() throws IOException {
    try (DirectoryReader reader = Indices.open(Corpus.EUROPARL, 1);
        AutomatonCache cache = Indices.compiled(reader);
        Analyzer analyzer = new WhitespaceAnalyzer()) {
      IndexSearcher searcher = new IndexSearcher(reader);
      CompletionSuggester ours =
          CompletionSuggester.builder().size(SIZE).cache(cache).build(Indices.FIELD, analyzer);
      Map<String, Completer> completers = new LinkedHashMap<>();
      completers.put(
          "etfsr",
          key ->
              ours.suggest(searcher, key.before + key.word).getFirst().options().stream()
                  .map(SuggestEntry.Option::text)
                  .toList());
      addLucene(completers, reader, analyzer);

      List<String> passages = Corpus.EUROPARL.documents();
      for (int round = 1; round <= WARM_UPS; round++) {
        for (Keystroke key : keystrokes(passages, new Random(round))) {
          for (Completer completer : completers.values()) {
            completer.complete(key);
          }
        }
      }
      List<Keystroke> keys = keystrokes(passages, new Random(0));
      Table table =
          new Table(
              "Completion of " + keys.size() + " keystrokes on Europarl, in µs",
              "words",
              "suggester",
              "p50",
              "p99",
              "meant word in the top " + SIZE);
      for (boolean first : List.of(true, false)) {
        List<Keystroke> some = keys.stream().filter(it -> it.before.isEmpty() == first).toList();
        for (Map.Entry<String, Completer> completer : completers.entrySet()) {
          measure(table, first ? "first" : "later", completer.getKey(), completer.getValue(), some);
        }
      }
    }
  }

  private static void measure(
      Table table, String words, String name, Completer completer, List<Keystroke> keys)
      throws IOException {
    Latencies times = new Latencies();
    int found = 0;
    for (Keystroke key : keys) {
      long start = System.nanoTime();
      List<String> offered = completer.complete(key);
      times.addSince(start);
      found += offered.contains(key.meant) ? 1 : 0;
    }
    table.row(words, name, times.micros(50), times.micros(99), Table.percent(found, keys.size()));
  }

  /** These hold single words, so they get only the word being typed. */
  private static void addLucene(
      Map<String, Completer> completers, DirectoryReader reader, Analyzer analyzer)
      throws IOException {
    Lookup defaults = new FuzzySuggester(new ByteBuffersDirectory(), "sort", analyzer);
    defaults.build(new HighFrequencyDictionary(reader, Indices.FIELD, 0));
    ByteBuffersDataOutput built = new ByteBuffersDataOutput();
    defaults.store(built);
    Lookup oneEdit = anywhere(1, analyzer, built);
    Lookup twoEdits = anywhere(2, analyzer, built);
    completers.put(
        "`FuzzySuggester`, the same edits",
        key -> lookUp(key.word.length() < 6 ? oneEdit : twoEdits, key));
    completers.put(
        "`FuzzySuggester`, its defaults: one edit, after the first letter",
        key -> lookUp(defaults, key));
  }

  /** Counts edits in code points, and allows them from the first of three or more. */
  private static Lookup anywhere(int edits, Analyzer analyzer, ByteBuffersDataOutput built)
      throws IOException {
    Lookup lookup =
        new FuzzySuggester(
            new ByteBuffersDirectory(),
            "sort",
            analyzer,
            analyzer,
            FuzzySuggester.EXACT_FIRST | FuzzySuggester.PRESERVE_SEP,
            256,
            -1,
            true,
            edits,
            true,
            0,
            FuzzySuggester.DEFAULT_MIN_FUZZY_LENGTH,
            true);
    lookup.load(built.toDataInput());
    return lookup;
  }

  private static List<String> lookUp(Lookup lookup, Keystroke key) throws IOException {
    return lookup.lookup(key.word, false, SIZE).stream().map(it -> it.key.toString()).toList();
  }

  /** The starts of random passages, with a typo in half of the words of four or more letters. */
  private static List<Keystroke> keystrokes(List<String> passages, Random random) {
    List<Keystroke> keys = new ArrayList<>();
    for (int query = 0; query < QUERIES; query++) {
      List<String> words = List.of(BenchInputs.pick(passages, random).split(" "));
      String before = "";
      for (String meant : words.subList(0, Math.min(WORDS, words.size()))) {
        int edits = meant.length() > 3 && random.nextBoolean() ? 1 : 0;
        String typed = BenchInputs.perturb(meant, edits, words, random);
        for (int end = 0; end < typed.length(); ) {
          end = typed.offsetByCodePoints(end, 1);
          keys.add(new Keystroke(before, typed.substring(0, end), meant));
        }
        before += typed + " ";
      }
    }
    return keys;
  }
}
