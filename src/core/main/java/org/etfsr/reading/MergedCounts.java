package org.etfsr.reading;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The counts that one or more shards made for a search. What none of them counted is 0. */
public record MergedCounts(
    long documents,
    long words,
    Map<String, Long> counts,
    Map<Pair, Company> pairs,
    Map<Set<String>, Long> hits)
    implements IndexCounts {
  public static final MergedCounts EMPTY = new MergedCounts(0, 0, Map.of(), Map.of(), Map.of());

  /** Copies the counts but for the zeros. */
  public MergedCounts {
    counts = without(counts, 0L);
    pairs = without(pairs, Company.NONE);
    hits = without(hits, 0L);
  }

  private static <K, V> Map<K, V> without(Map<K, V> all, V zero) {
    return all.entrySet().stream()
        .filter(it -> !it.getValue().equals(zero))
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  public static MergedCounts sum(List<MergedCounts> shards) {
    MergedCounts sum =
        new MergedCounts(
            shards.stream().mapToLong(MergedCounts::documents).sum(),
            shards.stream().mapToLong(MergedCounts::words).sum(),
            Map.of(),
            Map.of(),
            Map.of());
    for (MergedCounts shard : shards) {
      shard.counts.forEach((word, count) -> sum.counts.merge(word, count, Long::sum));
      shard.pairs.forEach((pair, company) -> sum.pairs.merge(pair, company, Company::plus));
      shard.hits.forEach((all, count) -> sum.hits.merge(all, count, Long::sum));
    }
    return sum;
  }

  @Override
  public long count(String word) {
    return counts.getOrDefault(word, 0L);
  }

  @Override
  public Company company(Pair pair) {
    return pairs.getOrDefault(pair, Company.NONE);
  }

  @Override
  public long hits(Set<String> all) {
    return hits.getOrDefault(all, 0L);
  }
}
