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
  private final Feature.Prices prices;
  private final int[] positions;

  QueryLanguageModel(
      List<TypedWord> words, IndexCounts counts, float frequencyWeight, Feature.Prices prices) {
    this.prices = prices;
    this.words = words;
    this.counts = counts;
    this.frequencyWeight = frequencyWeight;
    positions = new int[words.size()];
    Arrays.setAll(positions, i -> i == 0 ? 0 : positions[i - 1] + words.get(i).gap());
  }

  /** What an edge costs before any context. */
  double alone(Edge edge) {
    double cost = edge.cost(prices);
    for (int i = 0; i < edge.words().size() && edge.kind() != Kind.UNKNOWN; i++) {
      cost += ofWord(Math.max(1, counts.count(edge.words().get(i))), edge.kind() == Kind.TYPED);
    }
    return cost;
  }

  private double ofWord(long count, boolean typed) {
    if (count >= IndexCounts.STOP_WORD) {
      return prices.of(Feature.STOP_WORD, 1);
    }
    double rarity = Math.log((double) (counts.words() + 1) / (count - DISCOUNT));
    double cost = prices.of(Feature.RARITY, frequencyWeight * rarity);
    return !typed
        ? cost
        : cost
            + prices.of(Feature.TYPED_FREQUENCY, Math.log((double) count))
            + prices.of(Feature.TYPED_RARE, count <= Doubts.RARE ? 1 : 0);
  }

  /** The count that a correction needs to be at most so far behind a typed word, errors aside. */
  long leastRivalCount(String typed, double behind) {
    double count = (double) counts.count(typed);
    double credit = prices.of(Feature.TYPED_FREQUENCY, Math.log(Math.max(1, count)));
    return (long)
        (count * Math.exp(-(behind + credit) / prices.of(Feature.RARITY, frequencyWeight)));
  }

  /** What the pairs of words inside an edge add to its cost. */
  double within(Edge edge) {
    double cost = 0;
    for (int i = 1; i < edge.words().size(); i++) {
      Pair pair = new Pair(edge.words().get(i - 1), edge.words().get(i), 1);
      cost += affinity(pair, Feature.PARTS_AFFINITY, Feature.PARTS_APART);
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
    Pair pair = new Pair(earlier.words().getLast(), later.words().getFirst(), distance);
    return wordsBetween == 0
        ? affinity(pair, Feature.NEIGHBOUR_AFFINITY, Feature.NEIGHBOUR_APART)
        : affinity(pair, Feature.FAR_AFFINITY, Feature.FAR_APART);
  }

  /** Prices how much more often two words meet than by chance. */
  private double affinity(Pair pair, Feature affinity, Feature apart) {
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
    double lift =
        lift(seen.placed(), adjacentByChance, PLACED_PRIOR)
            + lift(seen.near(), nearByChance, NEAR_PRIOR);
    return prices.of(affinity, lift) + prices.of(apart, seen.near() == 0 ? 1 : 0);
  }

  private static double lift(long seen, double byChance, double prior) {
    return Math.log(((double) seen + prior) / (Math.min(PairCount.CAP, byChance) + prior));
  }

  /** What a whole path adds to the costs of its edges. */
  double overall(boolean corrected, boolean hit) {
    return prices.of(Feature.UNCHANGED, corrected ? 0 : 1)
        + prices.of(Feature.HIT, hit ? Math.min(2, words.size() - 1) : 0);
  }

  /** The most by which {@link #overall} can differ between two paths. */
  double overallRange() {
    return Math.abs(overall(false, false)) + Math.abs(overall(true, true));
  }

  /** The cost of a whole reading. */
  double of(Reading reading) {
    double cost = overall(reading.isCorrection(), reading.hit());
    List<Edge> edges = reading.edges();
    for (int i = 0; i < edges.size(); i++) {
      cost += alone(edges.get(i)) + within(edges.get(i));
      for (Edge earlier : edges.subList(0, i)) {
        cost += between(earlier, edges.get(i));
      }
    }
    return cost;
  }
}
