package org.etfsr.automaton;

import java.util.Arrays;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.InPlaceMergeSorter;
import org.etfsr.Internal;

/**
 * Sorts words by their bytes. It packs a few bytes of each word and the word's number into a long,
 * sorts the longs, and repeats that with the next bytes wherever they tie. So a word is read once
 * for every few bytes, and not once for every comparison.
 */
@Internal
public abstract class WordSorter extends InPlaceMergeSorter {
  private static final int MAX_COMPARED_RUN = 6;
  private static final int MAX_PACKED_DEPTH = 64;

  private final long[] keys;
  private final long numberMask;
  private final int packedBytes;

  /** Takes a scratch array with one entry for each word. */
  protected WordSorter(long[] keys) {
    this.keys = keys;
    int numberBits = Long.SIZE - Long.numberOfLeadingZeros(keys.length);
    numberMask = (1L << numberBits) - 1;
    packedBytes = Math.min(Long.BYTES - 1, (Long.SIZE - numberBits) / Byte.SIZE);
  }

  protected abstract BytesRef word(int number);

  public final void sort() {
    Arrays.setAll(keys, number -> number);
    sortFrom(0, 0, keys.length);
  }

  /** Returns the number of the word that has this rank after sorting. */
  public final int numberAt(int rank) {
    return (int) (keys[rank] & numberMask);
  }

  private void sortFrom(int depth, int from, int to) {
    if (to - from <= MAX_COMPARED_RUN || depth >= MAX_PACKED_DEPTH) {
      sort(from, to);
      return;
    }
    for (int i = from; i < to; i++) {
      keys[i] = pack(word(numberAt(i)), depth) | numberAt(i);
    }
    Arrays.sort(keys, from, to);
    int runStart = from;
    for (int i = from + 1; i <= to; i++) {
      if (i == to || ((keys[i] ^ keys[runStart]) & ~numberMask) != 0) {
        if (i - runStart > 1) {
          sortFrom(depth + packedBytes, runStart, i);
        }
        runStart = i;
      }
    }
  }

  private long pack(BytesRef word, int depth) {
    long packed = 0;
    for (int i = 0, end = Math.min(packedBytes, word.length - depth); i < end; i++) {
      packed |= (word.bytes[word.offset + depth + i] & 0xFFL) << Byte.SIZE * (Long.BYTES - 1 - i);
    }
    // Flipping the sign bit makes the signed sort order the bytes as unsigned.
    return packed ^ Long.MIN_VALUE;
  }

  @Override
  protected final int compare(int i, int j) {
    return word(numberAt(i)).compareTo(word(numberAt(j)));
  }

  @Override
  protected final void swap(int i, int j) {
    long key = keys[i];
    keys[i] = keys[j];
    keys[j] = key;
  }
}
