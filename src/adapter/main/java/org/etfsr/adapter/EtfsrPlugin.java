package org.etfsr.adapter;

import java.util.List;
import java.util.Map;
import org.elasticsearch.action.support.ActionFilter;
import org.elasticsearch.common.breaker.CircuitBreaker;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.indices.breaker.BreakerSettings;
import org.elasticsearch.ingest.Processor;
import org.elasticsearch.plugins.CircuitBreakerPlugin;
import org.elasticsearch.plugins.IngestPlugin;

/**
 * Adds the parts that only a cluster of one's own allows: the routes, the action filter, the ingest
 * processor and the breaker.
 */
public final class EtfsrPlugin extends ManagedPlugin
    implements CompatExtensions, IngestPlugin, CircuitBreakerPlugin {
  /** Called by the node. */
  public EtfsrPlugin() {}

  @Override
  public Map<String, Processor.Factory> getProcessors(Processor.Parameters parameters) {
    return Map.of(SuggestProcessor.TYPE, CompatExtensions.processorFactory(node));
  }

  @Override
  public List<ActionFilter> getActionFilters() {
    return List.of(new CurrentRequestFilter(node));
  }

  @Override
  public Settings additionalSettings() {
    return Settings.builder().loadFromMap(BreakerBudget.DEFAULTS).build();
  }

  @Override
  public BreakerSettings getCircuitBreaker(Settings settings) {
    return BreakerBudget.breakerSettings(settings);
  }

  @Override
  public void setCircuitBreaker(CircuitBreaker breaker) {
    node.breaker.chargeTo(breaker);
  }
}
