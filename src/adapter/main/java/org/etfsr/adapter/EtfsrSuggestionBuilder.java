package org.etfsr.adapter;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.common.io.stream.StreamOutput;
import org.elasticsearch.index.mapper.MappedFieldType;
import org.elasticsearch.index.query.QueryBuilder;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.elasticsearch.plugins.SearchPlugin;
import org.elasticsearch.search.suggest.SuggestionBuilder;
import org.elasticsearch.search.suggest.SuggestionSearchContext.SuggestionContext;
import org.elasticsearch.xcontent.ObjectParser;
import org.elasticsearch.xcontent.XContentBuilder;
import org.etfsr.host.LoadedModel;
import org.etfsr.host.NodeModels;
import org.etfsr.lucene.index.AnalyzerTokens;
import org.etfsr.lucene.suggest.IndexSuggester;
import org.etfsr.lucene.suggest.PhraseSuggester;
import org.etfsr.lucene.suggest.TermSuggester;
import org.jspecify.annotations.Nullable;

/** A request to any of etfsr's suggesters. It holds only the options that were given. */
final class EtfsrSuggestionBuilder extends SuggestionBuilder<EtfsrSuggestionBuilder>
    implements HostWriteable {
  private static final int WIRE_VERSION = 1;
  private static final String FIELD = "field";
  private static final String ANALYZER = "analyzer";
  private static final String SIZE = "size";
  private static final String SHARD_SIZE = "shard_size";
  private static final String MODEL = "model";
  private static final String FILTER = "filter";

  private final NodeServices node;
  private final WireHeader header;
  private final SuggesterKind<?> kind;
  private final @Nullable String model;
  private final @Nullable QueryBuilder filter;

  /** The values of the kind's own options. */
  private final Map<String, Object> given = new TreeMap<>();

  /** Takes the values of all options but the field. */
  private EtfsrSuggestionBuilder(
      NodeServices node, SuggesterKind<?> kind, String field, Map<String, Object> values) {
    super(field);
    this.node = node;
    header = new WireHeader(node);
    this.kind = kind;
    given.putAll(values);
    analyzer = (String) given.remove(ANALYZER);
    size = (Integer) given.remove(SIZE);
    shardSize = (Integer) given.remove(SHARD_SIZE);
    model = (String) given.remove(MODEL);
    filter = (QueryBuilder) given.remove(FILTER);
  }

  private EtfsrSuggestionBuilder(NodeServices node, SuggesterKind<?> kind, StreamInput in)
      throws IOException {
    super(in);
    this.node = node;
    header = new WireHeader(node);
    this.kind = kind;
    WireHeader.readFormat(in, WIRE_VERSION);
    model = in.readOptionalString();
    filter = in.readOptionalNamedWriteable(QueryBuilder.class);
    given.putAll(in.readGenericMap());
  }

  /** How a node reads one kind of suggester, and its replies. */
  static SearchPlugin.SuggesterSpec<EtfsrSuggestionBuilder> spec(
      NodeServices node, SuggesterKind<?> kind) {
    Map<String, RequestOption<Map<String, Object>>> options =
        RequestOption.noting(kind.options(), values -> values);
    options.put(FIELD, RequestOption.ofString((to, it) -> to.put(FIELD, it)));
    options.put(ANALYZER, RequestOption.ofString((to, it) -> to.put(ANALYZER, it)));
    options.put(SIZE, RequestOption.ofInt((to, it) -> to.put(SIZE, it)));
    options.put(SHARD_SIZE, RequestOption.ofInt((to, it) -> to.put(SHARD_SIZE, it)));
    options.put(
        MODEL, RequestOption.ofName(NodeModels::requirePlainName, (to, it) -> to.put(MODEL, it)));
    options.put(FILTER, RequestOption.ofQuery((to, it) -> to.put(FILTER, it)));
    ObjectParser<Map<String, Object>, Void> parser = RequestOption.parser(kind.name(), options);
    return new SearchPlugin.SuggesterSpec<>(
        kind.name(),
        in -> new EtfsrSuggestionBuilder(node, kind, in),
        json -> of(node, kind, parser.parse(json, new HashMap<>(), null)),
        in -> new EtfsrSuggestion(kind, in));
  }

  /** Refuses bad values before any shard is asked. */
  private static EtfsrSuggestionBuilder of(
      NodeServices node, SuggesterKind<?> kind, Map<String, Object> values) {
    String field = Objects.toString(values.remove(FIELD), "");
    List<String> patterns = RequestOption.strings(values.get(SuggesterKinds.FIELDS));
    if (field.isEmpty() == patterns.isEmpty()) {
      throw new IllegalArgumentException("[" + kind.name() + "] needs a [field], or else [fields]");
    }
    // The base class demands a field that is not empty. Beside patterns, it only names the request.
    String name = patterns.isEmpty() ? field : String.join(",", patterns);
    EtfsrSuggestionBuilder request =
        new EtfsrSuggestionBuilder(
            node, kind, name.isEmpty() ? SuggesterKinds.FIELDS : name, values);
    request.libraryBuilder();
    return request;
  }

  @Override
  protected void doWriteTo(StreamOutput out) throws IOException {
    header.writeTo(out, WIRE_VERSION);
    out.writeOptionalString(model);
    out.writeOptionalNamedWriteable(filter);
    out.writeMapWithConsistentOrder(given);
  }

  @Override
  protected XContentBuilder innerToXContent(XContentBuilder builder, Params params)
      throws IOException {
    return builder.mapContents(ownOptions());
  }

  /** The base class would print a field beside the fields. */
  @Override
  public XContentBuilder toXContent(XContentBuilder builder, Params params) throws IOException {
    if (fieldPatterns().isEmpty()) {
      return super.toXContent(builder, params);
    }
    Map<String, Object> json = new LinkedHashMap<>();
    putGiven(json, "text", text);
    putGiven(json, "prefix", prefix);
    putGiven(json, "regex", regex);
    json.put(kind.name(), allOptions());
    return builder.mapContents(json);
  }

  /** Without those of the base class. */
  private Map<String, Object> ownOptions() {
    Map<String, Object> json = new LinkedHashMap<>();
    putGiven(json, MODEL, model);
    putGiven(json, FILTER, filter);
    json.putAll(given);
    return json;
  }

  /** Without the field. */
  private Map<String, Object> allOptions() {
    Map<String, Object> json = new LinkedHashMap<>();
    putGiven(json, ANALYZER, analyzer);
    putGiven(json, SIZE, size);
    putGiven(json, SHARD_SIZE, shardSize);
    json.putAll(ownOptions());
    return json;
  }

  private static void putGiven(Map<String, Object> json, String name, @Nullable Object value) {
    if (value != null) {
      json.put(name, value);
    }
  }

  /** Empty if the request has just its one field. */
  private List<String> fieldPatterns() {
    return RequestOption.strings(given.get(SuggesterKinds.FIELDS));
  }

  private boolean wantsMorphology() {
    return Objects.equals(given.get(SuggesterKinds.MORPHOLOGY), true);
  }

  private IndexSuggester.Builder<?> libraryBuilder() {
    NodeModels.requireForMorphology(model, wantsMorphology());
    IndexSuggester.Builder<?> builder = kind.builder(given);
    if (size != null) {
      builder.size(size);
    }
    if (shardSize != null) {
      builder.shardSize(shardSize);
    }
    return builder;
  }

  @Override
  protected SuggestionContext build(SearchExecutionContext context) {
    HostRoles.requireFitForSuggesters(node);
    Map<String, Float> fields =
        FieldNames.toSuggestFrom(context, FieldNames.parse(SuggesterKinds.FIELDS, fieldPatterns()));
    if (fields.isEmpty() && !fieldPatterns().isEmpty()) {
      throw new IllegalArgumentException(
          "no text or keyword field found for [fields] [" + field + "]");
    }
    String mainField = mainField(context, fields);
    IndexSuggester.Builder<?> builder = libraryBuilder();
    node.equip(builder, context);
    for (String name : fields.isEmpty() ? Set.of(field) : fields.keySet()) {
      describe(context, name, name.equals(mainField), builder);
    }
    addModel(builder);
    // The host does not rewrite a suggester's queries beforehand, but this call does.
    builder.filter(filter == null ? null : context.toQuery(filter).query());
    SuggestionContext resolved =
        new SuggestionContext(
            new ShardSuggester(kind, builder, fields, node.limitsOf(context)), context) {};
    // The main field's analyzer reads the text.
    new EtfsrSuggestionBuilder(node, kind, mainField, allOptions())
        .text(text)
        .prefix(prefix)
        .regex(regex)
        .populateCommonFields(HostFields.mappingOf(context), resolved);
    return resolved;
  }

  private void addModel(IndexSuggester.Builder<?> builder) {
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
  }

  /** Tells the builder which of a field's terms are no words, and which words are no terms. */
  private void describe(
      SearchExecutionContext context,
      String name,
      boolean main,
      IndexSuggester.Builder<?> builder) {
    MappedFieldType mapped = context.getFieldType(name);
    if (mapped != null && mapped.typeName().equals("completion")) {
      throw new IllegalArgumentException(
          "["
              + kind.name()
              + "] needs a text or keyword field, but ["
              + name
              + "] is of type [completion]");
    }
    if (mapped != null
        && FieldNames.holdsWords(mapped)
        && builder instanceof PhraseSuggester.Builder phrase
        && main) {
      phrase.analyzerWords(AnalyzerWords.of(mapped.getTextSearchInfo().searchAnalyzer(), context));
    }
    if (mapped != null && FieldNames.holdsWords(mapped) && FieldNames.isTokenized(mapped)) {
      String separator =
          AnalyzerTokens.shingleSeparator(HostFields.indexAnalyzer(context), mapped.name());
      if (!separator.isEmpty()) {
        builder.shingleSeparator(separator);
      }
    }
  }

  /** A text field if there is one, and of those the most boosted. */
  private String mainField(SearchExecutionContext context, Map<String, Float> fields) {
    return fields.entrySet().stream()
        .max(
            Comparator.<Map.Entry<String, Float>, Boolean>comparing(
                    it -> FieldNames.isTokenized(context.getFieldType(it.getKey())))
                .thenComparing(Map.Entry::getValue))
        .map(Map.Entry::getKey)
        .orElse(field);
  }

  @Override
  protected boolean doEquals(EtfsrSuggestionBuilder other) {
    return kind.name().equals(other.kind.name()) && ownOptions().equals(other.ownOptions());
  }

  @Override
  protected int doHashCode() {
    return Objects.hash(kind.name(), ownOptions());
  }

  @Override
  public String getWriteableName() {
    return kind.name();
  }
}
