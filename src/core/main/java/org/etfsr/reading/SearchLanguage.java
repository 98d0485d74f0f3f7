package org.etfsr.reading;

import org.etfsr.reading.IndexCounts.Company;
import org.etfsr.reading.IndexCounts.Pair;
import org.etfsr.reading.Reading.Kind;

/**
 * A language model for searches, from an index's counts. A search costs the rarity of its words,
 * less the affinity of each pair of them. Order counts, but so does sharing a document: people
 * search in another order than documents are written in.
 */
final class SearchLanguage {
  // The weights were fitted on a shop's query log, as docs/accuracy.md describes.

  /** Taken from each count: a word that only one document holds may be that document's typo. */
  private static final double DISCOUNT = 0.8;

  /** The more documents hold a typed word, the more it costs to change. */
  private static final double TYPED_WEIGHT = 0.45;

  private static final double NEIGHBOUR_WEIGHT = 0.5;
  private static final double FAR_WEIGHT = 0.1;

  /** Added to what was seen and to what chance predicts, so that small counts say little. */
  private static final double TOGETHER_PRIOR = 0.2;

  private static final double PLACED_PRIOR = 0.1;

  /** If one document holds all words, for the second of them and again for the third. */
  private static final double HIT_CREDIT = 2;

  /** For a search without corrections, and for one that also has a hit. */
  private static final double UNCHANGED_CREDIT = 1;

  private static final double UNCHANGED_HIT_CREDIT = 1;

  private SearchLanguage() {}

  /** What a reading costs before any context. */
  static double alone(Reading reading, IndexCounts counts, float frequencyWeight) {
    if (reading.kind() == Kind.UNKNOWN) {
      return reading.cost();
    }
    double rarity = 0;
    double count = 1;
    for (String term : reading.terms()) {
      count = (double) Math.max(1, counts.count(term));
      rarity += Math.log((double) (counts.words() + 1) / (count - DISCOUNT));
    }
    return CandidatePricer.cost(reading.cost(), rarity, frequencyWeight)
        - (reading.kind() == Kind.TYPED ? TYPED_WEIGHT * Math.log(count) : 0);
  }

  /** The count that a correction needs to be at most so far behind a typed word, errors aside. */
  static long leastRivalCount(long typedCount, double behind, float frequencyWeight) {
    double rarity =
        (behind - TYPED_WEIGHT * Math.log((double) Math.max(1, typedCount))) / frequencyWeight;
    return (long) ((double) typedCount * Math.exp(-rarity));
  }

  /**
   * How much more often two words meet than by chance. It is negative for frequent words that do
   * not.
   */
  static double affinity(Pair pair, IndexCounts counts) {
    if (pair.first().equals(pair.second())) {
      return 0;
    }
    Company company = counts.company(pair);
    double product = (double) counts.count(pair.first()) * (double) counts.count(pair.second());
    double together =
        lift(
            company.together(), product / (double) Math.max(1, counts.documents()), TOGETHER_PRIOR);
    double placed = lift(company.placed(), product / (double) (counts.words() + 1), PLACED_PRIOR);
    return (pair.adjacent() ? NEIGHBOUR_WEIGHT : FAR_WEIGHT) * (together + placed);
  }

  private static double lift(long seen, double expected, double prior) {
    return Math.log(((double) seen + prior) / (expected + prior));
  }

  /** What is taken off the cost of a whole search. */
  static double credit(int words, boolean corrected, boolean hit) {
    double forHit =
        words < 2
            ? 0
            : HIT_CREDIT * Math.min(2, words - 1) + (corrected ? 0 : UNCHANGED_HIT_CREDIT);
    return (corrected ? 0 : UNCHANGED_CREDIT) + (hit ? forHit : 0);
  }
}
