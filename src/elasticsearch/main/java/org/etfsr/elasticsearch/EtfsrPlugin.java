package org.etfsr.elasticsearch;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.elasticsearch.common.breaker.CircuitBreaker;
import org.elasticsearch.common.settings.ClusterSettings;
import org.elasticsearch.common.settings.Setting;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.core.TimeValue;
import org.elasticsearch.index.IndexModule;
import org.elasticsearch.index.analysis.TokenFilterFactory;
import org.elasticsearch.indices.analysis.AnalysisModule.AnalysisProvider;
import org.elasticsearch.indices.breaker.BreakerSettings;
import org.elasticsearch.ingest.Processor;
import org.elasticsearch.plugins.AnalysisPlugin;
import org.elasticsearch.plugins.CircuitBreakerPlugin;
import org.elasticsearch.plugins.IngestPlugin;
import org.elasticsearch.plugins.SearchPlugin;
import org.elasticsearch.threadpool.ExecutorBuilder;
import org.elasticsearch.threadpool.ScalingExecutorBuilder;
import org.elasticsearch.threadpool.Scheduler.Cancellable;
import org.elasticsearch.threadpool.ThreadPool;
import org.etfsr.host.Breaker;
import org.etfsr.host.FieldWarmer;
import org.etfsr.host.FuzzyRequest;
import org.etfsr.host.MatchRequest;
import org.etfsr.host.NodeServices;
import org.etfsr.host.SuggesterKinds;
import org.etfsr.host.TextProcessor;
import org.etfsr.walk.WalkOptions;
import org.jspecify.annotations.Nullable;

/** Registers etfsr's parts with a node. */
public final class EtfsrPlugin extends CompatPlugin
    implements SearchPlugin, AnalysisPlugin, IngestPlugin, CircuitBreakerPlugin {
  private static final Setting<Long> MAX_STEPS =
      Setting.longSetting(
          NodeServices.MAX_STEPS,
          WalkOptions.DEFAULT_MAX_STEPS,
          1,
          Setting.Property.NodeScope,
          Setting.Property.Dynamic);

  private final BreakerBudget budget = new BreakerBudget();
  private final NodeServices node = new NodeServices(budget);
  private volatile @Nullable Cancellable warming;

  /** Called by the node. */
  public EtfsrPlugin() {}

  @Override
  public List<QuerySpec<?>> getQueries() {
    return List.of(
        new QuerySpec<>(
            FuzzyRequest.NAME,
            in -> new EtfsrFuzzyQueryBuilder(node, in),
            parser -> EtfsrFuzzyQueryBuilder.fromXContent(node, parser)),
        new QuerySpec<>(
            MatchRequest.NAME,
            in -> new EtfsrMatchQueryBuilder(node, in),
            parser -> EtfsrMatchQueryBuilder.fromXContent(node, parser)));
  }

  @Override
  public List<SuggesterSpec<?>> getSuggesters() {
    return SuggesterKinds.ALL.stream()
        .<SuggesterSpec<?>>map(kind -> EtfsrSuggestionBuilder.spec(node, kind))
        .toList();
  }

  @Override
  public Map<String, AnalysisProvider<TokenFilterFactory>> getTokenFilters() {
    return ModelFilterFactory.providers(node);
  }

  @Override
  public Map<String, Processor.Factory> getProcessors(Processor.Parameters parameters) {
    return Map.of(TextProcessor.TYPE, CompatCalls.processorFactory(node));
  }

  @Override
  public void onIndexModule(IndexModule index) {
    IndexHooks.addTo(index, node);
    index.addSearchOperationListener(new RequestWatcher(node.requests()));
  }

  @Override
  public List<Setting<?>> getSettings() {
    return List.of(MAX_STEPS, IndexHooks.WARM_FIELDS);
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

  @Override
  public List<ExecutorBuilder<?>> getExecutorBuilders(Settings settings) {
    return List.of(
        new ScalingExecutorBuilder(
            NodeServices.COMPILE_POOL, 1, 1, TimeValue.timeValueMinutes(1), true));
  }

  @Override
  public Collection<?> createComponents(PluginServices services) {
    node.start(new PluginNode(services));
    ClusterSettings settings = services.clusterService().getClusterSettings();
    settings.initializeAndWatch(MAX_STEPS, node::maxSteps);
    BreakerBudget.onResize(settings, node::onBreakerResized);
    ThreadPool threads = services.threadPool();
    warming =
        threads.scheduleWithFixedDelay(
            node::warm,
            TimeValue.timeValueMillis(FieldWarmer.INTERVAL.toMillis()),
            threads.generic());
    return List.of(node);
  }

  @Override
  public void close() {
    Cancellable started = warming;
    if (started != null) {
      started.cancel();
    }
    node.close();
  }
}
