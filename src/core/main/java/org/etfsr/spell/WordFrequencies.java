package org.etfsr.spell;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.RamUsageEstimator;
import org.etfsr.Internal;
import org.etfsr.automaton.BudgetedAllocator;
import org.etfsr.automaton.Lexicon;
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

  /** Takes the counts in the order of the lexicon's {@link WordNumbers}. */
  public WordFrequencies(Lexicon lexicon, long[] counts) {
    this(lexicon, new WordNumbers(lexicon.forward(), BudgetedAllocator.unlimited()), counts);
  }

  private WordFrequencies(Lexicon lexicon, WordNumbers numbers, long[] counts) {
    if (numbers.size() != counts.length) {
      throw new IllegalArgumentException(
          counts.length + " counts for " + numbers.size() + " words");
    }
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

  /** The count of the word with this number. */
  public long countAt(int number) {
    return counts[number];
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
}
