package org.etfsr.lucene;

import org.apache.lucene.search.FilterWeight;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Weight;

/** A weight that leaves all scoring and counting to another, in bulk where that one can. */
abstract class CompatFilterWeight extends FilterWeight {
  CompatFilterWeight(Query query, Weight weight) {
    super(query, weight);
  }
}
