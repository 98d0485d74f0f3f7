package org.etfsr.lucene;

import java.io.IOException;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;

/**
 * Stands for a query whose rewrite waits until the host starts to search. Only then can the host
 * stop it, as {@link RequestLimits} describes, and only then are the {@link OtherShards} known.
 */
final class PostponedQuery extends StoppableQuery {
  private final Query shown;

  /** The shown query is what {@code _validate} prints: the rewrite so far, if there is one. */
  PostponedQuery(Query query, Query shown, RequestLimits limits) {
    super(query, limits);
    this.shown = shown;
  }

  @Override
  public Query rewrite(IndexSearcher searcher) {
    return limits.isTooEarlyOn(searcher) ? this : query;
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode scoreMode, float boost)
      throws IOException {
    return limits.mayCollectStatistics(searcher)
        ? weigh(limits.rewriteReporting(query, searcher), searcher, scoreMode, boost)
        : super.createWeight(searcher, scoreMode, boost);
  }

  @Override
  public String toString(String defaultField) {
    return shown.toString(defaultField);
  }
}
