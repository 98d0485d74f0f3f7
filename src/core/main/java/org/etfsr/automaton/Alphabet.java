package org.etfsr.automaton;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.lucene.util.RamUsageEstimator;
import org.etfsr.Internal;

/**
 * Maps the code points of a word list to small numbers, called symbols. The {@link #COMMON} most
 * frequent code points come first, so that a state can hold those arcs as a bitmap. All others are
 * called rare. Each of the two groups is in code point order.
 */
@Internal
public final class Alphabet {
  public static final int COMMON = 47;
  public static final int ABSENT = -1;

  /** The lookup table ends here, after Thai. Higher code points are found by binary search. */
  private static final int TABLE_LIMIT = 0xE80;

  /**
   * An alphabet this large, such as that of Chinese, gets a table for the whole Basic Multilingual
   * Plane.
   */
  private static final int LARGE = 2048;

  private final int[] codePoints;
  private final int commonCount;
  private final short[] table;

  /** Takes the number of occurrences of each code point. */
  Alphabet(int[] counts) {
    this(inSymbolOrder(counts), counts.length);
  }

  /** Takes the code point of each symbol, all of them below {@code limit}. */
  Alphabet(int[] codePoints, int limit) {
    this.codePoints = codePoints;
    commonCount = Math.min(COMMON, codePoints.length);
    boolean large = codePoints.length >= LARGE && codePoints.length <= Short.MAX_VALUE;
    table = new short[Math.min(large ? Character.MAX_VALUE : TABLE_LIMIT, limit)];
    for (int codePoint = 0; codePoint < table.length; codePoint++) {
      table[codePoint] = (short) search(codePoint);
    }
  }

  private static int[] inSymbolOrder(int[] counts) {
    int[] codePoints =
        IntStream.range(0, counts.length)
            .filter(codePoint -> counts[codePoint] > 0)
            .mapToLong(codePoint -> (long) -counts[codePoint] << 32 | codePoint)
            .sorted()
            .mapToInt(byCount -> (int) byCount)
            .toArray();
    int commonCount = Math.min(COMMON, codePoints.length);
    Arrays.sort(codePoints, 0, commonCount);
    Arrays.sort(codePoints, commonCount, codePoints.length);
    return codePoints;
  }

  public int size() {
    return codePoints.length;
  }

  public int codePoint(int symbol) {
    return codePoints[symbol];
  }

  /** Returns the code point's symbol, or {@link #ABSENT}. */
  public int symbol(int codePoint) {
    return codePoint < table.length ? table[codePoint] : search(codePoint);
  }

  private int search(int codePoint) {
    int symbol = Arrays.binarySearch(codePoints, 0, commonCount, codePoint);
    if (symbol < 0) {
      symbol = Arrays.binarySearch(codePoints, commonCount, codePoints.length, codePoint);
    }
    return Math.max(symbol, ABSENT);
  }

  long ramBytesUsed() {
    return RamUsageEstimator.sizeOf(codePoints) + RamUsageEstimator.sizeOf(table);
  }
}
