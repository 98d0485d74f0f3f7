package org.etfsr.adapter;

import java.nio.file.Path;
import org.apache.lucene.search.Query;
import org.elasticsearch.cluster.metadata.IndexMetadata;
import org.elasticsearch.cluster.metadata.Metadata;
import org.elasticsearch.common.breaker.CircuitBreaker;
import org.elasticsearch.common.breaker.NoopCircuitBreaker;
import org.elasticsearch.env.Environment;
import org.elasticsearch.index.Index;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.jspecify.annotations.Nullable;

/** Calls that Elasticsearch spells in its own way. */
final class HostCalls {
  private HostCalls() {}

  static Path configFolder(Environment environment) {
    return environment.configDir();
  }

  static @Nullable IndexMetadata findIndex(Metadata metadata, Index index) {
    return CompatCalls.findIndex(metadata, index);
  }

  /** It serves only until the node hands over the real breaker. */
  static CircuitBreaker unregisteredBreaker() {
    return new NoopCircuitBreaker(BreakerBudget.NAME);
  }

  /** Elasticsearch hides documents in the reader, so the query needs no wrapper. */
  static Query explainable(Query query, SearchExecutionContext context) {
    return query;
  }

  static String typeForClients(SuggesterKind<?> kind) {
    return kind.stockName();
  }
}
