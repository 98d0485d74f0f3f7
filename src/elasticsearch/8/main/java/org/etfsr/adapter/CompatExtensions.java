package org.etfsr.adapter;

import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.elasticsearch.action.ActionRequest;
import org.elasticsearch.action.ActionResponse;
import org.elasticsearch.cluster.metadata.IndexNameExpressionResolver;
import org.elasticsearch.cluster.node.DiscoveryNodes;
import org.elasticsearch.common.io.stream.NamedWriteableRegistry;
import org.elasticsearch.common.settings.ClusterSettings;
import org.elasticsearch.common.settings.IndexScopedSettings;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.common.settings.SettingsFilter;
import org.elasticsearch.features.NodeFeature;
import org.elasticsearch.ingest.Processor;
import org.elasticsearch.plugins.ActionPlugin;
import org.elasticsearch.rest.RestController;
import org.elasticsearch.rest.RestHandler;

/** The ingest processor and the routes, as Elasticsearch 8 asks for them. */
public interface CompatExtensions extends ActionPlugin {
  static Processor.Factory processorFactory(NodeServices node) {
    return (factories, tag, description, config) ->
        new SuggestProcessor(node, tag, description, config);
  }

  @Override
  default Collection<ActionHandler<? extends ActionRequest, ? extends ActionResponse>>
      getActions() {
    return List.of(
        new ActionHandler<>(NodeReportsAction.STATS, NodeReportsAction.Stats.class),
        new ActionHandler<>(NodeReportsAction.RELOAD, NodeReportsAction.Reload.class));
  }

  @Override
  default Collection<RestHandler> getRestHandlers(
      Settings settings,
      NamedWriteableRegistry registry,
      RestController controller,
      ClusterSettings clusterSettings,
      IndexScopedSettings indexSettings,
      SettingsFilter filter,
      IndexNameExpressionResolver resolver,
      Supplier<DiscoveryNodes> nodes,
      Predicate<NodeFeature> features) {
    return RestNodeReports.all();
  }
}
