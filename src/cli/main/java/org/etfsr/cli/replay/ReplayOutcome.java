package org.etfsr.cli.replay;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.util.IOFunction;
import org.etfsr.cli.documents.Document;
import org.etfsr.edit.Fuzziness;
import org.jspecify.annotations.Nullable;

/**
 * A contender's results for one query. A figure is NaN where it does not apply.
 *
 * @param suggestion null if the contender has no suggester
 * @param found the share of the meant query's exact top ten that is in the contender's top ten
 */
public record ReplayOutcome(
    LoggedQuery query,
    @Nullable String suggestion,
    double found,
    double ndcg,
    double searchMicros,
    double suggestMicros) {
  private static final int DEPTH = 10;

  /** Runs a query. */
  public static ReplayOutcome of(
      LoggedQuery query, Contender contender, IndexSearcher searcher, Analyzer analyzer)
      throws IOException {
    IOFunction<String, String> suggester = contender.suggester();
    long start = System.nanoTime();
    String suggestion = suggester == null ? null : suggester.apply(query.typed());
    long suggested = System.nanoTime();
    ScoreDoc[] hits = searcher.search(contender.query().apply(query.typed()), DEPTH).scoreDocs;
    long searched = System.nanoTime();
    ScoreDoc[] wanted =
        searcher.search(Contender.stockMatch(query.meant(), analyzer, Fuzziness.of(0)), DEPTH)
            .scoreDocs;
    long found =
        Arrays.stream(wanted)
            .filter(it -> Arrays.stream(hits).anyMatch(hit -> hit.doc == it.doc))
            .count();
    List<Double> gains = new ArrayList<>();
    for (ScoreDoc hit : hits) {
      gains.add(
          query
              .gains()
              .getOrDefault(searcher.storedFields().document(hit.doc).get(Document.ID), 0.0));
    }
    List<Double> ideal =
        query.gains().values().stream().sorted(Comparator.reverseOrder()).limit(DEPTH).toList();
    return new ReplayOutcome(
        query,
        suggestion,
        (double) found / wanted.length,
        discounted(gains) / discounted(ideal),
        (searched - suggested) / 1e3,
        suggester == null ? Double.NaN : (suggested - start) / 1e3);
  }

  private static double discounted(List<Double> gains) {
    return IntStream.range(0, gains.size())
        .mapToDouble(rank -> gains.get(rank) / Math.log(rank + 2))
        .sum();
  }

  /**
   * Returns 1 if a mistyped query got the meant one as its suggestion, or if a right one got none.
   * Otherwise it returns 0.
   */
  public double suggestedRight() {
    if (suggestion == null) {
      return Double.NaN;
    }
    return (query.isMistyped() ? query.isMeant(suggestion) : suggestion.equals(query.typed()))
        ? 1
        : 0;
  }
}
