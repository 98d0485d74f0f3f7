package org.etfsr.walk;

/**
 * The edit-distance table between the input and the path that a walk has taken. It has one column
 * for each depth, which holds the distance between the path and every prefix of the input. For the
 * input "cat" and the path "co", the column is 2, 1, 1, 2, for "", "c", "ca" and "cat".
 *
 * <p>Column 0 exists from the start. Backing up needs no call, because the columns of smaller
 * depths stay valid. A distance beyond the budget is reported as some number above {@link
 * #maxEdits}.
 */
interface DistanceColumns {
  int NO_LABEL = Integer.MAX_VALUE;

  /** Returns the edit budget. */
  int maxEdits();

  /** Lowers the budget. */
  void tighten(int maxEdits);

  /** Computes column {@code depth + 1}, and returns false if the path is cut off there. */
  boolean advance(int depth, int label);

  /** Returns the distance between the whole input and the path. */
  int edits(int depth);

  /**
   * Returns the cut-off distance, which is the column's minimum. No word that starts with the path
   * is closer to the input than this.
   */
  int cutoff(int depth);

  /**
   * Returns whether the budget still allows any label to come next, even one that is not in the
   * input.
   */
  boolean isOpen(int depth);

  /**
   * Returns the smallest label, from {@code from} on, that may continue a match without an edit, or
   * {@link #NO_LABEL}. Unless the column {@linkplain #isOpen is open}, all other labels are cut
   * off.
   */
  int nextMatchingLabel(int depth, int from);
}
