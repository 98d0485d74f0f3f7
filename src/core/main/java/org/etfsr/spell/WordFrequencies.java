package org.etfsr.spell;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.RamUsageEstimator;
import org.etfsr.Internal;
import org.etfsr.automaton.BudgetedAllocator;
import org.etfsr.automaton.Lexicon;
import org.etfsr.automaton.LexiconFormat;
import org.etfsr.automaton.WordNumbers;

/** Words with their frequencies. Immutable. */
@Internal
public final class WordFrequencies implements Accountable {
  public static final WordFrequencies EMPTY = of(Map.of());

  private final Lexicon lexicon;
  private final WordNumbers numbers;
  private final long[] counts;
  private final double total;
  private final double unseenCount;

  /** Takes the counts in the order of the numbers. */
  private WordFrequencies(Lexicon lexicon, WordNumbers numbers, long[] counts) {
    this.lexicon = lexicon;
    this.numbers = numbers;
    this.counts = counts;
    // A list is usually cut off at some count, and what it lacks is rarer than that.
    unseenCount = Arrays.stream(counts).filter(count -> count > 0).min().orElse(1) / 2.0;
    total = Arrays.stream(counts).asDoubleStream().sum() + unseenCount;
  }

  public static WordFrequencies of(Map<String, Long> wordCounts) {
    Lexicon lexicon = Lexicon.of(wordCounts.keySet());
    WordNumbers numbers = new WordNumbers(lexicon.forward(), BudgetedAllocator.unlimited());
    long[] counts = new long[numbers.size()];
    wordCounts.forEach((word, count) -> counts[numbers.numberOf(new BytesRef(word))] = count);
    return new WordFrequencies(lexicon, numbers, counts);
  }

  public Lexicon lexicon() {
    return lexicon;
  }

  public int size() {
    return counts.length;
  }

  /** Shows each word with its count. */
  public void forEach(ObjLongConsumer<String> words) {
    for (int number = 0; number < size(); number++) {
      words.accept(numbers.word(number), counts[number]);
    }
  }

  /** 0 if the word is not here. */
  public long count(BytesRef word) {
    int number = numbers.numberOf(word);
    return number == WordNumbers.ABSENT ? 0 : counts[number];
  }

  /** −ln P(word) for a word with this count. */
  public float cost(long count) {
    return (float) Math.log(total / Math.max((double) count, unseenCount));
  }

  /** Shows up to about this many words, evenly spread. */
  void sample(int limit, Consumer<String> words) {
    for (long number = 0; number < size(); number += Math.ceilDiv(size(), limit)) {
      words.accept(numbers.word((int) number));
    }
  }

  @Override
  public long ramBytesUsed() {
    return lexicon.ramBytesUsed() + numbers.ramBytesUsed() + RamUsageEstimator.sizeOf(counts);
  }

  public void writeTo(DataOutput out) throws IOException {
    out.writeVInt(counts.length);
    for (long count : counts) {
      out.writeVLong(count);
    }
    LexiconFormat.write(lexicon, out);
  }

  public static WordFrequencies readFrom(IndexInput in) throws IOException {
    long[] counts = new long[LexiconFormat.readLength(in, 1)];
    for (int number = 0; number < counts.length; number++) {
      counts[number] = in.readVLong();
      LexiconFormat.require(counts[number] >= 0, "a count is negative");
    }
    Lexicon lexicon = LexiconFormat.read(in, counts.length);
    return new WordFrequencies(
        lexicon, new WordNumbers(lexicon.forward(), BudgetedAllocator.unlimited()), counts);
  }
}
