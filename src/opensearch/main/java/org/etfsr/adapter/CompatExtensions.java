package org.etfsr.adapter;

import java.util.List;
import java.util.function.Supplier;
import org.opensearch.action.ActionRequest;
import org.opensearch.cluster.metadata.IndexNameExpressionResolver;
import org.opensearch.cluster.node.DiscoveryNodes;
import org.opensearch.common.settings.ClusterSettings;
import org.opensearch.common.settings.IndexScopedSettings;
import org.opensearch.common.settings.Settings;
import org.opensearch.common.settings.SettingsFilter;
import org.opensearch.core.action.ActionResponse;
import org.opensearch.ingest.Processor;
import org.opensearch.plugins.ActionPlugin;
import org.opensearch.rest.RestController;
import org.opensearch.rest.RestHandler;

/** The ingest processor and the routes, as both versions of OpenSearch ask for them. */
public interface CompatExtensions extends ActionPlugin {
  static Processor.Factory processorFactory(NodeServices node) {
    return (factories, tag, description, config) ->
        new SuggestProcessor(node, tag, description, config);
  }

  @Override
  default List<ActionHandler<? extends ActionRequest, ? extends ActionResponse>> getActions() {
    return List.of(
        new ActionHandler<>(NodeReportsAction.STATS, NodeReportsAction.Stats.class),
        new ActionHandler<>(NodeReportsAction.RELOAD, NodeReportsAction.Reload.class));
  }

  @Override
  default List<RestHandler> getRestHandlers(
      Settings settings,
      RestController controller,
      ClusterSettings clusterSettings,
      IndexScopedSettings indexSettings,
      SettingsFilter filter,
      IndexNameExpressionResolver resolver,
      Supplier<DiscoveryNodes> nodes) {
    return RestNodeReports.all();
  }
}
