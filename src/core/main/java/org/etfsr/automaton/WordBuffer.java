package org.etfsr.automaton;

import java.util.Arrays;
import org.apache.lucene.util.BytesRef;

/** Holds the words of a build in one array, as well-formed UTF-8. */
final class WordBuffer {
  private final BudgetedAllocator allocator;
  private byte[] bytes = {};
  private int[] starts;
  private int size;
  private int maxLength;

  WordBuffer(BudgetedAllocator allocator, long expectedWords) {
    this.allocator = allocator;
    starts = allocator.resize(new int[0], expectedWords + 1);
  }

  /** Adds a word, unless it is not UTF-8. */
  void add(BytesRef word) {
    if (!Utf8.isWellFormed(word)) {
      return;
    }
    int end = starts[size];
    bytes = allocator.grow(bytes, (long) end + word.length);
    starts = allocator.grow(starts, size + 2L);
    System.arraycopy(word.bytes, word.offset, bytes, end, word.length);
    starts[++size] = end + word.length;
    maxLength = Math.max(maxLength, word.length);
  }

  int size() {
    return size;
  }

  BytesRef word(int word) {
    return new BytesRef(bytes, starts[word], starts[word + 1] - starts[word]);
  }

  /**
   * Returns the length of the longest word in bytes, which also bounds the lengths in code points.
   */
  int maxLength() {
    return maxLength;
  }

  Alphabet alphabet() {
    int[] counts = {};
    int end = starts[size];
    int at = 0;
    while (at < end) {
      int codePoint = Utf8.decode(bytes, at, end);
      counts = allocator.grow(counts, codePoint + 1L);
      counts[codePoint]++;
      at += Utf8.length(codePoint);
    }
    allocator.release((long) Integer.BYTES * counts.length);
    return new Alphabet(counts);
  }

  /** Writes a word's symbols and returns their number. */
  int symbols(int word, Alphabet alphabet, int[] symbols) {
    int end = starts[word + 1];
    int length = 0;
    int at = starts[word];
    while (at < end) {
      int codePoint = Utf8.decode(bytes, at, end);
      symbols[length++] = alphabet.symbol(codePoint);
      at += Utf8.length(codePoint);
    }
    return length;
  }

  /** Reverses the code points of every word. */
  void reverseWords() {
    byte[] original = new byte[maxLength];
    for (int word = 0; word < size; word++) {
      int end = starts[word + 1];
      int length = end - starts[word];
      System.arraycopy(bytes, starts[word], original, 0, length);
      int at = 0;
      while (at < length) {
        int codePoint = Utf8.decode(original, at, length);
        at += Utf8.length(codePoint);
        Utf8.encode(codePoint, bytes, end - at);
      }
    }
  }

  /** Puts the words in code point order, moving them so that they can be read in sequence. */
  void sort() {
    if (isSorted()) {
      return;
    }
    WordSorter sorter =
        new WordSorter(allocator.longs(size)) {
          @Override
          protected BytesRef word(int number) {
            return WordBuffer.this.word(number);
          }
        };
    sorter.sort();
    byte[] sortedBytes = allocator.resize(new byte[0], starts[size]);
    int[] sortedStarts = allocator.ints(size + 1);
    for (int rank = 0; rank < size; rank++) {
      int word = sorter.numberAt(rank);
      int length = starts[word + 1] - starts[word];
      System.arraycopy(bytes, starts[word], sortedBytes, sortedStarts[rank], length);
      sortedStarts[rank + 1] = sortedStarts[rank] + length;
    }
    allocator.release(
        (long) Long.BYTES * size + bytes.length + (long) Integer.BYTES * starts.length);
    bytes = sortedBytes;
    starts = sortedStarts;
  }

  boolean isSorted() {
    for (int word = 1; word < size; word++) {
      int start = starts[word];
      if (Arrays.compareUnsigned(bytes, starts[word - 1], start, bytes, start, starts[word + 1])
          > 0) {
        return false;
      }
    }
    return true;
  }
}
