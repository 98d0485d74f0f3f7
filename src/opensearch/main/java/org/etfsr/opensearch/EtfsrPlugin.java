package org.etfsr.opensearch;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.etfsr.host.Breaker;
import org.etfsr.host.NodeServices;
import org.etfsr.host.TextProcessor;
import org.opensearch.action.ActionRequest;
import org.opensearch.cluster.metadata.IndexNameExpressionResolver;
import org.opensearch.cluster.node.DiscoveryNodes;
import org.opensearch.common.settings.ClusterSettings;
import org.opensearch.common.settings.IndexScopedSettings;
import org.opensearch.common.settings.Settings;
import org.opensearch.common.settings.SettingsFilter;
import org.opensearch.core.action.ActionResponse;
import org.opensearch.core.common.breaker.CircuitBreaker;
import org.opensearch.indices.breaker.BreakerSettings;
import org.opensearch.ingest.Processor;
import org.opensearch.plugins.ActionPlugin;
import org.opensearch.plugins.CircuitBreakerPlugin;
import org.opensearch.plugins.IngestPlugin;
import org.opensearch.rest.RestController;
import org.opensearch.rest.RestHandler;
import org.opensearch.rest.RestRequest;

/**
 * Adds the parts that only a cluster of one's own allows: the routes, the ingest processor and the
 * breaker.
 */
public final class EtfsrPlugin extends ManagedPlugin
    implements ActionPlugin, IngestPlugin, CircuitBreakerPlugin {
  /** Called by the node. */
  public EtfsrPlugin() {}

  @Override
  public Map<String, Processor.Factory> getProcessors(Processor.Parameters parameters) {
    return Map.of(
        TextProcessor.TYPE,
        (factories, tag, description, config) ->
            new SuggestProcessor(node, tag, description, config));
  }

  @Override
  public List<ActionHandler<? extends ActionRequest, ? extends ActionResponse>> getActions() {
    return List.of(
        new ActionHandler<>(NodeReportsAction.STATS, NodeReportsAction.Stats.class),
        new ActionHandler<>(NodeReportsAction.RELOAD, NodeReportsAction.Reload.class));
  }

  @Override
  public List<RestHandler> getRestHandlers(
      Settings settings,
      RestController controller,
      ClusterSettings clusterSettings,
      IndexScopedSettings indexSettings,
      SettingsFilter filter,
      IndexNameExpressionResolver resolver,
      Supplier<DiscoveryNodes> nodes) {
    return List.of(
        new RestNodeReports(
            RestRequest.Method.GET, NodeServices.STATS_ROUTE, NodeReportsAction.STATS),
        new RestNodeReports(
            RestRequest.Method.POST, NodeServices.RELOAD_ROUTE, NodeReportsAction.RELOAD));
  }

  @Override
  public Settings additionalSettings() {
    return Settings.builder().loadFromMap(Breaker.DEFAULTS).build();
  }

  @Override
  public BreakerSettings getCircuitBreaker(Settings settings) {
    return BreakerBudget.breakerSettings(settings);
  }

  @Override
  public void setCircuitBreaker(CircuitBreaker breaker) {
    budget.chargeTo(breaker);
  }
}
