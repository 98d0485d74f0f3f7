package org.etfsr.adapter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.TokenStream;
import org.elasticsearch.cluster.metadata.IndexMetadata;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.index.Index;
import org.elasticsearch.index.analysis.TokenFilterFactory;
import org.elasticsearch.indices.analysis.AnalysisModule.AnalysisProvider;
import org.elasticsearch.plugins.AnalysisPlugin;
import org.etfsr.host.NodeModels;
import org.etfsr.host.NodeThreads;
import org.etfsr.lucene.analysis.FilterOptions;
import org.etfsr.lucene.analysis.FilterOptions.Kind;
import org.etfsr.lucene.analysis.RecentRewrites;
import org.etfsr.lucene.analysis.RewriteFilter;
import org.etfsr.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * An {@code etfsr_correct} or {@code etfsr_lemma} filter. It is made on the thread that applies the
 * cluster state, so it holds only the name of its model.
 */
record ModelFilter(NodeServices node, String name, String model, FilterOptions options)
    implements TokenFilterFactory {
  private static final String TYPE = "type";
  private static final String ANALYSIS = "index.analysis.";
  private static final Pattern FILTER_TYPE =
      Pattern.compile("index\\.analysis\\.filter\\.([^.]+)\\.type");

  static Map<String, AnalysisProvider<TokenFilterFactory>> providers(NodeServices node) {
    Map<String, AnalysisProvider<TokenFilterFactory>> providers = new HashMap<>();
    for (Kind kind : Kind.values()) {
      providers.put(
          kind.filterName(),
          AnalysisPlugin.requiresAnalysisSettings(
              (index, environment, name, settings) -> parse(node, kind, name, settings)));
    }
    return providers;
  }

  /** From the filter's own settings. */
  private static ModelFilter parse(NodeServices node, Kind kind, String name, Settings settings) {
    Map<String, String> arguments = new HashMap<>();
    settings.keySet().forEach(key -> arguments.put(key, settings.get(key)));
    // A host adds index settings of its own to a filter that a request defines.
    arguments.keySet().removeIf(key -> key.equals(TYPE) || key.startsWith("index."));
    String model = NodeModels.requirePlainName(FilterOptions.takeModel(kind, arguments));
    return new ModelFilter(node, name, model, FilterOptions.parse(kind, arguments));
  }

  /** Those that an index's settings define. */
  private static List<ModelFilter> definedIn(Settings index, NodeServices node) {
    List<ModelFilter> filters = new ArrayList<>();
    for (String key : index.keySet()) {
      Matcher filter = FILTER_TYPE.matcher(key);
      for (Kind kind : Kind.values()) {
        if (filter.matches() && kind.filterName().equals(index.get(key))) {
          String prefix = key.substring(0, key.length() - TYPE.length());
          filters.add(parse(node, kind, filter.group(1), index.getByPrefix(prefix)));
        }
      }
    }
    return filters;
  }

  /** For the master, which refuses a mistyped name at once, but must not stop to read a file. */
  static void checkAll(Settings index, NodeServices node) {
    definedIn(index, node).forEach(ModelFilter::check);
  }

  /**
   * Checks the filters that an update of an index's settings adds or changes. The host calls this
   * whenever it builds an index, which the master does to try out an update. Filters that the index
   * already has are passed over, so that a lost model blocks no other update, nor its own repair.
   */
  static void checkAdded(Index index, Settings settings, NodeServices node) {
    List<ModelFilter> filters = NodeThreads.isMaster() ? definedIn(settings, node) : List.of();
    IndexMetadata before =
        filters.isEmpty()
            ? null
            : HostCalls.findIndex(node.host().cluster().state().metadata(), index);
    if (before != null) {
      List<ModelFilter> known = definedIn(before.getSettings(), node);
      filters.stream().filter(filter -> !known.contains(filter)).forEach(ModelFilter::check);
    }
  }

  private void check() {
    Model builtIn = node.models().locate(model);
    if (builtIn != null && !builtIn.hasWords()) {
      throw new IllegalArgumentException(
          "the filter [%s] needs a [model] that has words, but [%s] has only an error model"
              .formatted(name, model));
    }
  }

  /**
   * Those that an index's analyzers use. A host must {@link #load} them before a shard recovers,
   * since replaying the translog skips each document that cannot be analysed, and would lose
   * acknowledged writes.
   */
  static List<ModelFilter> usedIn(Settings index, NodeServices node) {
    return definedIn(index, node).stream().filter(filter -> filter.isUsedIn(index)).toList();
  }

  /** Whether an analyzer, or a filter made of others, names this one. */
  private boolean isUsedIn(Settings index) {
    return index.keySet().stream()
        .filter(
            key ->
                key.startsWith(ANALYSIS) && (key.endsWith(".filter") || key.endsWith(".filters")))
        .anyMatch(key -> String.valueOf(index.get(key)).contains(name));
  }

  @Override
  public TokenStream create(TokenStream input) {
    return new RewriteFilter(input, options, this::load);
  }

  /** Loads the model, unless this thread must not. */
  @Nullable RecentRewrites load() {
    return node.models().rewrites(model, options);
  }

  /**
   * Synonym rules are parsed without this filter, since the model has not loaded then and a rule
   * cannot have stacked tokens. That is sound only if the words stay.
   */
  @Override
  public TokenFilterFactory getSynonymFilter() {
    if (!options.keepOriginal()) {
      throw new IllegalArgumentException(
          "the filter [" + name + "] drops the words that synonyms name; put it after them");
    }
    return IDENTITY_FILTER;
  }
}
