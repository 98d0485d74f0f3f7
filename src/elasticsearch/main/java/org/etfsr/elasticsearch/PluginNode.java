package org.etfsr.elasticsearch;

import java.nio.file.Path;
import java.util.concurrent.Executor;
import org.elasticsearch.ElasticsearchStatusException;
import org.elasticsearch.cluster.metadata.IndexMetadata;
import org.elasticsearch.cluster.node.DiscoveryNode;
import org.elasticsearch.common.breaker.CircuitBreaker;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.index.Index;
import org.elasticsearch.index.IndexService;
import org.elasticsearch.index.shard.IndexShard;
import org.elasticsearch.plugins.Plugin.PluginServices;
import org.elasticsearch.rest.RestStatus;
import org.etfsr.host.ModelBreaker;
import org.etfsr.host.NodeServices;
import org.jspecify.annotations.Nullable;

/** What Elasticsearch gives a plugin, as a {@link NodeServices.Node}. */
record PluginNode(PluginServices services) implements NodeServices.Node {
  @Override
  public String name() {
    return services.clusterService().getNodeName();
  }

  @Override
  public Path configFolder() {
    return services.environment().configDir();
  }

  @Override
  public Path dataFolder() {
    return services.environment().dataDirs()[0];
  }

  @Override
  public boolean usesModels() {
    Settings own = services.environment().settings();
    return DiscoveryNode.canContainData(own) || DiscoveryNode.isIngestNode(own);
  }

  @Override
  public Executor pool(String name) {
    return services.threadPool().executor(name);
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
    return services.indicesService().getCircuitBreakerService().getBreaker(name);
  }

  /** Null if the cluster has no such index. It must not be called while a state is applied. */
  @Nullable IndexMetadata metadataOf(Index index) {
    return CompatCalls.findIndex(services.clusterService().state().metadata(), index);
  }

  @Override
  public void clearRequestCache() {
    for (IndexService index : services.indicesService()) {
      for (IndexShard shard : index) {
        services.indicesService().clearIndexShardCache(shard.shardId(), false, false, true);
      }
    }
  }

  @Override
  public RuntimeException unavailable(String message) {
    return new ElasticsearchStatusException(message, RestStatus.SERVICE_UNAVAILABLE);
  }
}
