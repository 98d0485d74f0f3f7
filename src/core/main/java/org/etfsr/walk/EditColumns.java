package org.etfsr.walk;

import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;

/**
 * Computes plain edit distances with bit-parallel columns. A column has one bit vector for each
 * error count e, called a level. Bit {@code CENTER + k} of that vector is set if the first {@code
 * depth + k} code points of the input are within e edits of the path. Counting from the diagonal
 * keeps a vector in one int at any input length.
 */
final class EditColumns extends BitVectorColumns {
  private static final int CENTER = 15;
  private static final int LABEL_MASK = 63;

  private final int[] input;
  private final int prefixLength;
  private final boolean transpositions;

  /** Maps a label's low six bits to the input positions, modulo 64, that may hold the label. */
  private final long[] positions = new long[LABEL_MASK + 1];

  /** The vector of a depth and a level is at {@code depth * levels + level}. */
  private int[] vectors;

  /** Holds, for each depth, the diagonals on which the path's label at that depth matched. */
  private int[] matches;

  EditColumns(SearchInput needle, int maxEdits) {
    super(maxEdits);
    input = needle.input;
    prefixLength = needle.prefixLength;
    transpositions = needle.transpositions;
    matches = new int[Math.min(input.length, Long.SIZE) + levels + 1];
    vectors = new int[matches.length * levels];
    for (int i = 0; i < input.length; i++) {
      positions[input[i] & LABEL_MASK] |= 1L << i;
    }
    vectors[0] = 1 << CENTER;
    for (int level = 1; level < levels; level++) {
      int below = vectors[level - 1];
      vectors[level] = (below | (prefixLength == 0 ? below << 1 : 0)) & withinInput(0);
    }
  }

  @Override
  public boolean advance(int depth, int label) {
    if (depth + 1 == matches.length) {
      matches = ArrayUtil.grow(matches);
      vectors = Arrays.copyOf(vectors, matches.length * levels);
    }
    int match = matchMask(depth, label);
    matches[depth + 1] = match;
    int swap = match << 1 & swappable(depth);
    // No edit is allowed within the first prefixLength code points.
    int edit = depth >= prefixLength ? -1 : 0;
    int delete = depth + 1 >= prefixLength ? -1 : 0;
    int inside = withinInput(depth + 1);
    int column = depth * levels;
    int vector = vectors[column] & match;
    vectors[column + levels] = vector;
    for (int level = 1; level <= maxEdits; level++) {
      int below = vectors[column + level - 1] & edit;
      vector = (vectors[column + level] & match) | below | below >>> 1 | (vector << 1 & delete);
      if (swap != 0) {
        vector |= vectors[column - levels + level - 1] & swap;
      }
      vector &= inside;
      vectors[column + levels + level] = vector;
    }
    return vector != 0;
  }

  private int matchMask(int depth, int label) {
    int band = ((2 << 2 * maxEdits) - 1) << (CENTER - maxEdits);
    int mask = (int) Long.rotateRight(positions[label & LABEL_MASK], depth - CENTER) & band;
    for (int rest = mask; rest != 0; rest &= rest - 1) {
      int i = depth + Integer.numberOfTrailingZeros(rest) - CENTER;
      if (i < 0 || i >= input.length || input[i] != label) {
        mask &= ~Integer.lowestOneBit(rest);
      }
    }
    return mask;
  }

  /** Returns the diagonals on which the last label may be the first half of a transposition. */
  private int swappable(int depth) {
    return transpositions && depth > prefixLength ? matches[depth] >>> 1 : 0;
  }

  private int withinInput(int depth) {
    int lastBit = CENTER + input.length - depth;
    return lastBit >= Integer.SIZE - 1 ? -1 : lastBit < 0 ? 0 : (2 << lastBit) - 1;
  }

  @Override
  public int edits(int depth) {
    int rest = input.length - depth;
    return Math.abs(rest) > maxEdits ? maxEdits + 1 : lowestLevel(depth, 1 << (CENTER + rest));
  }

  @Override
  public int cutoff(int depth) {
    return lowestLevel(depth, -1);
  }

  private int lowestLevel(int depth, int diagonals) {
    int level = 0;
    while (level <= maxEdits && (vectors[depth * levels + level] & diagonals) == 0) {
      level++;
    }
    return level;
  }

  @Override
  public boolean isOpen(int depth) {
    return maxEdits > 0 && depth >= prefixLength && vectors[depth * levels + maxEdits - 1] != 0;
  }

  @Override
  public int nextMatchingLabel(int depth, int from) {
    int diagonals = vectors[depth * levels + maxEdits];
    int swap = swappable(depth);
    if (swap != 0 && maxEdits > 0) {
      diagonals |= (vectors[(depth - 1) * levels + maxEdits - 1] & swap) >>> 1;
    }
    int least = NO_LABEL;
    for (; diagonals != 0; diagonals &= diagonals - 1) {
      int i = depth + Integer.numberOfTrailingZeros(diagonals) - CENTER;
      if (i < input.length && input[i] >= from) {
        least = Math.min(least, input[i]);
      }
    }
    return least;
  }
}
