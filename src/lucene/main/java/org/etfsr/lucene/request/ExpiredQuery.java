package org.etfsr.lucene.request;

import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Matches;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.Weight;
import org.etfsr.lucene.CompatWeight;
import org.jspecify.annotations.Nullable;

/**
 * Stands for a query whose rewrite timed out. Hosts turn a timeout into partial results only while
 * they collect documents, so this throws the timeout again when it is asked for one.
 */
final class ExpiredQuery extends Query {
  private final RuntimeException timeout;

  ExpiredQuery(RuntimeException timeout) {
    this.timeout = timeout;
  }

  private final class NoTimeLeft extends DocIdSetIterator {
    @Override
    public int docID() {
      return -1;
    }

    @Override
    public int nextDoc() {
      throw timeout;
    }

    @Override
    public int advance(int target) {
      throw timeout;
    }

    @Override
    public long cost() {
      return 1;
    }
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode scoreMode, float boost) {
    return new CompatWeight(this) {
      @Override
      public ScorerSupplier scorerSupplier(LeafReaderContext leaf) {
        return constantScorer(new NoTimeLeft(), boost, scoreMode);
      }

      @Override
      public Explanation explain(LeafReaderContext leaf, int doc) {
        return Explanation.noMatch("the search timed out");
      }

      @Override
      public @Nullable Matches matches(LeafReaderContext leaf, int doc) {
        return null;
      }

      @Override
      public boolean isCacheable(LeafReaderContext leaf) {
        return false;
      }
    };
  }

  @Override
  public void visit(QueryVisitor visitor) {
    visitor.visitLeaf(this);
  }

  @Override
  public String toString(String defaultField) {
    return "(timed out)";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ExpiredQuery that && timeout.equals(that.timeout);
  }

  @Override
  public int hashCode() {
    return classHash();
  }
}
