package org.etfsr.automaton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.LongHeap;
import org.apache.lucene.util.StringHelper;
import org.apache.lucene.util.packed.PackedInts;
import org.etfsr.Internal;

/** A {@link Lexicon} with a count for each word, such as a term's document frequency. Immutable. */
@Internal
public final class CountedLexicon implements Accountable {
  private final Lexicon lexicon;
  private final WordNumbers numbers;
  private final PackedInts.Reader counts;

  private CountedLexicon(Lexicon lexicon, WordNumbers numbers, PackedInts.Reader counts) {
    this.lexicon = lexicon;
    this.numbers = numbers;
    this.counts = counts;
  }

  public Lexicon lexicon() {
    return lexicon;
  }

  /** Returns the count of a well-formed UTF-8 word, or 0 if it is not in the list. */
  public int count(BytesRef word) {
    int number = numbers.numberOf(word);
    return number == WordNumbers.ABSENT ? 0 : (int) counts.get(number);
  }

  /**
   * Visits the {@code limit} most frequent words that start with any of the prefixes, and those
   * that tie with the last. The words with one prefix have consecutive numbers, so their counts are
   * scanned without spelling the words out.
   *
   * @param prefixes well-formed UTF-8, sorted
   * @param work is told how many words each prefix has
   */
  public void mostFrequent(
      List<BytesRef> prefixes, int limit, IntConsumer work, ObjIntConsumer<String> visitor) {
    List<WordNumbers.Range> runs = new ArrayList<>();
    BytesRef enclosing = null;
    for (BytesRef prefix : prefixes) {
      if (enclosing == null || !StringHelper.startsWith(prefix, enclosing)) {
        enclosing = prefix;
        runs.add(numbers.startingWith(prefix));
      }
    }
    LongHeap largest = new LongHeap(Math.min(limit, Byte.MAX_VALUE));
    // Each entry is a word that was among the best when it was seen, with its count in the high
    // half and its number in the low half.
    long[] seen = new long[0];
    int size = 0;
    long least = 0;
    for (WordNumbers.Range run : runs) {
      work.accept(run.to() - run.from());
      for (int number = run.from(); number < run.to(); number++) {
        long count = counts.get(number);
        if (count >= least) {
          seen = ArrayUtil.grow(seen, size + 1);
          seen[size++] = count << Integer.SIZE | number;
          if (largest.size() < limit) {
            largest.push(count);
          } else if (count > least) {
            largest.updateTop(count);
          }
          least = largest.size() < limit ? 0 : largest.top();
        }
      }
    }
    for (int i = 0; i < size; i++) {
      int count = (int) (seen[i] >>> Integer.SIZE);
      if (count >= least) {
        visitor.accept(numbers.word((int) seen[i]), count);
      }
    }
  }

  @Override
  public long ramBytesUsed() {
    return lexicon.ramBytesUsed() + numbers.ramBytesUsed() + counts.ramBytesUsed();
  }

  /** Builds one lexicon, from distinct words that are added in code point order. */
  public static final class Builder {
    private final BudgetedAllocator allocator;
    private final WordBuffer words;
    private int[] added;

    public Builder(BudgetedAllocator allocator, long expectedWords) {
      this.allocator = allocator;
      words = new WordBuffer(allocator, expectedWords);
      added = allocator.resize(new int[0], expectedWords);
    }

    /** Adds a word. A word that is not UTF-8 is left out, since it has no code points to match. */
    public void add(BytesRef word, int count) {
      added = allocator.grow(added, words.size() + 1L);
      added[words.size()] = count;
      words.add(word);
    }

    /**
     * Builds the lexicon. To cancel the build, throw from {@code cancellation}, which is called
     * often.
     */
    public CountedLexicon build(Runnable cancellation) {
      assert words.isSorted();
      WordGraph forward = WordGraphBuilder.build(words, words.alphabet(), allocator, cancellation);
      WordNumbers numbers = new WordNumbers(forward, allocator);
      int largest = Arrays.stream(added, 0, words.size()).max().orElse(0);
      PackedInts.Mutable counts =
          // Lucene 9 has only the method for a long.
          allocator.packed(numbers.size(), PackedInts.bitsRequired((long) largest));
      for (int word = 0; word < words.size(); word++) {
        counts.set(numbers.numberOf(words.word(word)), added[word]);
      }
      allocator.release((long) Integer.BYTES * added.length);
      added = new int[0];
      return new CountedLexicon(
          Lexicon.withBackward(forward, words, allocator, cancellation), numbers, counts);
    }
  }
}
