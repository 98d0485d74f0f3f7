package org.etfsr.correct;

import java.util.Arrays;
import java.util.List;
import org.etfsr.correct.Edge.Kind;
import org.etfsr.correct.IndexCounts.Pair;
import org.etfsr.correct.IndexCounts.PairCount;

/**
 * A language model for searches, from an index's counts. A search costs the rarity of its words,
 * less the affinity of each word with the two before it. Order counts, but so does being near:
 * people search in another order than documents are written in.
 */
final class QueryLanguageModel {
  /** Taken from each count: a word that only one document holds may be that document's typo. */
  private static final double DISCOUNT = 0.8;

  /** Added to what was seen and to what chance predicts, so that small counts say little. */
  private static final double NEAR_PRIOR = 0.2;

  private static final double PLACED_PRIOR = 0.1;

  private final List<TypedWord> words;
  private final IndexCounts counts;
  private final float frequencyWeight;
  private final int[] positions;

  QueryLanguageModel(List<TypedWord> words, IndexCounts counts, float frequencyWeight) {
    this.words = words;
    this.counts = counts;
    this.frequencyWeight = frequencyWeight;
    positions = new int[words.size()];
    Arrays.setAll(positions, i -> i == 0 ? 0 : positions[i - 1] + words.get(i).gap());
  }

  /** What an edge costs before any context. */
  double alone(Edge edge) {
    if (edge.kind() == Kind.UNKNOWN) {
      return edge.cost();
    }
    double cost = edge.cost();
    for (String word : edge.words()) {
      long count = Math.max(1, counts.count(word));
      if (count >= IndexCounts.STOP_WORD) {
        cost += Feature.STOP_WORD.weight();
      } else {
        cost += frequencyWeight * Math.log((double) (counts.words() + 1) / (count - DISCOUNT));
        cost += Feature.TYPED_FREQUENCY.when(edge.kind() == Kind.TYPED) * Math.log((double) count);
      }
    }
    return cost;
  }

  /** The count that a correction needs to be at most so far behind a typed word, errors aside. */
  static long leastRivalCount(long typedCount, double behind, float frequencyWeight) {
    double typedCredit =
        Feature.TYPED_FREQUENCY.weight() * Math.log((double) Math.max(1, typedCount));
    return (long) ((double) typedCount * Math.exp(-(behind + typedCredit) / frequencyWeight));
  }

  /** What the pairs of words inside an edge add to its cost. */
  double within(Edge edge) {
    double cost = 0;
    for (int i = 1; i < edge.words().size(); i++) {
      Pair pair = new Pair(edge.words().get(i - 1), edge.words().get(i), 1);
      cost += Feature.NEIGHBOUR_AFFINITY.weight() * affinity(pair);
    }
    return cost;
  }

  /** What an earlier edge of a path adds to the cost of a later one. */
  double between(Edge earlier, Edge later) {
    int wordsBetween = later.from() - earlier.to();
    if (wordsBetween > 1 || earlier.kind() == Kind.UNKNOWN || later.kind() == Kind.UNKNOWN) {
      return 0;
    }
    int distance = positions[later.from()] - positions[earlier.to() - 1];
    Feature feature = wordsBetween == 0 ? Feature.NEIGHBOUR_AFFINITY : Feature.FAR_AFFINITY;
    return feature.weight()
        * affinity(new Pair(earlier.words().getLast(), later.words().getFirst(), distance));
  }

  /**
   * How much more often two words meet than by chance. It is negative for frequent words that do
   * not.
   */
  private double affinity(Pair pair) {
    long first = counts.count(pair.first());
    long second = counts.count(pair.second());
    if (pair.first().equals(pair.second()) || Math.max(first, second) >= IndexCounts.STOP_WORD) {
      return 0;
    }
    PairCount seen = counts.count(pair);
    double product = (double) first * (double) second;
    double adjacentByChance = product / (double) (counts.words() + 1);
    double nearByChance =
        Math.min(
            product / (double) Math.max(1, counts.documents()), 2 * Pair.WINDOW * adjacentByChance);
    return lift(seen.near(), nearByChance, NEAR_PRIOR)
        + lift(seen.placed(), adjacentByChance, PLACED_PRIOR);
  }

  private static double lift(long seen, double byChance, double prior) {
    return Math.log(((double) seen + prior) / (Math.min(PairCount.CAP, byChance) + prior));
  }

  /** What a whole path adds to the costs of its edges. */
  double overall(boolean corrected, boolean hit) {
    double forHit =
        Feature.HIT.weight() * Math.min(2, words.size() - 1)
            + Feature.UNCHANGED_HIT.when(!corrected);
    return Feature.UNCHANGED.when(!corrected) + (hit && words.size() > 1 ? forHit : 0);
  }
}
