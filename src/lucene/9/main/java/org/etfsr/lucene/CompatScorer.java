package org.etfsr.lucene;

import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.etfsr.Internal;

/** A scorer that is made with its weight, which only Lucene 9 keeps. */
@Internal
public abstract class CompatScorer extends Scorer {
  public CompatScorer(Weight weight) {
    super(weight);
  }
}
