package org.etfsr.correct;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.etfsr.correct.IndexCounts.Pair;
import org.etfsr.correct.IndexCounts.PairCount;

/** The counts that one or more shards made for a search. What none of them counted is 0. */
public record MergedCounts(
    long documents,
    long words,
    Map<String, Long> counts,
    Map<Pair, PairCount> pairs,
    Map<List<String>, Long> hits)
    implements IndexCounts {
  public static final MergedCounts EMPTY = new MergedCounts(0, 0, Map.of(), Map.of(), Map.of());

  public MergedCounts plus(MergedCounts other) {
    return new MergedCounts(
        documents + other.documents,
        words + other.words,
        merge(counts, other.counts, Long::sum),
        merge(pairs, other.pairs, PairCount::plus),
        merge(hits, other.hits, Long::sum));
  }

  private static <K, V> Map<K, V> merge(Map<K, V> one, Map<K, V> other, BinaryOperator<V> sum) {
    Map<K, V> both = new HashMap<>(one);
    other.forEach((key, value) -> both.merge(key, value, sum));
    return both;
  }

  @Override
  public long count(String word) {
    return counts.getOrDefault(word, 0L);
  }

  @Override
  public PairCount count(Pair pair) {
    return pairs.getOrDefault(pair, PairCount.NONE);
  }

  @Override
  public long hits(List<String> all) {
    return hits.getOrDefault(all, 0L);
  }
}
