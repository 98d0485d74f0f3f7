package org.etfsr.host;

import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.Query;
import org.etfsr.lucene.index.AnalyzerTokens;
import org.etfsr.lucene.request.RequestLimits;
import org.etfsr.lucene.suggest.IndexSuggester;
import org.etfsr.lucene.suggest.PhraseSuggester;
import org.etfsr.lucene.suggest.TermSuggester;
import org.jspecify.annotations.Nullable;

/** A request to any of etfsr's suggesters. It holds only the options that were given. */
public final class SuggestRequest {
  private static final int WIRE_VERSION = 1;
  private static final String MODEL = "model";
  private static final String FILTER = "filter";

  /** What the host's own base class holds and sends. */
  public record Common(
      String field,
      @Nullable String analyzer,
      @Nullable Integer size,
      @Nullable Integer shardSize) {
    public Common withField(String other) {
      return new Common(other, analyzer, size, shardSize);
    }
  }

  /**
   * A request made ready for one shard.
   *
   * @param mainField the one whose analyzer reads the text
   * @param fields empty if the request has just its one field
   */
  public record OnShard(
      IndexSuggester.Builder<?> builder,
      String mainField,
      Map<String, Float> fields,
      RequestLimits limits) {
    /** Takes the field and the analyzer as the host has resolved them. */
    public IndexSuggester build(String field, Analyzer analyzer) {
      return builder.build(fields.isEmpty() ? Map.of(field, 1f) : fields, analyzer);
    }
  }

  private final NodeServices node;
  private final WireHeader header;
  private final SuggesterKind<?> kind;
  private final Map<String, Object> given = new TreeMap<>();
  private Common common = new Common("", null, null, null);
  private @Nullable String model;
  private @Nullable Object filter;

  public SuggestRequest(NodeServices node, SuggesterKind<?> kind) {
    this.node = node;
    header = new WireHeader(node);
    this.kind = kind;
  }

  public SuggestRequest(NodeServices node, SuggesterKind<?> kind, Common common, HostStreams.In in)
      throws IOException {
    this.node = node;
    header = new WireHeader(node, in, WIRE_VERSION);
    this.kind = kind;
    this.common = common;
    model = in.readOptionalString();
    filter = in.readOptionalQuery();
    given.putAll(in.readJsonValues());
  }

  public void writeTo(HostStreams.Out out) throws IOException {
    header.writeTo(out, WIRE_VERSION);
    out.writeOptionalString(model);
    out.writeOptionalQuery(filter);
    out.writeJsonValues(given);
  }

  /** All that a request to this kind of suggester may hold. */
  public static Map<String, RequestOption<SuggestRequest>> options(SuggesterKind<?> kind) {
    Map<String, RequestOption<SuggestRequest>> options =
        RequestOption.noting(kind.options(), to -> to.given);
    options.put("field", RequestOption.ofString((to, it) -> to.common = to.common.withField(it)));
    options.put(
        "analyzer",
        RequestOption.ofString(
            (to, it) ->
                to.common = new Common(to.common.field, it, to.common.size, to.common.shardSize)));
    options.put(
        "size",
        RequestOption.ofInt(
            (to, it) ->
                to.common =
                    new Common(to.common.field, to.common.analyzer, it, to.common.shardSize)));
    options.put(
        "shard_size",
        RequestOption.ofInt(
            (to, it) ->
                to.common = new Common(to.common.field, to.common.analyzer, to.common.size, it)));
    options.put(
        MODEL, RequestOption.ofName(NodeModels::requirePlainName, (to, it) -> to.model = it));
    options.put(FILTER, new RequestOption<>(RequestOption.Shape.QUERY, (to, it) -> to.filter = it));
    return options;
  }

  /** Refuses bad values before any shard is asked. */
  public void validate() {
    if (common.field.isEmpty() != hasFields()) {
      throw new IllegalArgumentException("[" + kind.name() + "] needs a [field], or else [fields]");
    }
    // The host's base class must have a field, which then only names the request.
    common = hasFields() ? common.withField(String.join(",", fieldPatterns())) : common;
    libraryBuilder();
  }

  public SuggesterKind<?> kind() {
    return kind;
  }

  public Common common() {
    return common;
  }

  /** Whether it has {@code fields} in place of {@code field}. */
  public boolean hasFields() {
    return !fieldPatterns().isEmpty();
  }

  private List<String> fieldPatterns() {
    return RequestOption.strings(given.get(SuggesterKinds.FIELDS));
  }

