package org.etfsr.lucene;

import java.io.IOException;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.BulkScorer;
import org.apache.lucene.search.FilterWeight;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.Weight;
import org.etfsr.Internal;
import org.jspecify.annotations.Nullable;

/** A weight that leaves all scoring and counting to another, in bulk where that one can. */
@Internal
public abstract class CompatFilterWeight extends FilterWeight {
  public CompatFilterWeight(Query query, Weight weight) {
    super(query, weight);
  }

  @Override
  public @Nullable ScorerSupplier scorerSupplier(LeafReaderContext leaf) throws IOException {
    return in.scorerSupplier(leaf);
  }

  @Override
  public @Nullable BulkScorer bulkScorer(LeafReaderContext leaf) throws IOException {
    return in.bulkScorer(leaf);
  }

  @Override
  public int count(LeafReaderContext leaf) throws IOException {
    return in.count(leaf);
  }
}
