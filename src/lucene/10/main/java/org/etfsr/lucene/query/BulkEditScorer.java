package org.etfsr.lucene.query;

import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.similarities.Similarity.BulkSimScorer;
import org.apache.lucene.search.similarities.Similarity.SimScorer;

/** Keeps the similarity's vectorised loop, on the versions of Lucene 10 that have one. */
public final class BulkEditScorer extends SimScorer {
  private final EditScorer scorer;

  public BulkEditScorer(EditScorer scorer) {
    this.scorer = scorer;
  }

  @Override
  public float score(float freq, long norm) {
    return scorer.score(freq, norm);
  }

  @Override
  public Explanation explain(Explanation freq, long norm) {
    return scorer.explain(freq, norm);
  }

  @Override
  public BulkSimScorer asBulkSimScorer() {
    BulkSimScorer bulk = scorer.similarity.asBulkSimScorer();
    return (size, freqs, norms, scores) -> {
      bulk.score(size, freqs, norms, scores);
      for (int i = 0; i < size; i++) {
        scores[i] = scorer.weight * (scorer.penalty * scores[i]);
      }
    };
  }
}
