package org.etfsr.walk;

import org.etfsr.Internal;

/** Sees each arc that a walk tries, in depth-first order. */
@Internal
@FunctionalInterface
public interface WalkTrace {
  /**
   * Reports one arc.
   *
   * @param depth the length of the path that ends with this arc, from 1
   * @param cutoff the path's cut-off distance; above the budget, the walk backs up here
   * @param match whether the path is a word within the budget
   */
  void arc(int depth, int label, int cutoff, boolean match);
}
