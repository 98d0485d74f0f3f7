package org.etfsr.lucene;

import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;

/** Stands for a query whose rewrite waits until the host can stop it; see {@link RequestLimits}. */
final class PostponedQuery extends StoppableQuery {
  PostponedQuery(Query query, RequestLimits limits) {
    super(query, limits);
  }

  @Override
  public Query rewrite(IndexSearcher searcher) {
    return limits.isTooEarlyOn(searcher) ? this : query;
  }
}
