package org.etfsr.lucene;

import java.io.IOException;
import org.apache.lucene.index.Terms;
import org.apache.lucene.util.BytesRef;
import org.etfsr.Internal;
import org.jspecify.annotations.Nullable;

/**
 * What one clause tells the other shards of a search, and learns from them.
 *
 * <p>Under {@code dfs_query_then_fetch} a clause is rewritten twice. The first rewrite fills a
 * {@link ShardReport} with the terms and counts that it meets. The second reads the {@link
 * ShardTotals}, so every shard ranks a word's corrections as one large shard would.
 */
@Internal
public interface OtherShards {
  /** For a shard that is searched by its own terms and counts alone. */
  OtherShards NONE = new OtherShards() {};

  /** Whether this rewrite is reported. It should then also count what other shards may need. */
  default boolean areListening() {
    return false;
  }

  /** Notes a term of this shard's that the clause may match. */
  default void report(String field, BytesRef term) throws IOException {}

  /** The terms that other shards reported, with their frequencies there. Null if there is none. */
  default @Nullable Terms terms(String field) throws IOException {
    return null;
  }

  /**
   * Reports a count, or gives its sum over all shards. That is this shard's own count until the
   * sums are known, and if no shard reported any.
   *
   * @param key says what was counted, by a string that is the same on every node
   */
  default long total(Object key, long own) throws IOException {
    return own;
  }
}
