package org.etfsr.opensearch;

import java.nio.file.Path;
import java.util.concurrent.Executor;
import org.apache.lucene.util.SetOnce;
import org.etfsr.host.ModelBreaker;
import org.etfsr.host.NodeServices;
import org.jspecify.annotations.Nullable;
import org.opensearch.OpenSearchStatusException;
import org.opensearch.cluster.metadata.IndexMetadata;
import org.opensearch.cluster.node.DiscoveryNode;
import org.opensearch.cluster.service.ClusterService;
import org.opensearch.common.inject.Inject;
import org.opensearch.common.lifecycle.AbstractLifecycleComponent;
import org.opensearch.core.common.breaker.CircuitBreaker;
import org.opensearch.core.index.Index;
import org.opensearch.core.rest.RestStatus;
import org.opensearch.env.Environment;
import org.opensearch.index.IndexService;
import org.opensearch.index.shard.IndexShard;
import org.opensearch.indices.IndicesService;
import org.opensearch.threadpool.ThreadPool;

/** What OpenSearch gives a plugin, as a {@link NodeServices.Node}. */
public final class PluginNode implements NodeServices.Node {
  private final ClusterService cluster;
  private final Environment environment;
  final ThreadPool threads;
  private final SetOnce<IndicesService> indices = new SetOnce<>();

  PluginNode(ClusterService cluster, Environment environment, ThreadPool threads) {
    this.cluster = cluster;
    this.environment = environment;
    this.threads = threads;
  }

  /** OpenSearch hands out its indices only by injection, into a component that it makes itself. */
  public static final class Injected extends AbstractLifecycleComponent {
    @Inject
    public Injected(PluginNode node, IndicesService indices) {
      node.indices.trySet(indices);
    }

    @Override
    protected void doStart() {}

    @Override
    protected void doStop() {}

    @Override
    protected void doClose() {}
  }

  @Override
  public String name() {
    return cluster.getNodeName();
  }

  @Override
  public Path configFolder() {
    return CompatCalls.configFolder(environment);
  }

  @Override
  public Path dataFolder() {
    return environment.dataFiles()[0];
  }

  @Override
  public boolean usesModels() {
    return DiscoveryNode.isDataNode(environment.settings())
        || DiscoveryNode.isIngestNode(environment.settings());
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
    return cluster.state().metadata().index(index);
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
    return new OpenSearchStatusException(message, RestStatus.SERVICE_UNAVAILABLE);
  }
}
