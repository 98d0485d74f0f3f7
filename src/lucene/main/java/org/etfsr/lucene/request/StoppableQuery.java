package org.etfsr.lucene.request;

import java.io.IOException;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Matches;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.Weight;
import org.etfsr.lucene.CompatWeight;
import org.etfsr.lucene.WrapperQuery;
import org.jspecify.annotations.Nullable;

/**
 * Runs a query that does its work as it makes a scorer, so that a timeout there still gives partial
 * results.
 */
final class StoppableQuery extends WrapperQuery {
  private final RequestLimits limits;

  StoppableQuery(Query query, RequestLimits limits) {
    super(query, limits);
    this.limits = limits;
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode scoreMode, float boost)
      throws IOException {
    Weight inner = searcher.createWeight(limits.rewriteNow(query, searcher), scoreMode, boost);
    return new CompatWeight(this) {
      @Override
      public @Nullable ScorerSupplier scorerSupplier(LeafReaderContext leaf) throws IOException {
        try {
          Scorer scorer = inner.scorer(leaf);
          return scorer == null ? null : new Made(scorer);
        } catch (RuntimeException e) {
          return limits.expired(e).createWeight(searcher, scoreMode, boost).scorerSupplier(leaf);
        }
      }

      @Override
      public Explanation explain(LeafReaderContext leaf, int doc) throws IOException {
        return inner.explain(leaf, doc);
      }

      @Override
      public @Nullable Matches matches(LeafReaderContext leaf, int doc) throws IOException {
        return inner.matches(leaf, doc);
      }

      /** No later request could find it again. The inner query is cached by itself. */
      @Override
      public boolean isCacheable(LeafReaderContext leaf) {
        return false;
      }
    };
  }

  private static final class Made extends ScorerSupplier {
    private final Scorer scorer;

    Made(Scorer scorer) {
      this.scorer = scorer;
    }

    @Override
    public Scorer get(long leadCost) {
      return scorer;
    }

    @Override
    public long cost() {
      return scorer.iterator().cost();
    }
  }
}
