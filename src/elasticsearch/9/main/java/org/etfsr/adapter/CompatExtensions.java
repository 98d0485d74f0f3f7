package org.etfsr.adapter;

import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.elasticsearch.cluster.node.DiscoveryNodes;
import org.elasticsearch.features.NodeFeature;
import org.elasticsearch.ingest.Processor;
import org.elasticsearch.plugins.ActionPlugin;
import org.elasticsearch.rest.RestHandler;

/** The ingest processor and the routes, as Elasticsearch 9 asks for them. */
public interface CompatExtensions extends ActionPlugin {
  static Processor.Factory processorFactory(NodeServices node) {
    return (factories, tag, description, config, project) ->
        new SuggestProcessor(node, tag, description, config);
  }

  @Override
  default Collection<ActionHandler> getActions() {
    return List.of(
        new ActionHandler(NodeReportsAction.STATS, NodeReportsAction.Stats.class),
        new ActionHandler(NodeReportsAction.RELOAD, NodeReportsAction.Reload.class));
  }

  @Override
  default Collection<RestHandler> getRestHandlers(
      RestHandlersServices services,
      Supplier<DiscoveryNodes> nodes,
      Predicate<NodeFeature> features) {
    return RestNodeReports.all();
  }
}
