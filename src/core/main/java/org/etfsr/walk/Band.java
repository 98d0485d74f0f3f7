package org.etfsr.walk;

import org.etfsr.automaton.WordGraph;

/**
 * Packs a column of the edit-distance table into one long. Only the band around the main diagonal
 * can stay within the budget, so only that is kept.
 *
 * <p>A <i>cell</i> is one bit. The cell for e errors on diagonal k is set if the path is within e
 * edits of the first {@code depth + k} input symbols, and it is bit {@code e * stride + maxEdits +
 * k}. So an edit is one left shift for all error counts at once: by {@code stride} for a
 * substitution, by one less for an insertion, and by one more for a deletion. With one edit the
 * stride is 4. The start is bit 1, and a substitution leads from there to bit 5.
 */
final class Band {
  /** Five edits would need 72 bits, which a long does not have. */
  static final int MAX_EDITS = 4;

  private static final Band[] BY_EDITS = {
    new Band(0), new Band(1), new Band(2), new Band(3), new Band(4)
  };

  final int maxEdits;
  final int width;
  final int stride;

  /** Multiplying a set of diagonals by this repeats it for every error count. */
  final long everyLevel;

  /** These cells can occur at all, because reaching diagonal k takes at least |k| edits. */
  final long reachable;

  /**
   * Maps a set of remaining word lengths to the cells that have enough edits left to reach one of
   * those lengths.
   */
  private final long[] feasible;

  static Band of(int maxEdits) {
    return BY_EDITS[maxEdits];
  }

  private Band(int maxEdits) {
    this.maxEdits = maxEdits;
    width = 2 * maxEdits + 1;
    stride = width + 1;
    feasible = new long[1 << width];
    long levels = 0;
    long cells = 0;
    for (int errors = 0; errors <= maxEdits; errors++) {
      levels |= 1L << errors * stride;
      for (int diagonal = -errors; diagonal <= errors; diagonal++) {
        long cell = 1L << (errors * stride + maxEdits + diagonal);
        cells |= cell;
        int spare = maxEdits - errors;
        int lengthsInReach = ((2 << 2 * spare) - 1) << (errors - diagonal);
        for (int window = 0; window < feasible.length; window++) {
          feasible[window] |= (window & lengthsInReach) == 0 ? 0 : cell;
        }
      }
    }
    everyLevel = levels;
    reachable = cells;
  }

  /** Returns the cells with fewer errors than given. */
  long below(int errors) {
    return (1L << errors * stride) - 1;
  }

  /** Returns the cells on this diagonal and on all higher ones. */
  long fromDiagonal(int diagonal) {
    return everyLevel * ((1L << width) - (1L << Math.clamp(maxEdits + diagonal, 0, width)));
  }

  /** Returns the lowest error count among the cells. */
  int errors(long cells) {
    return Long.numberOfTrailingZeros(cells) / stride;
  }

  /** Adds the cells that are reached by deleting input symbols. */
  long withDeletions(long cells) {
    int deletion = stride + 1;
    long closed = cells | cells << deletion;
    closed |= closed << 2 * deletion;
    return closed | closed << 4 * deletion;
  }

  /** Returns a bit for each diagonal that holds any of the cells. */
  int diagonals(long cells) {
    long folded = cells | cells >>> stride;
    folded |= folded >>> 2 * stride;
    return (int) (folded | folded >>> 4 * stride) & (feasible.length - 1);
  }

  /**
   * Returns the shift that aligns a header's word lengths with the band, when this many input
   * symbols remain.
   */
  int lengthShift(int remaining) {
    return Math.clamp(remaining + maxEdits, 0, Integer.SIZE);
  }

  /**
   * Returns the cells that can still match a word below a state, judging by length alone. For
   * example, if all those words are two symbols longer than the rest of the input, only the cells
   * with two edits left remain.
   */
  long feasible(long header, int lengthShift) {
    long lengths = header >> WordGraph.LENGTHS_SHIFT << 2 * maxEdits;
    return feasible[(int) (lengths >> lengthShift) & (feasible.length - 1)];
  }
}
