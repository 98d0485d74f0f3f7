package org.etfsr.spell;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.RamUsageEstimator;
import org.etfsr.Internal;
import org.etfsr.automaton.LexiconFormat;

/**
 * Counts of sequences, smoothed by interpolated absolute discounting. Tokens and sequences are
 * known by 64-bit hashes alone, so the table serves any vocabulary, even an endless one. Immutable.
 */
@Internal
public final class Ngrams implements Accountable {
  public static final Ngrams EMPTY = new Ngrams(new long[0], new int[0], new int[0]);

  /** The key of the empty sequence. */
  static final long NO_TOKENS = 0x2545F4914F6CDD1DL;

  private static final double DISCOUNT = 0.85;
  private static final int KEYS_PER_BUCKET = 8;

  // Ascending keys, how often each sequence occurs, and how many distinct tokens follow it.
  private final long[] keys;
  private final int[] counts;
  private final int[] followers;

  // Hashes are evenly spread, so their first bits tell nearly where they are.
  private final int[] bucketStarts;
  private final int bucketShift;

  Ngrams(long[] keys, int[] counts, int[] followers) {
    this.keys = keys;
    this.counts = counts;
    this.followers = followers;
    int bits =
        Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(keys.length / KEYS_PER_BUCKET));
    bucketShift = Long.SIZE - bits;
    bucketStarts = new int[(1 << bits) + 1];
    for (long key : keys) {
      bucketStarts[bucket(key) + 1]++;
    }
    for (int bucket = 1; bucket < bucketStarts.length; bucket++) {
      bucketStarts[bucket] += bucketStarts[bucket - 1];
    }
  }

  private int bucket(long key) {
    return (int) ((key - Long.MIN_VALUE) >>> bucketShift);
  }

  /** Negative if the key is not here. */
  private int find(long key) {
    int bucket = bucket(key);
    return Arrays.binarySearch(keys, bucketStarts[bucket], bucketStarts[bucket + 1], key);
  }

  /** Stored models hold these keys: neither this nor {@link #append} may change. */
  static long key(String token) {
    long key = 0;
    for (int i = 0; i < token.length(); i++) {
      key = append(key, token.charAt(i));
    }
    return key;
  }

  /** The key of a sequence followed by a token. */
  static long append(long sequence, long token) {
    long mixed = (sequence * 0x9E3779B97F4A7C15L + token + 1) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ mixed >>> 31) * 0x94D049BB133111EBL;
    return mixed ^ mixed >>> 29;
  }

  /** Distinct sequences of all lengths. */
  public int size() {
    return keys.length;
  }

  int count(long sequence) {
    int at = find(sequence);
    return at < 0 ? 0 : counts[at];
  }

  /**
   * P(token | history).
   *
   * @param history the tokens before, oldest first
   * @param base the token's probability with no history
   */
  double probability(long[] history, long token, double base) {
    double probability = base;
    for (int from = history.length - 1; from >= 0; from--) {
      long context = NO_TOKENS;
      for (int i = from; i < history.length; i++) {
        context = append(context, history[i]);
      }
      int at = find(context);
      if (at < 0 || followers[at] == 0) {
        break;
      }
      // Take a little from each sequence that was seen, and share it out as the shorter one says.
      double kept = Math.max(0, count(append(context, token)) - DISCOUNT);
      probability = (kept + DISCOUNT * followers[at] * probability) / counts[at];
    }
    return probability;
  }

  @Override
  public long ramBytesUsed() {
    return RamUsageEstimator.sizeOf(keys)
        + 2 * RamUsageEstimator.sizeOf(counts)
        + RamUsageEstimator.sizeOf(bucketStarts);
  }

  public void writeTo(DataOutput out) throws IOException {
    out.writeVInt(keys.length);
    for (int i = 0; i < keys.length; i++) {
      out.writeLong(keys[i]);
      out.writeVInt(counts[i]);
      out.writeVInt(followers[i]);
    }
  }

  /** Reads what {@link #writeTo} wrote. */
  public static Ngrams readFrom(IndexInput in) throws IOException {
    int size = LexiconFormat.readLength(in, Long.BYTES);
    long[] keys = new long[size];
    int[] counts = new int[size];
    int[] followers = new int[size];
    for (int i = 0; i < size; i++) {
      keys[i] = in.readLong();
      counts[i] = in.readVInt();
      followers[i] = in.readVInt();
      if ((i > 0 && keys[i] <= keys[i - 1]) || counts[i] < 1 || followers[i] < 0) {
        throw new IOException("the n-grams are not in order");
      }
    }
    return new Ngrams(keys, counts, followers);
  }
}
