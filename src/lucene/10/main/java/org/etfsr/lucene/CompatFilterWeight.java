package org.etfsr.lucene;

import org.apache.lucene.search.FilterWeight;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Weight;
import org.etfsr.Internal;

/** A weight that leaves all scoring and counting to another, in bulk where that one can. */
@Internal
public abstract class CompatFilterWeight extends FilterWeight {
  public CompatFilterWeight(Query query, Weight weight) {
    super(query, weight);
  }
}
