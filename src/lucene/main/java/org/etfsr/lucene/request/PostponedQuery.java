package org.etfsr.lucene.request;

import java.io.IOException;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.etfsr.lucene.CompatFilterWeight;
import org.etfsr.lucene.WrapperQuery;

/**
 * Stands for a query whose rewrite waits until its weight is needed. Only then can the host stop
 * it, as {@link RequestLimits} describes.
 */
final class PostponedQuery extends WrapperQuery {
  private final RequestLimits limits;

  PostponedQuery(Query query, RequestLimits limits) {
    super(query, limits);
    this.limits = limits;
  }

  /** OpenSearch relies on a query that it has rewritten once to stay as it is. */
  @Override
  public Query rewrite(IndexSearcher searcher) {
    return limits.hasSameReader(searcher) ? this : query;
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode scoreMode, float boost)
      throws IOException {
    Weight inner = searcher.createWeight(limits.rewriteNow(query, searcher), scoreMode, boost);
    return new CompatFilterWeight(this, inner) {
      /** No later request could find it again. The inner query is cached by itself. */
      @Override
      public boolean isCacheable(LeafReaderContext leaf) {
        return false;
      }
    };
  }
}
