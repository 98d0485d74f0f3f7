package org.etfsr.spell;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Counts the sequences in a stream of tokens, in a hash table that their keys index directly. */
final class NgramCounter {
  /** The keys of the sequences that end with the last token, shortest first. */
  private final long[] open;

  private int openCount;
  private long[] keys = new long[1024];
  private int[] counts = new int[keys.length];
  private int[] followers = new int[keys.length];
  private int size;

  NgramCounter(int order) {
    open = new long[order];
  }

  /** No sequence spans this point. */
  void restart() {
    openCount = 0;
  }

  void add(long token) {
    openCount = Math.min(openCount + 1, open.length);
    for (int length = openCount; length >= 1; length--) {
      long context = length == 1 ? Ngrams.NO_TOKENS : open[length - 2];
      open[length - 1] = Ngrams.append(context, token);
      if (increment(open[length - 1]) && length > 1) {
        followers[slot(context)]++;
      }
    }
    increment(Ngrams.NO_TOKENS);
  }

  /** Returns true for a new sequence. */
  private boolean increment(long sequence) {
    int slot = slot(sequence);
    keys[slot] = sequence;
    if (counts[slot] < Integer.MAX_VALUE && ++counts[slot] == 1) {
      if (++size > keys.length / 4 * 3) {
        grow();
      }
      return true;
    }
    return false;
  }

  private int slot(long sequence) {
    int slot = (int) sequence & (keys.length - 1);
    while (counts[slot] != 0 && keys[slot] != sequence) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldCounts = counts;
    int[] oldFollowers = followers;
    keys = new long[Math.multiplyExact(2, oldKeys.length)];
    counts = new int[keys.length];
    followers = new int[keys.length];
    for (int old = 0; old < oldKeys.length; old++) {
      if (oldCounts[old] != 0) {
        int slot = slot(oldKeys[old]);
        keys[slot] = oldKeys[old];
        counts[slot] = oldCounts[old];
        followers[slot] = oldFollowers[old];
      }
    }
  }

  Ngrams build() {
    long[] sorted =
        IntStream.range(0, keys.length)
            .filter(slot -> counts[slot] != 0)
            .mapToLong(slot -> keys[slot])
            .sorted()
            .toArray();
    int[] slots = Arrays.stream(sorted).mapToInt(this::slot).toArray();
    return new Ngrams(
        sorted,
        Arrays.stream(slots).map(slot -> counts[slot]).toArray(),
        Arrays.stream(slots).map(slot -> followers[slot]).toArray());
  }
}
