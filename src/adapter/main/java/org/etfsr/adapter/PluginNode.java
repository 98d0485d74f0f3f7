package org.etfsr.adapter;

import java.nio.file.Path;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.elasticsearch.ElasticsearchStatusException;
import org.elasticsearch.cluster.metadata.IndexMetadata;
import org.elasticsearch.cluster.node.DiscoveryNode;
import org.elasticsearch.cluster.service.ClusterService;
import org.elasticsearch.common.breaker.CircuitBreaker;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.common.util.concurrent.ThreadContext;
import org.elasticsearch.env.Environment;
import org.elasticsearch.index.Index;
import org.elasticsearch.index.IndexService;
import org.elasticsearch.index.shard.IndexShard;
import org.elasticsearch.indices.IndicesService;
import org.elasticsearch.rest.RestStatus;
import org.elasticsearch.threadpool.ThreadPool;
import org.etfsr.host.ModelBreaker;
import org.etfsr.host.NodeServices;
import org.jspecify.annotations.Nullable;

/**
 * What the host gives a plugin, as a {@link NodeServices.Node}. OpenSearch has its indices only
 * after the plugin has started.
 */
record PluginNode(
    ClusterService cluster,
    Environment environment,
    ThreadPool threads,
    Supplier<IndicesService> indices)
    implements NodeServices.Node {
  ThreadContext threadContext() {
    return threads.getThreadContext();
  }

  @Override
  public String name() {
    return cluster.getNodeName();
  }

  @Override
  public Path configFolder() {
    return HostCalls.configFolder(environment);
  }

  @Override
  public Path dataFolder() {
    return environment.dataDirs()[0];
  }

  @Override
  public boolean usesModels() {
    Settings own = environment.settings();
    return DiscoveryNode.canContainData(own) || DiscoveryNode.isIngestNode(own);
  }

  @Override
  public Executor pool(String name) {
    return threads.executor(name);
  }

  /** The parent breaker looks at the real heap on any charge, even of nothing. */
  @Override
  public void requireRoom(long bytes) {
    CircuitBreaker requests = breaker(CircuitBreaker.REQUEST);
    requests.addEstimateBytesAndMaybeBreak(bytes, "etfsr terms");
    requests.addWithoutBreaking(-bytes);
  }

  @Override
  public ModelBreaker modelBreaker() {
    return new ModelBreaker() {
      @Override
      public long room() {
        CircuitBreaker breaker = breaker(CircuitBreaker.FIELDDATA);
        return ModelBreaker.room(breaker.getLimit(), breaker.getOverhead(), breaker.getUsed());
      }

      @Override
      public void charge(long bytes) {
        breaker(CircuitBreaker.FIELDDATA).addWithoutBreaking(bytes);
      }
    };
  }

  private CircuitBreaker breaker(String name) {
    return indices.get().getCircuitBreakerService().getBreaker(name);
  }

  /** Null if the cluster has no such index. It must not be called while a state is applied. */
  @Nullable IndexMetadata metadataOf(Index index) {
    return HostCalls.findIndex(cluster.state().metadata(), index);
  }

  @Override
  public void clearRequestCache() {
    for (IndexService index : indices.get()) {
      for (IndexShard shard : index) {
        indices.get().clearIndexShardCache(shard.shardId(), false, false, true);
      }
    }
  }

  @Override
  public RuntimeException unavailable(String message) {
    return new ElasticsearchStatusException(message, RestStatus.SERVICE_UNAVAILABLE);
  }
}
