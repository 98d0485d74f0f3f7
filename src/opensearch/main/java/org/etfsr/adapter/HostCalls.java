package org.etfsr.adapter;

import java.nio.file.Path;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;
import org.opensearch.cluster.metadata.IndexMetadata;
import org.opensearch.cluster.metadata.Metadata;
import org.opensearch.core.common.breaker.CircuitBreaker;
import org.opensearch.core.index.Index;
import org.opensearch.env.Environment;
import org.opensearch.index.query.QueryShardContext;

/** Calls that OpenSearch spells in its own way. */
final class HostCalls {
  private HostCalls() {}

  static Path configFolder(Environment environment) {
    return CompatCalls.configFolder(environment);
  }

  static @Nullable IndexMetadata findIndex(Metadata metadata, Index index) {
    return metadata.index(index);
  }

  /** A managed service registers no breaker for a plugin, so one that stands alone serves there. */
  static CircuitBreaker unregisteredBreaker() {
    return new UnregisteredBreaker();
  }

  /**
   * The security plugin hides documents from a search by a further clause. For {@code _validate} it
   * hides them in the reader.
   */
  static Query explainable(Query query, QueryShardContext context) {
    return context.validate() ? query : HighlightableQuery.discreet(query);
  }

  /**
   * Version 2 of the Java client demands a document in each completion. Ours are words with counts,
   * as terms are.
   */
  static String typeForClients(SuggesterKind<?> kind) {
    return kind.repliesWithCounts() ? SuggesterKinds.TERM.stockName() : kind.stockName();
  }
}
