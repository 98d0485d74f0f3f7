package org.etfsr.lucene.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefHash;
import org.apache.lucene.util.RamUsageEstimator;
import org.etfsr.automaton.BudgetedAllocator;
import org.etfsr.correct.IndexCounts.Pair;
import org.etfsr.correct.IndexCounts.PairCount;
import org.jspecify.annotations.Nullable;

/**
 * The {@link PairCount}s of a segment's most frequent words in one field, deleted and hidden
 * documents included. A pair that it lacks has a rare word, whose postings are short. Immutable.
 *
 * <p>Words are numbered from the most frequent on. Each has a row, which lists in order those words
 * up to itself that it is ever near, with their counts.
 */
public final class PairTable implements Accountable {
  private static final int WORD_BITS = Character.SIZE;
  private static final int POSITION_BITS = 21;
  private static final int DOC_SHIFT = POSITION_BITS + WORD_BITS;

  /** The limits leave out the rarest words. A build takes 12 bytes a token, and a pair keeps 7. */
  private static final int MAX_TOKENS = 1 << 22;

  private static final int MAX_PAIRS = 1 << 21;

  /** A pair's counts are those of each offset from the row's word. Offset 0 stands for "near". */
  private static final int COUNTS = 2 * Pair.MAX_DISTANCE + 1;

  private final BytesRefHash numbers = new BytesRefHash();

  private final int[] rowStarts;
  private int rows;
  private char[] others = {};
  private byte[] counts = {};

  /** Null for a pair that the table does not cover. */
  @Nullable PairCount count(BytesRef first, BytesRef second, int distance) {
    int one = numbers.find(first);
    int other = numbers.find(second);
    int row = Math.max(one, other);
    if (one < 0 || other < 0 || row >= rows) {
      return null;
    }
    int at =
        Arrays.binarySearch(
            others, rowStarts[row], rowStarts[row + 1], (char) Math.min(one, other));
    int offset = distance > Pair.MAX_DISTANCE ? 0 : one == row ? distance : -distance;
    return at < 0 ? PairCount.NONE : new PairCount(countAt(at, 0), countAt(at, offset));
  }

  private int countAt(int pair, int offset) {
    return Byte.toUnsignedInt(counts[COUNTS * pair + Pair.MAX_DISTANCE + offset]);
  }

  private record Word(BytesRef term, int docFreq, long tokens) {}

  /** Reads a field that has positions. To cancel, throw from {@code poll}. */
  PairTable(Terms terms, int maxDoc, BudgetedAllocator allocator, Runnable poll)
      throws IOException {
    List<Word> words =
        maxDoc >> Long.SIZE - 1 - DOC_SHIFT > 0 ? List.of() : frequentWords(terms, poll);
    long[] tokens = tokens(terms.iterator(), words, allocator, poll);
    words.forEach(it -> numbers.add(it.term));
    rowStarts = allocator.ints(words.size() + 1);
    if (tokens.length > 0) {
      addRows(tokens, words.size(), allocator, poll);
    }
  }

  private static List<Word> frequentWords(Terms terms, Runnable poll) throws IOException {
    Comparator<Word> rarestFirst = Comparator.comparingInt(Word::docFreq);
    PriorityQueue<Word> frequent = new PriorityQueue<>(rarestFirst);
    TermsEnum all = terms.iterator();
    for (BytesRef term = all.next(); term != null; term = all.next()) {
      poll.run();
      if (frequent.size() < 1 << WORD_BITS || all.docFreq() > frequent.element().docFreq) {
        frequent.add(new Word(BytesRef.deepCopyOf(term), all.docFreq(), all.totalTermFreq()));
      }
      if (frequent.size() > 1 << WORD_BITS) {
        frequent.remove();
      }
    }
    List<Word> kept = new ArrayList<>();
    long tokens = 0;
    for (Word word : frequent.stream().sorted(rarestFirst.reversed()).toList()) {
      if (tokens + word.tokens <= MAX_TOKENS) {
        tokens += word.tokens;
        kept.add(word);
      }
    }
    return kept;
  }

