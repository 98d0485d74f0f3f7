package org.etfsr.elasticsearch;

import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.elasticsearch.cluster.node.DiscoveryNodes;
import org.elasticsearch.features.NodeFeature;
import org.elasticsearch.plugins.ActionPlugin;
import org.elasticsearch.plugins.Plugin;
import org.elasticsearch.rest.RestHandler;

/** Registers the routes, as Elasticsearch 9 asks for them. */
public abstract class CompatPlugin extends Plugin implements ActionPlugin {
  CompatPlugin() {}

  @Override
  public Collection<ActionHandler> getActions() {
    return List.of(
        new ActionHandler(NodeReportsAction.STATS, NodeReportsAction.Stats.class),
        new ActionHandler(NodeReportsAction.RELOAD, NodeReportsAction.Reload.class));
  }

  @Override
  public Collection<RestHandler> getRestHandlers(
      RestHandlersServices services,
      Supplier<DiscoveryNodes> nodes,
      Predicate<NodeFeature> features) {
    return RestNodeReports.all();
  }
}
