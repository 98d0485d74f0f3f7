package org.etfsr.walk;

import org.apache.lucene.util.ArrayUtil;

/**
 * Implements prefix mode, in which a path's distance is that of its closest prefix. So "telescope"
 * is one edit from the input "telsec", as "telesc" is.
 */
final class PrefixColumns implements DistanceColumns {
  private final DistanceColumns whole;

  /** Holds, for each depth, the distance of the closest prefix so far. */
  private int[] closest = new int[16];

  /** This is the greatest depth of the current path that {@code whole} has not cut off. */
  private int liveDepth;

  PrefixColumns(DistanceColumns whole) {
    this.whole = whole;
    closest[0] = whole.edits(0);
  }

  @Override
  public int maxEdits() {
    return whole.maxEdits();
  }

  @Override
  public void tighten(int maxEdits) {
    whole.tighten(maxEdits);
  }

  @Override
  public boolean advance(int depth, int label) {
    closest = ArrayUtil.grow(closest, depth + 2);
    closest[depth + 1] = closest[depth];
    if (depth <= liveDepth) {
      liveDepth = depth;
      if (whole.advance(depth, label)) {
        liveDepth++;
        closest[depth + 1] = Math.min(closest[depth], whole.edits(depth + 1));
        return true;
      }
    }
    return hasMatched(depth);
  }

  @Override
  public int edits(int depth) {
    return closest[depth];
  }

  @Override
  public int cutoff(int depth) {
    return depth <= liveDepth ? Math.min(closest[depth], whole.cutoff(depth)) : closest[depth];
  }

  @Override
  public boolean isOpen(int depth) {
    return hasMatched(depth) || (depth <= liveDepth && whole.isOpen(depth));
  }

  @Override
  public int nextMatchingLabel(int depth, int from) {
    return depth <= liveDepth ? whole.nextMatchingLabel(depth, from) : NO_LABEL;
  }

  private boolean hasMatched(int depth) {
    return closest[depth] <= whole.maxEdits();
  }
}
