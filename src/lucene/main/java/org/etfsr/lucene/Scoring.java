package org.etfsr.lucene;

/**
 * How the errors of a term count against it. In both modes a document earns only its best term, and
 * a term counts as no rarer than any other that is as close or closer.
 */
public enum Scoring {
  /**
   * A closer term always outranks a farther one, whatever the statistics of the shard. An exact
   * match scores from 1 to just under 2, in the order of the field's similarity, and each edit
   * halves that.
   */
  CLOSEST_FIRST,

  /** The field's similarity, times 0.7 for each edit, or less or more as an error model says. */
  RELEVANCE
}
