package org.etfsr.host;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.TokenStream;
import org.etfsr.lucene.analysis.FilterOptions;
import org.etfsr.lucene.analysis.FilterOptions.Kind;
import org.etfsr.lucene.analysis.RecentRewrites;
import org.etfsr.lucene.analysis.RewriteFilter;
import org.etfsr.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * An {@code etfsr_correct} or {@code etfsr_lemma} filter. It is made on the thread that applies the
 * cluster state, so it holds only the name of its model. Settings come as flat maps.
 */
public record ModelFilter(NodeServices node, String name, String model, FilterOptions options) {
  private static final String TYPE = "type";
  private static final String ANALYSIS = "index.analysis.";
  private static final Pattern FILTER_TYPE =
      Pattern.compile("index\\.analysis\\.filter\\.([^.]+)\\.type");

  /** From the filter's own settings. */
  public static ModelFilter parse(
      NodeServices node, Kind kind, String name, Map<String, String> settings) {
    Map<String, String> arguments = new HashMap<>(settings);
    // A host adds index settings of its own to a filter that a request defines.
    arguments.keySet().removeIf(key -> key.equals(TYPE) || key.startsWith("index."));
    String model = NodeModels.requirePlainName(FilterOptions.takeModel(kind, arguments));
    return new ModelFilter(node, name, model, FilterOptions.parse(kind, arguments));
  }

  /** Those that an index's settings define. */
  static List<ModelFilter> definedIn(Map<String, String> index, NodeServices node) {
    List<ModelFilter> filters = new ArrayList<>();
    index.forEach(
        (key, type) -> {
          Matcher filter = FILTER_TYPE.matcher(key);
          for (Kind kind : Kind.values()) {
            if (kind.filterName().equals(type) && filter.matches()) {
              String prefix = key.substring(0, key.length() - TYPE.length());
              filters.add(parse(node, kind, filter.group(1), under(prefix, index)));
            }
          }
        });
    return filters;
  }

  private static Map<String, String> under(String prefix, Map<String, String> settings) {
    Map<String, String> inner = new HashMap<>();
    settings.forEach(
        (key, value) -> {
          if (key.startsWith(prefix)) {
            inner.put(key.substring(prefix.length()), value);
          }
        });
    return inner;
  }

  /** For the master, which refuses a mistyped name at once, but must not stop to read a file. */
  public static void checkAll(Map<String, String> index, NodeServices node) {
    definedIn(index, node).forEach(ModelFilter::check);
  }

  /**
   * Checks the filters that an update of an index's settings adds or changes. The host calls this
   * whenever it builds an index, which the master does to try out an update. Filters that the index
   * already has are passed over, so that a lost model blocks no other update, nor its own repair.
   *
   * @param current the settings in the cluster state, or null if the index is not there
   */
  public static void checkAdded(
      Map<String, String> index,
      Supplier<@Nullable Map<String, String>> current,
      NodeServices node) {
    List<ModelFilter> filters = NodeThreads.isMaster() ? definedIn(index, node) : List.of();
    Map<String, String> before = filters.isEmpty() ? null : current.get();
    if (before != null) {
      List<ModelFilter> known = definedIn(before, node);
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
  public static List<ModelFilter> usedIn(Map<String, String> index, NodeServices node) {
    return definedIn(index, node).stream().filter(filter -> filter.isUsedIn(index)).toList();
  }

  /** Whether an analyzer, or a filter made of others, names this one. */
  private boolean isUsedIn(Map<String, String> index) {
    return under(ANALYSIS, index).entrySet().stream()
        .filter(it -> it.getKey().endsWith(".filter") || it.getKey().endsWith(".filters"))
        .anyMatch(it -> String.valueOf(it.getValue()).contains(name));
  }

  public TokenStream create(TokenStream input) {
    return new RewriteFilter(input, options, this::load);
  }

  /** Loads the model, unless this thread must not. */
  public @Nullable RecentRewrites load() {
    return node.models().rewrites(model, options);
  }

  /**
   * Synonym rules are parsed without this filter, since the model has not loaded then and a rule
   * cannot have stacked tokens. That is sound only if the words stay.
   */
  public void requireWordsKept() {
    if (!options.keepOriginal()) {
      throw new IllegalArgumentException(
          "the filter [" + name + "] drops the words that synonyms name; put it after them");
    }
  }
}
