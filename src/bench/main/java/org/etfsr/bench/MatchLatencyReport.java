package org.etfsr.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.search.IndexSearcher;
import org.etfsr.bench.RelevanceReport.SetUp;
import org.etfsr.lucene.match.MatchType;
import org.etfsr.model.Model;

/** Three mistyped words, whole and keystroke by keystroke. */
final class MatchLatencyReport {
  private static final long WARM_UP_NANOS = TimeUnit.SECONDS.toNanos(4);
  private static final int REPLAYED_QUERIES = 100;

  private MatchLatencyReport() {}

  static void run() throws IOException {
    JudgedCollection collection = JudgedCollection.read("en/cranfield", Integer.MAX_VALUE);
    List<String> queries = RelevanceReport.inputs(collection, "en").getLast();
    List<String> keystrokes = new ArrayList<>();
    for (String query : queries.subList(0, REPLAYED_QUERIES)) {
      for (int length = 1; length <= query.length(); length++) {
        keystrokes.add(query.substring(0, length));
      }
    }
    Table table = new Table("µs a search", "index", "query", "p50", "p99");
    IndexSearcher large = new IndexSearcher(Indices.open(Corpus.EUROPARL, 1));
    large.setQueryCache(null);
    rows(table, "Cranfield", collection.index(new StandardAnalyzer()), queries, keystrokes);
    rows(table, "Europarl", large, queries, keystrokes);
  }

  private static void rows(
      Table table,
      String index,
      IndexSearcher searcher,
      List<String> queries,
      List<String> keystrokes)
      throws IOException {
    Analyzer analyzer = new StandardAnalyzer();
    Model english = Model.builtIn("en");
    row(
        table,
        index,
        "three words: `etfsr_match`",
        queries,
        RelevanceReport.ours(searcher, RelevanceReport.match(searcher)));
    row(
        table,
        index,
        "with model and morphology",
        queries,
        RelevanceReport.ours(
            searcher, RelevanceReport.match(searcher).model(english).morphology(true)));
    row(
        table,
        index,
        "`match`, `AUTO`",
        queries,
        text -> searcher.search(StockMatch.of(analyzer, text, true, false), 10).scoreDocs);
    row(
        table,
        index,
        "keystrokes: `bool_prefix`",
        keystrokes,
        RelevanceReport.ours(
            searcher, RelevanceReport.match(searcher).type(MatchType.BOOL_PREFIX)));
    row(
        table,
        index,
        "`match_bool_prefix`, `AUTO`",
        keystrokes,
        text -> searcher.search(StockMatch.of(analyzer, text, true, true), 10).scoreDocs);
  }

  private static void row(Table table, String index, String label, List<String> texts, SetUp setUp)
      throws IOException {
    long warm = System.nanoTime() + WARM_UP_NANOS;
    for (int i = 0; System.nanoTime() < warm; i++) {
      setUp.search(texts.get(i % texts.size()));
    }
    Latencies latencies = new Latencies();
    for (String text : texts) {
      long start = System.nanoTime();
      setUp.search(text);
      latencies.addSince(start);
    }
    table.row(index, label, latencies.micros(50), latencies.micros(99));
  }
}
