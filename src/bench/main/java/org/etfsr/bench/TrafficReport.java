package org.etfsr.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.spell.DirectSpellChecker;
import org.apache.lucene.util.IOConsumer;
import org.apache.lucene.util.IOFunction;
import org.etfsr.cli.documents.AnalyzedWords;
import org.etfsr.lucene.match.EtfsrMatch;
import org.etfsr.lucene.match.MatchType;
import org.etfsr.lucene.suggest.CompletionSuggester;
import org.etfsr.lucene.suggest.PhraseSuggester;
import org.etfsr.model.Model;

/** A shop's real searches in Lucene, beside the queries that Elasticsearch builds for stock. */
final class TrafficReport {
  private static final int WARM_UP_ROUNDS = 6;
  private static final int ROUNDS = 6;

  private record Row(String label, List<String> texts, IOConsumer<String> search) {}

  private TrafficReport() {}

  static void run() throws IOException {
    Traffic traffic = Traffic.read();
    Analyzer analyzer = new StandardAnalyzer();
    IndexSearcher searcher = Indices.inMemory(traffic.titles(), analyzer);
    // More words are in doubt in a text without hits, so it is measured apart.
    printBesideExact("has hits", decidingRows(traffic, searcher, analyzer, true));
    printBesideExact("has none", decidingRows(traffic, searcher, analyzer, false));
    print(rows(traffic, searcher, analyzer));
  }

  private static List<Row> decidingRows(
      Traffic traffic, IndexSearcher searcher, Analyzer analyzer, boolean withHits)
      throws IOException {
    List<Row> rows = new ArrayList<>();
    Model english = Model.builtIn("en");
    for (Occur occur : List.of(Occur.MUST, Occur.SHOULD)) {
      Function<String, Query> exact = text -> StockMatch.of(analyzer, text, false, false, occur);
      Function<String, Query> fuzzy = text -> StockMatch.of(analyzer, text, true, false, occur);
      Function<String, Query> ours =
          text ->
              new EtfsrMatch().field(Indices.FIELD, 1, analyzer).model(english).wrap(text, exact);
      for (boolean right : List.of(false, true)) {
        String label =
            (occur == Occur.MUST ? "`and`, " : "`or`, ") + (right ? "right" : "mistyped");
        List<String> allTyped = right ? traffic.right() : traffic.mistyped();
        List<String> typed = new ArrayList<>();
        List<String> meant = new ArrayList<>();
        for (int i = 0; i < allTyped.size(); i++) {
          String text = (right ? allTyped : traffic.meant()).get(i);
          Query allWords = StockMatch.of(analyzer, text, false, false, Occur.MUST);
          if ((searcher.count(allWords) > 0) == withHits) {
            typed.add(allTyped.get(i));
            meant.add(text);
          }
        }
        label += ": " + typed.size();
        rows.add(new Row(label, meant, text -> searcher.search(exact.apply(text), 10)));
        rows.add(new Row(label, typed, text -> searcher.search(fuzzy.apply(text), 10)));
        rows.add(new Row(label, typed, text -> searcher.search(ours.apply(text), 10)));
      }
    }
    return rows;
  }

  /** The rows come in threes: the exact query, stock's fuzzy one, and ours. */
  private static void printBesideExact(String meant, List<Row> rows) throws IOException {
    Latencies[] best = measure(rows);
    Table table =
        new Table(
            "The `etfsr` query in Lucene where the meant text " + meant + ", mean µs",
            "queries",
            "exact `match`, meant text",
            "`match`, `AUTO`",
            "over exact",
            "`etfsr`",
            "over exact",
            "its p99");
    for (int i = 0; i < best.length; i += 3) {
      double exact = best[i].meanMicros();
      double fuzzy = best[i + 1].meanMicros();
      double ours = best[i + 2].meanMicros();
      table.row(
          rows.get(i).label,
          exact,
          fuzzy,
          Table.times(fuzzy, exact),
          ours,
          Table.times(ours, exact),
          best[i + 2].micros(99));
    }
  }

  private static List<Row> rows(Traffic traffic, IndexSearcher searcher, Analyzer analyzer) {
    Model english = Model.builtIn("en");
    Supplier<EtfsrMatch> match = () -> new EtfsrMatch().field(Indices.FIELD, 1, analyzer);
    Function<IOFunction<String, Query>, IOConsumer<String>> top =
        query -> text -> searcher.search(query.apply(text), 10);
    PhraseSuggester phrases =
        PhraseSuggester.builder().model(english).build(Indices.FIELD, analyzer);
    CompletionSuggester completions =
        CompletionSuggester.builder()
            .errorModel(english.errorModel())
            .build(Indices.FIELD, analyzer);
    DirectSpellChecker checker = new DirectSpellChecker();
    return List.of(
        new Row(
            "exact `match`, meant text",
            traffic.meant(),
            top.apply(text -> StockMatch.of(analyzer, text, false, false))),
        new Row(
            "`match`, `AUTO`",
            traffic.mistyped(),
            top.apply(text -> StockMatch.of(analyzer, text, true, false))),
        new Row(
            "`etfsr_match`, no model",
            traffic.mistyped(),
            top.apply(text -> match.get().query(text))),
        new Row(
            "`etfsr_match`",
            traffic.mistyped(),
            top.apply(text -> match.get().model(english).query(text))),
        new Row(
            "with `morphology`",
            traffic.mistyped(),
            top.apply(text -> match.get().model(english).morphology(true).query(text))),
        new Row(
            "exact `match`, right text",
            traffic.right(),
            top.apply(text -> StockMatch.of(analyzer, text, false, false))),
        new Row(
            "`etfsr_match`, right text",
            traffic.right(),
            top.apply(text -> match.get().model(english).query(text))),
        new Row(
            "keystroke: `match_bool_prefix`, `AUTO`",
            traffic.keystrokes(),
            top.apply(text -> StockMatch.of(analyzer, text, true, true))),
        new Row(
            "keystroke: `bool_prefix`",
            traffic.keystrokes(),
            top.apply(text -> match.get().model(english).type(MatchType.BOOL_PREFIX).query(text))),
        new Row(
            "keystroke: `etfsr_completion`",
            traffic.keystrokes(),
            text -> completions.suggest(searcher, text)),
        new Row(
            "`term` suggester",
            traffic.mistyped(),
            text -> {
              for (String word : AnalyzedWords.of(text, analyzer)) {
                checker.suggestSimilar(new Term(Indices.FIELD, word), 5, searcher.getIndexReader());
              }
            }),
        new Row("`etfsr_phrase`", traffic.mistyped(), text -> phrases.suggest(searcher, text)));
  }

  /** The rows take turns, and each one's fastest round counts. */
  private static Latencies[] measure(List<Row> rows) throws IOException {
    Latencies[] best = new Latencies[rows.size()];
    for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
      for (int i = 0; i < best.length; i++) {
        Latencies latencies = new Latencies();
        for (String text : rows.get(i).texts) {
          long start = System.nanoTime();
          rows.get(i).search.accept(text);
          latencies.addSince(start);
        }
        best[i] = round <= 0 || latencies.meanMicros() < best[i].meanMicros() ? latencies : best[i];
      }
    }
    return best;
  }

  private static void print(List<Row> rows) throws IOException {
    Latencies[] best = measure(rows);
    Table table = new Table("A shop's searches in Lucene, µs", "request", "mean", "p50", "p99");
    for (int i = 0; i < best.length; i++) {
      table.row(rows.get(i).label, best[i].meanMicros(), best[i].micros(50), best[i].micros(99));
    }
  }
}
