package org.etfsr.cli.replay;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.util.IOFunction;
import org.etfsr.cli.documents.AnalyzedWords;
import org.etfsr.cli.documents.Document;

/** Searches for a whole query, and compares the hits with an exact search for the meant one. */
public record WholeSearch(IndexSearcher searcher, Analyzer analyzer) implements Trial {
  @Override
  public Set<Figure> figures() {
    return EnumSet.range(Figure.CORRECTED, Figure.EXACT_RIGHT);
  }

  @Override
  public Outcome run(LoggedQuery query, Contender system) throws IOException {
    Outcome outcome = new Outcome();
    String typed = query.typed();
    boolean mistyped = query.isMistyped();
    IOFunction<String, String> suggester = system.suggester();
    long start = System.nanoTime();
    String suggestion = suggester == null ? null : suggester.apply(typed);
    long suggested = System.nanoTime();
    ScoreDoc[] hits = top(system.search().query(typed, QueryForm.ANY_WORD));
    outcome.add(Figure.SEARCH_MICROS, (System.nanoTime() - suggested) / 1e3);

    double found = shareFound(query, hits);
    outcome.add(mistyped ? Figure.FOUND_MISTYPED : Figure.FOUND_RIGHT, found);
    outcome.add(mistyped ? Figure.NDCG_MISTYPED : Figure.NDCG_RIGHT, ndcg(query, hits));
    outcome.add(mistyped ? Figure.EXACT_MISTYPED : Figure.EXACT_RIGHT, exactness(query, system));
    if (suggestion != null) {
      boolean right = mistyped ? query.isMeant(suggestion) : suggestion.equals(typed);
      outcome.add(mistyped ? Figure.CORRECTED : Figure.RIGHT_CHANGED, mistyped == right);
      outcome.add(Figure.SUGGEST_MICROS, (suggested - start) / 1e3);
      noteMiss(outcome, query, suggestion, right, Double.isNaN(found) ? 1 : found);
    }
    return outcome;
  }

  /** A query is a miss if it got a wrong suggestion, or lacks some of the meant hits. */
  private static void noteMiss(
      Outcome outcome, LoggedQuery query, String suggestion, boolean right, double found) {
    double harm = 2 - ((right ? 1 : 0) + found);
    if (harm > 0) {
      long percent = Math.round(100 * found);
      String offer = suggestion.equals(query.typed()) ? "nothing" : suggestion;
      String text =
          "%3d%%  %s | meant: %s | suggested: %s"
              .formatted(percent, query.typed(), query.meant(), offer);
      Map<String, Object> cells = outcome.miss(query, harm, text);
      cells.put("meant", query.meant());
      cells.put("suggested", suggestion);
      cells.put("found", percent);
    }
  }

  private ScoreDoc[] top(Query query) throws IOException {
    return searcher.search(query, DEPTH).scoreDocs;
  }

  /** Returns the share of the meant top ten that is among the hits, or NaN if that is empty. */
  private double shareFound(LoggedQuery query, ScoreDoc[] hits) throws IOException {
    ScoreDoc[] wanted = top(QueryForm.ANY_WORD.exact(AnalyzedWords.of(query.meant(), analyzer)));
    long found =
        Arrays.stream(wanted)
            .filter(it -> Arrays.stream(hits).anyMatch(hit -> hit.doc == it.doc))
            .count();
    return (double) found / wanted.length;
  }

  /**
   * Returns 1 if a search for all the words finds just the documents that hold the meant ones, and
   * otherwise 0. It is NaN if there are none.
   */
  private double exactness(LoggedQuery query, Contender system) throws IOException {
    String meant = query.isMistyped() ? query.meant() : query.typed();
    Query wanted = QueryForm.ALL_WORDS.exact(AnalyzedWords.of(meant, analyzer));
    int count = searcher.count(wanted);
    if (count == 0) {
      return Double.NaN;
    }
    Query given = searcher.rewrite(system.search().query(query.typed(), QueryForm.ALL_WORDS));
    Query both = new BooleanQuery.Builder().add(given, Occur.MUST).add(wanted, Occur.MUST).build();
    return searcher.count(given) == count && searcher.count(both) == count ? 1 : 0;
  }

  private double ndcg(LoggedQuery query, ScoreDoc[] hits) throws IOException {
    List<Double> gains = new ArrayList<>();
    for (ScoreDoc hit : hits) {
      String id = searcher.storedFields().document(hit.doc).get(Document.ID);
      gains.add(query.gains().getOrDefault(id, 0.0));
    }
    List<Double> ideal =
        query.gains().values().stream().sorted(Comparator.reverseOrder()).limit(DEPTH).toList();
    return discounted(gains) / discounted(ideal);
  }

  private static double discounted(List<Double> gains) {
    return IntStream.range(0, gains.size())
        .mapToDouble(rank -> gains.get(rank) / Math.log(rank + 2))
        .sum();
  }
}
