package org.etfsr.lucene.index;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.IOSupplier;
import org.etfsr.correct.IndexCounts;
import org.etfsr.correct.MergedCounts;
import org.etfsr.lucene.request.Answer;

/** Counts each thing once for a request. Not thread-safe. */
public abstract class RememberedCounts implements IndexCounts {
  private final Map<String, Long> counts = new HashMap<>();
  private final Map<Pair, PairCount> pairs = new HashMap<>();
  private final Map<List<String>, Long> hits = new HashMap<>();
  private final Map<String, Answer> sizes = new HashMap<>();

  RememberedCounts() {}

  abstract long countWord(String word) throws IOException;

  abstract PairCount countPair(Pair pair) throws IOException;

  abstract long countHits(List<String> all) throws IOException;

  /** The documents that count, and all documents. */
  abstract Answer countDocuments() throws IOException;

  /** The sum of all terms' document frequencies. */
  abstract Answer countPostings() throws IOException;

  @Override
  public final long count(String word) {
    return remembered(counts, word, this::countWord);
  }

  @Override
  public final PairCount count(Pair pair) {
    return remembered(pairs, pair, this::countPair);
  }

  @Override
  public final long hits(List<String> all) {
    return remembered(hits, all, this::countHits);
  }

  @Override
  public final long documents() {
    return remembered(sizes, "documents", it -> countDocuments()).first();
  }

  /** The documents that do not count are taken to be as long as the others. */
  @Override
  public final long words() {
    Answer documents = remembered(sizes, "documents", it -> countDocuments());
    double postings = (double) remembered(sizes, "postings", it -> countPostings()).first();
    return Math.round(
        postings * (double) documents.first() / (double) Math.max(1, documents.second()));
  }

  /** What was counted so far, to be added to the counts of other shards. */
  public final MergedCounts tally() {
    return new MergedCounts(
        documents(), words(), Map.copyOf(counts), Map.copyOf(pairs), Map.copyOf(hits));
  }

  static <K, V> V remembered(Map<K, V> known, K key, IOFunction<K, V> work) {
    V value = known.get(key);
    if (value == null) {
      value = unchecked(() -> work.apply(key));
      known.put(key, value);
    }
    return value;
  }

  static <T> T unchecked(IOSupplier<T> work) {
    try {
      return work.get();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
