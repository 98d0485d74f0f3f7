package org.etfsr.correct;

import java.util.Comparator;

/**
 * A word near a typed one.
 *
 * @param errorCost −ln P(typed | this word)
 * @param count the documents that hold it. With none, it is a morphology's form, whose weight is
 *     part of its error cost
 */
public record Candidate(String word, int edits, float errorCost, long count) {
  private static final double UNSEEN_COUNT = 0.5;

  /** The cost of the errors and of the word's rarity together, but for a term common to all. */
  public double cost(float frequencyWeight) {
    return CandidatePricer.cost(
        errorCost, -Math.log(Math.max(UNSEEN_COUNT, (double) count)), frequencyWeight);
  }

  public static Comparator<Candidate> likeliestFirst(float frequencyWeight) {
    return Comparator.<Candidate>comparingDouble(it -> it.cost(frequencyWeight))
        .thenComparing(Candidate::word);
  }

  /** With the documents of another shard. */
  public Candidate plus(Candidate other) {
    Candidate held = other.count == 0 || (count > 0 && errorCost <= other.errorCost) ? this : other;
    int fewest = count > 0 && other.count > 0 ? Math.min(edits, other.edits) : held.edits;
    return new Candidate(word, fewest, held.errorCost, count + other.count);
  }
}
