package org.etfsr.opensearch;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.etfsr.host.FieldWarmer;
import org.etfsr.host.FuzzyRequest;
import org.etfsr.host.MatchRequest;
import org.etfsr.host.NodeServices;
import org.etfsr.host.SuggesterKinds;
import org.etfsr.walk.WalkOptions;
import org.jspecify.annotations.Nullable;
import org.opensearch.cluster.service.ClusterService;
import org.opensearch.common.lifecycle.LifecycleComponent;
import org.opensearch.common.settings.ClusterSettings;
import org.opensearch.common.settings.Setting;
import org.opensearch.common.settings.Settings;
import org.opensearch.common.unit.TimeValue;
import org.opensearch.env.Environment;
import org.opensearch.index.IndexModule;
import org.opensearch.index.analysis.TokenFilterFactory;
import org.opensearch.indices.analysis.AnalysisModule.AnalysisProvider;
import org.opensearch.plugins.AnalysisPlugin;
import org.opensearch.plugins.SearchPlugin;
import org.opensearch.threadpool.ExecutorBuilder;
import org.opensearch.threadpool.ScalingExecutorBuilder;
import org.opensearch.threadpool.Scheduler.Cancellable;
import org.opensearch.threadpool.ThreadPool;

/** Registers the parts that a managed service allows: queries, suggesters and token filters. */
public class ManagedPlugin extends CompatPlugin implements SearchPlugin, AnalysisPlugin {
  private static final Setting<Long> MAX_STEPS =
      Setting.longSetting(
          NodeServices.MAX_STEPS,
          WalkOptions.DEFAULT_MAX_STEPS,
          1,
          Setting.Property.NodeScope,
          Setting.Property.Dynamic);

  final BreakerBudget budget = new BreakerBudget();
  final NodeServices node = new NodeServices(budget);
  private volatile @Nullable Cancellable warming;

  /** Called by the node. */
  public ManagedPlugin() {}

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
  public void onIndexModule(IndexModule index) {
    IndexHooks.addTo(index, node);
    index.addSearchOperationListener(new RequestWatcher(node.requests()));
  }

  @Override
  public List<Setting<?>> getSettings() {
    return List.of(MAX_STEPS, IndexHooks.WARM_FIELDS);
  }

  @Override
  public List<ExecutorBuilder<?>> getExecutorBuilders(Settings settings) {
    return List.of(
        new ScalingExecutorBuilder(NodeServices.COMPILE_POOL, 1, 1, TimeValue.timeValueMinutes(1)));
  }

  @Override
  List<Object> start(ClusterService cluster, Environment environment, ThreadPool threads) {
    PluginNode host = new PluginNode(cluster, environment, threads);
    node.start(host);
    ClusterSettings settings = cluster.getClusterSettings();
    node.maxSteps(MAX_STEPS.get(environment.settings()));
    settings.addSettingsUpdateConsumer(MAX_STEPS, node::maxSteps);
    BreakerBudget.onResize(settings, node::onBreakerResized);
    warming =
        threads.scheduleWithFixedDelay(
            node::warm,
            TimeValue.timeValueMillis(FieldWarmer.INTERVAL.toMillis()),
            ThreadPool.Names.GENERIC);
    return List.of(node, host);
  }

  @Override
  public Collection<Class<? extends LifecycleComponent>> getGuiceServiceClasses() {
    return List.of(PluginNode.Injected.class);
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
