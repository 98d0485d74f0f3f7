package org.etfsr.walk;

import org.etfsr.automaton.Alphabet;

/**
 * Holds the masks that a {@link LexiconWalk} applies to the arcs that end at one depth. They depend
 * only on the input and the depth, so they are computed once for a batch of arcs. {@link Band}
 * explains the cells.
 */
final class BandWindow {
  Band band = Band.of(0);

  /** A path may occupy only these cells at this depth. */
  long allowed;

  long substitutions;
  long insertions;
  long swaps;

  /** From these cells any symbol may follow, at the cost of an edit. */
  long open;

  /** These cells have consumed the whole input. */
  long accepting;

  int lengthShift;

  /** Holds the symbols that match at each input position. */
  final InputSymbols matching = new InputSymbols();

  private final InputSymbols confusions = new InputSymbols();
  private boolean confusionOnly;

  /** Maps a set of diagonals to the header bits of the input symbols that come next on them. */
  final long[] expected = new long[1 << (2 * Band.MAX_EDITS + 1)];

  private int length;

  private boolean transpositions;
  private int exactLength;
  private int split;
  private long unguarded;
  private int insertionSplit;

  /** Starts a pass that allows at most {@code guardedEdits} in the first {@code split} symbols. */
  void start(
      SearchInput needle,
      Alphabet alphabet,
      Band band,
      boolean backward,
      int split,
      int guardedEdits) {
    this.band = band;
    this.split = split;
    length = needle.length();

    transpositions = needle.transpositions;
    exactLength = backward ? 0 : needle.prefixLength;
    unguarded = band.below(guardedEdits + 1);
    // An insertion exactly at the split must count for only one of the two parts.
    insertionSplit = backward ? split : split + 1;
    InputRules rules = needle.rules;
    matching.load(
        band, alphabet, backward, length, needle.input, rules == null ? null : rules.alternatives);
    confusionOnly = rules != null && rules.confusions != null;
    if (rules != null && confusionOnly) {
      confusions.load(band, alphabet, backward, length, null, rules.confusions);
    }
  }

  void moveTo(int depth) {
    matching.moveTo(depth);
    if (confusionOnly) {
      confusions.moveTo(depth);
    }
    for (int diagonal = 0; diagonal < band.width; diagonal++) {
      long bit = matching.bits(diagonal + 1);
      for (int lower = 0; lower < 1 << diagonal; lower++) {
        expected[1 << diagonal | lower] = expected[lower] | bit;
      }
    }
    // A match or a deletion may arrive at the split with any error count. That is how a
    // transposition across the split is found, although it lies in neither part.
    allowed = cells(depth, split);
    boolean editable = depth > exactLength;
    substitutions = editable ? cells(depth, split + 1) : 0;
    insertions = editable ? cells(depth, insertionSplit) : 0;
    swaps = editable && transpositions ? allowed : 0;
    open =
        depth < exactLength
            ? 0
            : cells(depth + 1, split + 1) >>> band.stride
                | cells(depth + 1, insertionSplit) >>> (band.stride - 1);
    accepting = band.fromDiagonal(length - depth);
    lengthShift = band.lengthShift(length - depth);
  }

  /**
   * Returns those of the parent path's cells whose next input symbol may be replaced by this
   * symbol.
   */
  long replaceable(long cells, int symbol) {
    return confusionOnly ? cells & confusions.cells(symbol) : cells;
  }

  /**
   * Returns the cells allowed at a depth. Those that have consumed fewer than {@code guardEnd}
   * input symbols may have only the guarded number of edits.
   */
  private long cells(int atDepth, int guardEnd) {
    long inside = band.reachable & ~band.fromDiagonal(length - atDepth + 1);
    return atDepth < exactLength
        ? inside & band.below(1)
        : inside & (unguarded | band.fromDiagonal(guardEnd - atDepth));
  }
}
