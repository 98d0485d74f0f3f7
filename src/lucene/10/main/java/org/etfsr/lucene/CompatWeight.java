package org.etfsr.lucene;

import java.io.IOException;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.ConstantScoreScorer;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.TermScorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.search.similarities.Similarity.SimScorer;
import org.etfsr.Internal;

/** A weight that implements only {@link #scorerSupplier}, and makes Lucene's scorers. */
@Internal
public abstract class CompatWeight extends Weight {
  protected CompatWeight(Query query) {
    super(query);
  }

  protected final ScorerSupplier constantScorer(
      DocIdSetIterator docs, float score, ScoreMode mode) {
    return new ScorerSupplier() {
      @Override
      public Scorer get(long leadCost) {
        return new ConstantScoreScorer(score, mode, docs);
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
    NumericDocValues norms = mode.needsScores() ? reader.getNormValues(field) : null;
    int flags = mode.needsScores() ? PostingsEnum.FREQS : PostingsEnum.NONE;
    return mode == ScoreMode.TOP_SCORES
        ? new TermScorer(terms.impacts(flags), similarity, norms, topLevel)
        : new TermScorer(terms.postings(null, flags), similarity, norms);
  }
}
