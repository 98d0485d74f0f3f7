package org.etfsr.adapter;

import java.util.List;
import java.util.Map;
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

/** Registers the parts that a managed service allows: queries, suggesters and token filters. */
public class ManagedPlugin extends HostPlugin implements SearchPlugin, AnalysisPlugin {

  /** Called by the node. */
  public ManagedPlugin() {}

  @Override
  public List<QuerySpec<?>> getQueries() {
    return List.of(
        new QuerySpec<>(
            EtfsrQueryBuilder.NAME,
            in -> new EtfsrQueryBuilder(node, in),
            parser -> EtfsrQueryBuilder.fromXContent(node, parser)),
        new QuerySpec<>(
            EtfsrFuzzyQueryBuilder.NAME,
            in -> new EtfsrFuzzyQueryBuilder(node, in),
            parser -> EtfsrFuzzyQueryBuilder.fromXContent(node, parser)),
        new QuerySpec<>(
            EtfsrMatchQueryBuilder.NAME,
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
    return ModelFilter.providers(node);
  }

  @Override
  public void onIndexModule(IndexModule index) {
    IndexHooks.addTo(index, node);
    index.addSearchOperationListener(node.requests());
  }

  @Override
  public List<Setting<?>> getSettings() {
    return List.of(NodeServices.MAX_STEPS, FieldWarmer.SETTING);
  }

  @Override
  public List<ExecutorBuilder<?>> getExecutorBuilders(Settings settings) {
    return List.of(poolOfOneThread(NodeServices.COMPILE_POOL, TimeValue.timeValueMinutes(1)));
  }

  @Override
  public void close() {
    node.close();
  }
}
