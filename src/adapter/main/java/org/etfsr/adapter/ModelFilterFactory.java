package org.etfsr.adapter;

import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.analysis.TokenStream;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.index.analysis.TokenFilterFactory;
import org.elasticsearch.indices.analysis.AnalysisModule.AnalysisProvider;
import org.elasticsearch.plugins.AnalysisPlugin;
import org.etfsr.host.ModelFilter;
import org.etfsr.host.NodeServices;
import org.etfsr.lucene.analysis.FilterOptions;

/** Carries a {@link ModelFilter}. */
record ModelFilterFactory(ModelFilter filter) implements TokenFilterFactory {
  static Map<String, AnalysisProvider<TokenFilterFactory>> providers(NodeServices node) {
    Map<String, AnalysisProvider<TokenFilterFactory>> providers = new HashMap<>();
    for (FilterOptions.Kind kind : FilterOptions.Kind.values()) {
      providers.put(
          kind.filterName(),
          AnalysisPlugin.requiresAnalysisSettings(
              (index, environment, name, settings) ->
                  new ModelFilterFactory(ModelFilter.parse(node, kind, name, flat(settings)))));
    }
    return providers;
  }

  static Map<String, String> flat(Settings settings) {
    Map<String, String> flat = new HashMap<>();
    settings.keySet().forEach(key -> flat.put(key, settings.get(key)));
    return flat;
  }

  @Override
  public String name() {
    return filter.name();
  }

  @Override
  public TokenStream create(TokenStream input) {
    return filter.create(input);
  }

  @Override
  public TokenFilterFactory getSynonymFilter() {
    filter.requireWordsKept();
    return IDENTITY_FILTER;
  }
}
