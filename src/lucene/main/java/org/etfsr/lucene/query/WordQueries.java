package org.etfsr.lucene.query;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.etfsr.Internal;
import org.etfsr.lucene.Scoring;
import org.etfsr.lucene.index.Expansion;
import org.etfsr.lucene.index.FieldSearch;
import org.etfsr.lucene.query.BlendedStatistics.Scope;

/** Makes the queries of one clause's words on one index, and shares their statistics. */
@Internal
public final class WordQueries {
  private final Map<String, List<String>> blended;
  private final Map<List<Object>, Scope> scopes = new HashMap<>();

  /**
   * Starts a clause.
   *
   * @param blended for a field, all those in which a word counts as equally frequent
   */
  public WordQueries(Map<String, List<String>> blended) {
    this.blended = blended;
  }

  /** Scores the best of a word's expansions, which it takes in term order. */
  public Query of(Term word, List<Expansion> expansions, Scoring scoring, FieldSearch search)
      throws IOException {
    if (expansions.isEmpty()) {
      return new MatchNoDocsQuery("no term is close enough, " + search.origin());
    }
    List<String> fields = blended.getOrDefault(word.field(), List.of(word.field()));
    Scope scope =
        scopes.computeIfAbsent(
            List.of(fields, word.bytes()), added -> new Scope(fields, new HashMap<>()));
    for (Expansion term : expansions) {

      if (fields.size() > 1) {
        scope.docFreqs().merge(term.tier(), term.docFreq(), Math::max);
      }
    }
    return new ExpandedQuery(word, scope, expansions, scoring, search.origin());
  }
}
