package org.etfsr.walk;

import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;
import org.etfsr.automaton.Alphabet;
import org.etfsr.automaton.WordGraph;
import org.jspecify.annotations.Nullable;

/**
 * Holds a set of a graph's symbols for each input position, and finds the {@link Band} cells at
 * which a symbol matches. One instance is reused for many walks.
 */
final class InputSymbols {
  /** This many empty positions surround the input, so that the band never leaves the arrays. */
  private static final int PADDING = 2 * Band.MAX_EDITS + 3;

  private Band band = Band.of(0);

  // For each padded position, these hold the header bits of its symbols and the start of its rare
  // symbols in the list.
  private long[] bits = {};
  private int[] firstRare = {};
  private int[] rare = new int[16];

  /**
   * Has a bit for each rare symbol of the input, modulo 64. That rules out most other symbols
   * without a search.
   */
  private long rareBits;

  /** This is the padded position on the band's lowest diagonal. */
  private int origin;

  /**
   * Maps each common symbol to the cells whose position holds it. The last entry stands for all
   * rare symbols.
   */
  private final long[] cells = new long[Alphabet.COMMON + 1];

  /**
   * Loads an input. Position i gets the code points {@code own[i]} and {@code others[i]}, unless
   * that array is null.
   */
  void load(
      Band band,
      Alphabet alphabet,
      boolean backward,
      int length,
      int @Nullable [] own,
      int @Nullable [][] others) {
    this.band = band;
    rareBits = 0;
    int padded = length + 2 * PADDING;
    bits = ArrayUtil.grow(bits, padded);
    firstRare = ArrayUtil.grow(firstRare, padded + 1);
    for (int at = PADDING; at < PADDING + length; at++) {
      int position = backward ? length - 1 - (at - PADDING) : at - PADDING;
      bits[at] = 0;
      firstRare[at + 1] = firstRare[at];
      if (own != null) {
        add(at, alphabet.symbol(own[position]));
      }
      if (others != null) {
        for (int codePoint : others[position]) {
          add(at, alphabet.symbol(codePoint));
        }
      }
    }
    Arrays.fill(bits, PADDING + length, padded, 0);
    Arrays.fill(firstRare, PADDING + length + 1, padded + 1, firstRare[PADDING + length]);
  }

  private void add(int at, int symbol) {
    if (symbol != Alphabet.ABSENT) {
      bits[at] |= WordGraph.bit(symbol);
    }
    if (symbol >= Alphabet.COMMON) {
      rare = ArrayUtil.grow(rare, firstRare[at + 1] + 1);
      rare[firstRare[at + 1]++] = symbol;
      rareBits |= 1L << symbol;
    }
  }

  /** Centres the band on the position that an arc to this depth consumes. */
  void moveTo(int depth) {
    origin = PADDING + depth - 1 - band.maxEdits;
    Arrays.fill(cells, 0);
    for (int diagonal = 0; diagonal < band.width; diagonal++) {
      for (long rest = bits(diagonal); rest != 0; rest &= rest - 1) {
        cells[Long.numberOfTrailingZeros(rest)] |= band.everyLevel << diagonal;
      }
    }
  }

  /** Returns the header bits of the symbols on a diagonal. The band's lowest diagonal is 0 here. */
  long bits(int diagonal) {
    return bits[origin + diagonal];
  }

  int rareCount(int diagonal) {
    return firstRare[origin + diagonal + 1] - firstRare[origin + diagonal];
  }

  int rareSymbol(int diagonal, int index) {
    return rare[firstRare[origin + diagonal] + index];
  }

  /** Returns the cells whose position holds the symbol. */
  long cells(int symbol) {
    long found = cells[Math.min(symbol, Alphabet.COMMON)];
    return symbol < Alphabet.COMMON
        ? found
        : (rareBits >>> symbol & 1) == 0 ? 0 : rareCells(symbol);
  }

  private long rareCells(int symbol) {
    int diagonals = 0;
    for (int diagonal = 0; diagonal < band.width; diagonal++) {
      for (int i = firstRare[origin + diagonal]; i < firstRare[origin + diagonal + 1]; i++) {
        diagonals |= (rare[i] == symbol ? 1 : 0) << diagonal;
      }
    }
    return band.everyLevel * diagonals;
  }
}
