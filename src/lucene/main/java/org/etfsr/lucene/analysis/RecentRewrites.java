package org.etfsr.lucene.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.etfsr.Internal;
import org.etfsr.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the terms of recent words, since most of a text is a few thousand of them. Thread-safe
 * without locks: entries are immutable, so a race can only make a word be worked out again.
 */
@Internal
public final class RecentRewrites {
  /** Some 1.5 MB, and 70 bytes more for each word that has terms. */
  private static final int SLOT_BITS = 17;

  /**
   * A word may be in any of these neighbouring slots, so few are pushed out while there is room.
   */
  private static final int WAYS = 8;

  private static final long EMPTY = 0;
  private static final long HAS_TERMS = 1;
  private static final char[] UNCHANGED = {0};
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private final WordRewriter rewriter;

  /** Random, so that nobody can write two words with one fingerprint. */
  private final long seed = ThreadLocalRandom.current().nextLong();

  /**
   * Each slot's fingerprint, and in its last bit whether it has an entry. Most words stay as they
   * are, and for those this is all that is read.
   */
  private final AtomicLongArray fingerprints = new AtomicLongArray(1 << SLOT_BITS);

  /**
   * A word and then its terms, each after its length. One array, because every further object would
   * be a miss in the processor's cache.
   */
  private final AtomicReferenceArray<char @Nullable []> entries =
      new AtomicReferenceArray<>(1 << SLOT_BITS);

  /**
   * Loads what the filter needs of the model.
   *
   * @throws IllegalArgumentException if the model lacks it
   */
  public RecentRewrites(Model model, FilterOptions options) {
    rewriter = new WordRewriter(model, options);
  }

  /**
   * The entry of a token, which has no terms if the token stays as it is. It must not be changed.
   */
  char[] of(char[] token, int length) {
    if (length > WordRewriter.MAX_LENGTH) {
      return UNCHANGED;
    }
    long fingerprint = fingerprint(token, length);
    int first = (int) (fingerprint >>> (Long.SIZE - SLOT_BITS)) & -WAYS;
    for (int slot = first; slot < first + WAYS; slot++) {
      long held = fingerprints.getAcquire(slot);
      if (held == fingerprint) {
        return UNCHANGED;
      }
      if (held == EMPTY) {
        return remember(new String(token, 0, length), fingerprint, slot);
      }
      char[] entry = held == (fingerprint | HAS_TERMS) ? entries.getAcquire(slot) : null;
      // Another thread may just be giving the slot to another word.
      if (entry != null && Arrays.equals(entry, 1, 1 + entry[0], token, 0, length)) {
        return entry;
      }
    }
    int slot = first + ThreadLocalRandom.current().nextInt(WAYS);
    return remember(new String(token, 0, length), fingerprint, slot);
  }

  /** It is never empty, and its last bit is clear. */
  private long fingerprint(char[] token, int length) {
    long hash = seed;
    for (int i = 0; i < length; i++) {
      hash = (hash ^ token[i]) * GOLDEN_RATIO;
      hash ^= hash >>> Integer.SIZE;
    }
    return (hash << 2) | 2;
  }

  private char[] remember(String word, long fingerprint, int slot) {
    List<String> terms = rewriter.rewrite(word);
    if (terms.isEmpty()) {
      fingerprints.setRelease(slot, fingerprint);
      return UNCHANGED;
    }
    StringBuilder packed = new StringBuilder().append((char) word.length()).append(word);
    terms.forEach(term -> packed.append((char) term.length()).append(term));
    char[] entry = packed.toString().toCharArray();
    entries.setRelease(slot, entry);
    fingerprints.setRelease(slot, fingerprint | HAS_TERMS);
    return entry;
  }
}
