package org.etfsr.adapter;

import java.util.List;
import java.util.Map;
import org.elasticsearch.common.settings.ClusterSettings;
import org.elasticsearch.common.settings.Setting;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.core.TimeValue;
import org.elasticsearch.index.IndexModule;
import org.elasticsearch.index.analysis.TokenFilterFactory;
import org.elasticsearch.indices.analysis.AnalysisModule.AnalysisProvider;
import org.elasticsearch.plugins.AnalysisPlugin;
import org.elasticsearch.plugins.SearchPlugin;
import org.elasticsearch.search.fetch.FetchSubPhase;
import org.elasticsearch.threadpool.ExecutorBuilder;
import org.elasticsearch.threadpool.Scheduler.Cancellable;
import org.etfsr.host.EtfsrRequest;
import org.etfsr.host.FieldWarmer;
import org.etfsr.host.FuzzyRequest;
import org.etfsr.host.MatchRequest;
import org.etfsr.host.NodeServices;
import org.etfsr.host.SuggesterKinds;
import org.etfsr.walk.WalkOptions;
import org.jspecify.annotations.Nullable;

/** Registers the parts that a managed service allows: queries, suggesters and token filters. */
public class ManagedPlugin extends HostPlugin implements SearchPlugin, AnalysisPlugin {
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
            EtfsrRequest.NAME,
            in -> new EtfsrQueryBuilder(node, in),
            parser -> EtfsrQueryBuilder.fromXContent(node, parser)),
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
  public List<AggregationSpec> getAggregations() {
    return List.of(CountingAggregationBuilder.spec(node));
  }

  @Override
  public List<FetchSubPhase> getFetchSubPhases(FetchPhaseConstructionContext context) {
    return HostRoles.fetchPhases(node);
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
    return List.of(poolOfOneThread(NodeServices.COMPILE_POOL, TimeValue.timeValueMinutes(1)));
  }

  @Override
  NodeServices start(PluginNode host) {
    node.start(host);
    ClusterSettings settings = host.cluster().getClusterSettings();
    node.maxSteps(MAX_STEPS.get(host.environment().settings()));
    settings.addSettingsUpdateConsumer(MAX_STEPS, node::maxSteps);
    BreakerBudget.onResize(settings, node::onBreakerResized);
    warming =
        repeat(
            node::warm, TimeValue.timeValueMillis(FieldWarmer.INTERVAL.toMillis()), host.threads());
    return node;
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