  /** Each token's document, position and word, in text order. None if a position is too large. */
  private static long[] tokens(
      TermsEnum terms, List<Word> words, BudgetedAllocator allocator, Runnable poll)
      throws IOException {
    long[] tokens = allocator.longs((int) words.stream().mapToLong(Word::tokens).sum());
    PostingsEnum postings = null;
    for (int word = 0, size = 0;
        word < words.size() && terms.seekExact(words.get(word).term);
        word++) {
      poll.run();
      postings = terms.postings(postings, PostingsEnum.POSITIONS);
      while (postings.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
        for (int left = postings.freq(); left > 0; left--) {
          long position = postings.nextPosition();
          if (position + Pair.WINDOW >= 1 << POSITION_BITS) {
            return new long[0];
          }
          tokens[size++] = (long) postings.docID() << DOC_SHIFT | position << WORD_BITS | word;
        }
      }
    }
    Arrays.sort(tokens);
    return tokens;
  }

  private void addRows(long[] tokens, int words, BudgetedAllocator allocator, Runnable poll) {
    // Each word's tokens are chained in text order.
    int[] first = allocator.ints(words);
    int[] next = allocator.ints(tokens.length);
    Arrays.fill(first, -1);
    for (int at = tokens.length - 1; at >= 0; at--) {
      next[at] = first[(char) tokens[at]];
      first[(char) tokens[at]] = at;
    }
    Row row = new Row(allocator, words);
    for (; rows < words && rowStarts[rows] < MAX_PAIRS; rows++) {
      poll.run();
      for (int at = first[rows]; at >= 0; at = next[at]) {
        row.countAround(tokens, at, -1);
        row.countAround(tokens, at, 1);
      }
      rowStarts[rows + 1] = row.moveToTable(rowStarts[rows]);
    }
    others = Arrays.copyOf(others, rowStarts[rows]);
    counts = Arrays.copyOf(counts, COUNTS * rowStarts[rows]);
  }

  /** The counts of the row in hand, by the other word. */
  private final class Row {
    private final BudgetedAllocator allocator;
    private final int[] documents;

    /** One more than the last document that was counted, since each counts once. */
    private final int[] lastDoc;

    private final BitSet met = new BitSet();

    Row(BudgetedAllocator allocator, int words) {
      this.allocator = allocator;
      documents = allocator.ints(COUNTS * words);
      lastDoc = allocator.ints(COUNTS * words);
    }

    void countAround(long[] tokens, int from, int step) {
      int doc = (int) (tokens[from] >> DOC_SHIFT);
      for (int at = from + step; at >= 0 && at < tokens.length; at += step) {
        long offset = (tokens[at] >> WORD_BITS) - (tokens[from] >> WORD_BITS);
        int other = (char) tokens[at];
        if (Math.abs(offset) > Pair.WINDOW) {
          return;
        }
        if (offset != 0 && other <= rows) {
          met.set(other);
          add(other, 0, doc);
          add(other, Math.abs(offset) <= Pair.MAX_DISTANCE ? (int) offset : 0, doc);
        }
      }
    }

    private void add(int other, int offset, int doc) {
      int slot = COUNTS * other + Pair.MAX_DISTANCE + offset;
      documents[slot] += lastDoc[slot] == doc + 1 ? 0 : 1;
      lastDoc[slot] = doc + 1;
    }

    /** Returns where the next row starts. */
    int moveToTable(int start) {
      int end = start + met.cardinality();
      counts = allocator.grow(counts, (long) COUNTS * end);
      others = ArrayUtil.grow(others, end);
      for (int at = start, other = met.nextSetBit(0);
          at < end;
          at++, other = met.nextSetBit(other + 1)) {
        others[at] = (char) other;
        for (int i = 0; i < COUNTS; i++) {
          counts[COUNTS * at + i] = (byte) Math.min(PairCount.CAP, documents[COUNTS * other + i]);
          documents[COUNTS * other + i] = 0;
          lastDoc[COUNTS * other + i] = 0;
        }
      }
      met.clear();
      return end;
    }
  }

  @Override
  public long ramBytesUsed() {
    return numbers.ramBytesUsed()
        + RamUsageEstimator.sizeOf(rowStarts)
        + RamUsageEstimator.sizeOf(others)
        + RamUsageEstimator.sizeOf(counts);
  }
}