  /** The options as JSON, without the {@link Common} ones. */
  public Map<String, Object> toJson() {
    Map<String, Object> json = new LinkedHashMap<>();
    putGiven(json, MODEL, model);
    putGiven(json, FILTER, filter);
    json.putAll(given);
    return json;
  }

  /**
   * The whole of a request that {@link #hasFields}, around the text in one of its three spellings.
   */
  public Map<String, Object> toJsonWith(
      @Nullable String text, @Nullable String prefix, @Nullable String regex) {
    Map<String, Object> inner = new LinkedHashMap<>();
    putGiven(inner, "analyzer", common.analyzer);
    putGiven(inner, "size", common.size);
    putGiven(inner, "shard_size", common.shardSize);
    inner.putAll(toJson());
    Map<String, Object> json = new LinkedHashMap<>();
    putGiven(json, "text", text);
    putGiven(json, "prefix", prefix);
    putGiven(json, "regex", regex);
    json.put(kind.name(), inner);
    return json;
  }

  private static void putGiven(Map<String, Object> json, String name, @Nullable Object value) {
    if (value != null) {
      json.put(name, value);
    }
  }

  private boolean wantsMorphology() {
    return Objects.equals(given.get(SuggesterKinds.MORPHOLOGY), true);
  }

  private IndexSuggester.Builder<?> libraryBuilder() {
    NodeModels.requireForMorphology(model, wantsMorphology());
    IndexSuggester.Builder<?> builder = kind.builder(given);
    if (common.size != null) {
      builder.size(common.size);
    }
    if (common.shardSize != null) {
      builder.shardSize(common.shardSize);
    }
    return builder;
  }

  /**
   * Resolves the fields, the model and the filter.
   *
   * @param filters makes the filter a Lucene query. A host does not rewrite a suggester's queries
   *     beforehand
   */
  public OnShard on(Shard shard, Function<Object, Query> filters) {
    Map<String, Float> fields =
        FieldNames.toSuggestFrom(shard, FieldNames.parse(SuggesterKinds.FIELDS, fieldPatterns()));
    if (fields.isEmpty() && hasFields()) {
      throw new IllegalArgumentException(
          "no text or keyword field found for [fields] [" + common.field + "]");
    }
    IndexSuggester.Builder<?> builder = libraryBuilder();
    node.equip(builder, shard);
    for (String name : hasFields() ? fields.keySet() : Set.of(common.field)) {
      describe(shard, name, name.equals(mainField(shard, fields)), builder);
    }
    LoadedModel found = node.models().find(model);
    if (found != null) {
      builder.errorModel(found.model.errorModel());
      if (builder instanceof PhraseSuggester.Builder phrase) {
        phrase.model(found.model);
      }
      if (wantsMorphology() && builder instanceof TermSuggester.Builder term) {
        term.morphologies(found.requireMorphologies());
      }
    }
    builder.filter(filter == null ? null : filters.apply(filter));
    return new OnShard(builder, mainField(shard, fields), fields, node.limitsOf(shard));
  }

  /** Tells the builder which of a field's terms are no words, and which words are no terms. */
  private void describe(Shard shard, String name, boolean main, IndexSuggester.Builder<?> builder) {
    MappedField field = shard.field(name);
    if (field != null && field.type().equals("completion")) {
      throw new IllegalArgumentException(
          "["
              + kind.name()
              + "] needs a text or keyword field, but ["
              + name
              + "] is of type [completion]");
    }
    if (field != null
        && field.holdsWords()
        && builder instanceof PhraseSuggester.Builder phrase
        && main) {
      phrase.analyzerWords(shard.wordsOf(field.searchAnalyzer()));
    }
    if (field != null && field.holdsWords() && field.isTokenized()) {
      String separator = AnalyzerTokens.shingleSeparator(shard.indexAnalyzer(), field.name());
      if (!separator.isEmpty()) {
        builder.shingleSeparator(separator);
      }
    }
  }

  /** A text field if there is one, and of those the most boosted. */
  private String mainField(Shard shard, Map<String, Float> fields) {
    return fields.entrySet().stream()
        .max(
            Comparator.<Map.Entry<String, Float>, Boolean>comparing(
                    it -> shard.mapped(it.getKey()).isTokenized())
                .thenComparing(Map.Entry::getValue))
        .map(Map.Entry::getKey)
        .orElse(common.field);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SuggestRequest that
        && kind.name().equals(that.kind.name())
        && toJson().equals(that.toJson());
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind.name(), toJson());
  }
}
