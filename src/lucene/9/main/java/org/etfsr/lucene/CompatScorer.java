package org.etfsr.lucene;

import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;

/** A scorer that is made with its weight, which only Lucene 9 keeps. */
abstract class CompatScorer extends Scorer {
  CompatScorer(Weight weight) {
    super(weight);
  }
}
