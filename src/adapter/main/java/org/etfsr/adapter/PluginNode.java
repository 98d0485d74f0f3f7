package org.etfsr.adapter;

import java.util.function.Supplier;
import org.elasticsearch.cluster.node.DiscoveryNode;
import org.elasticsearch.cluster.service.ClusterService;
import org.elasticsearch.common.breaker.CircuitBreaker;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.common.util.concurrent.ThreadContext;
import org.elasticsearch.env.Environment;
import org.elasticsearch.index.IndexService;
import org.elasticsearch.index.shard.IndexShard;
import org.elasticsearch.indices.IndicesService;
import org.elasticsearch.threadpool.ThreadPool;
import org.etfsr.host.ModelBreaker;

/** What the host gives a plugin. OpenSearch has its indices only after the plugin has started. */
record PluginNode(
    ClusterService cluster,
    Environment environment,
    ThreadPool threads,
    Supplier<IndicesService> indices)
    implements ModelBreaker {
  ThreadContext threadContext() {
    return threads.getThreadContext();
  }

  /** Whether it holds data or runs ingest pipelines. */
  boolean usesModels() {
    Settings own = environment.settings();
    return DiscoveryNode.canContainData(own) || DiscoveryNode.isIngestNode(own);
  }

  /**
   * Throws the host's own error if the heap cannot take so many more bytes. The parent breaker
   * looks at the real heap on any charge, even of nothing.
   */
  void requireRoom(long bytes) {
    CircuitBreaker requests = breaker(CircuitBreaker.REQUEST);
    requests.addEstimateBytesAndMaybeBreak(bytes, "etfsr terms");
    requests.addWithoutBreaking(-bytes);
  }

  @Override
  public long room() {
    CircuitBreaker breaker = breaker(CircuitBreaker.FIELDDATA);
    // A negative limit means that there is none.
    return breaker.getLimit() < 0 || breaker.getOverhead() == 0
        ? Long.MAX_VALUE
        : (long) ((double) breaker.getLimit() / breaker.getOverhead()) - breaker.getUsed();
  }

  @Override
  public void charge(long bytes) {
    breaker(CircuitBreaker.FIELDDATA).addWithoutBreaking(bytes);
  }

  private CircuitBreaker breaker(String name) {
    return indices.get().getCircuitBreakerService().getBreaker(name);
  }

  void clearRequestCache() {
    for (IndexService index : indices.get()) {
      for (IndexShard shard : index) {
        indices.get().clearIndexShardCache(shard.shardId(), false, false, true);
      }
    }
  }
}
