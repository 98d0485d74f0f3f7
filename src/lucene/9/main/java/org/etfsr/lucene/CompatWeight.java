package org.etfsr.lucene;

import java.io.IOException;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.BulkScorer;
import org.apache.lucene.search.ConstantScoreScorer;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.LeafSimScorer;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.TermScorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.search.similarities.Similarity.SimScorer;
import org.etfsr.Internal;
import org.jspecify.annotations.Nullable;

/** A weight that implements only {@link #scorerSupplier}, and makes Lucene's scorers. */
@Internal
public abstract class CompatWeight extends Weight {
  protected CompatWeight(Query query) {
    super(query);
  }

  @Override
  public abstract @Nullable ScorerSupplier scorerSupplier(LeafReaderContext leaf)
      throws IOException;

  @Override
  public final @Nullable Scorer scorer(LeafReaderContext leaf) throws IOException {
    ScorerSupplier supplier = scorerSupplier(leaf);
    return supplier == null ? null : supplier.get(Long.MAX_VALUE);
  }

  /** Lucene 9's default would not tell the supplier that its scorer stands alone. */
  @Override
  public final @Nullable BulkScorer bulkScorer(LeafReaderContext leaf) throws IOException {
    ScorerSupplier supplier = scorerSupplier(leaf);
    if (supplier == null) {
      return null;
    }
    supplier.setTopLevelScoringClause();
    return new DefaultBulkScorer(supplier.get(Long.MAX_VALUE));
  }

  protected final ScorerSupplier constantScorer(
      DocIdSetIterator docs, float score, ScoreMode mode) {
    return new ScorerSupplier() {
      @Override
      public Scorer get(long leadCost) {
        return new ConstantScoreScorer(CompatWeight.this, score, mode, docs);
      }

      @Override
      public long cost() {
        return docs.cost();
      }
    };
  }

  /** For the term that {@code terms} is on. */
  protected final Scorer termScorer(
      LeafReader reader,
      String field,
      TermsEnum terms,
      SimScorer similarity,
      ScoreMode mode,
      boolean topLevel)
      throws IOException {
    LeafSimScorer scorer = new LeafSimScorer(similarity, reader, field, mode.needsScores());
    int flags = mode.needsScores() ? PostingsEnum.FREQS : PostingsEnum.NONE;
    return mode == ScoreMode.TOP_SCORES
        ? new TermScorer(this, terms.impacts(flags), scorer, topLevel)
        : new TermScorer(this, terms.postings(null, flags), scorer);
  }
}
