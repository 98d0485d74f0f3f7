package org.etfsr.adapter;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.InputStreamDataInput;
import org.apache.lucene.store.OutputStreamDataOutput;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.UnicodeUtil;
import org.elasticsearch.common.ParsingException;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.common.io.stream.StreamOutput;
import org.elasticsearch.index.mapper.MappedFieldType;
import org.elasticsearch.index.query.MultiTermQueryBuilder;
import org.elasticsearch.index.query.QueryBuilder;
import org.elasticsearch.index.query.QueryRewriteContext;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.elasticsearch.xcontent.ObjectParser;
import org.elasticsearch.xcontent.XContentBuilder;
import org.elasticsearch.xcontent.XContentParser;
import org.elasticsearch.xcontent.XContentParser.Token;
import org.etfsr.lucene.Scoring;
import org.etfsr.lucene.query.VisitedReader;
import org.etfsr.lucene.request.SharedCounts;
import org.etfsr.lucene.request.Tally;
import org.etfsr.lucene.request.Totals;
import org.jspecify.annotations.Nullable;

/** The {@code etfsr_fuzzy} query: the documents that hold a term near one unanalysed value. */
final class EtfsrFuzzyQueryBuilder extends RequestQueryBuilder<EtfsrFuzzyQueryBuilder>
    implements MultiTermQueryBuilder, CountedRequest {
  static final String NAME = "etfsr_fuzzy";
  private static final String VALUE = "value";

  /** Stock's other name for the value. */
  private static final String TERM = "term";

  static final Map<String, RequestOption<EtfsrFuzzyQueryBuilder>> OPTIONS = options();

  private static final ObjectParser<EtfsrFuzzyQueryBuilder, Void> PARSER =
      parser(NAME, OPTIONS, VALUE, TERM);

  /** Format 2 adds what the shards have counted. */
  private static final int WIRE_VERSION = 2;

  private static final String PREFIX = "prefix";
  private static final String RELAX = "relax";
  private static final String SCORING = "scoring";
  private static final String REWRITE = "rewrite";

  private String field = "";
  private String value = "";
  private FuzzyOptions fuzzy = FuzzyOptions.DEFAULTS;
  private boolean prefix;
  private boolean relax;
  private Scoring scoring = Scoring.CLOSEST_FIRST;
  private @Nullable String rewrite;
  private @Nullable Tally counted;

  private static Map<String, RequestOption<EtfsrFuzzyQueryBuilder>> options() {
    Map<String, RequestOption<EtfsrFuzzyQueryBuilder>> options =
        FuzzyOptions.options(query -> query.fuzzy, (query, it) -> query.fuzzy = it);
    options.put(VALUE, RequestOption.ofScalar(EtfsrFuzzyQueryBuilder::value));
    options.put(TERM, RequestOption.ofScalar(EtfsrFuzzyQueryBuilder::value));
    options.put(PREFIX, RequestOption.ofBoolean((query, it) -> query.prefix = it));
    options.put(RELAX, RequestOption.ofBoolean((query, it) -> query.relax = it));
    options.put(
        SCORING,
        RequestOption.ofName(OptionValues::parseScoring, (query, it) -> query.scoring = it));
    options.put(REWRITE, RequestOption.ofString(EtfsrFuzzyQueryBuilder::rewrite));
    return Map.copyOf(options);
  }

  EtfsrFuzzyQueryBuilder(NodeServices node, String field) {
    super(node, new WireHeader(node));
    this.field = field;
  }

  EtfsrFuzzyQueryBuilder(NodeServices node, StreamInput in) throws IOException {
    super(node, in);
    readBody(in);
  }

  /** Reads {@code {"field": "value"}} or {@code {"field": {options}}}. */
  static EtfsrFuzzyQueryBuilder fromXContent(NodeServices node, XContentParser parser)
      throws IOException {
    if (parser.nextToken() != Token.FIELD_NAME) {
      throw new ParsingException(parser.getTokenLocation(), "[" + NAME + "] needs a field name");
    }
    if (parser.currentName().isEmpty()) {
      throw new IllegalArgumentException("[" + NAME + "] needs a field name, but it was empty");
    }
    EtfsrFuzzyQueryBuilder query = new EtfsrFuzzyQueryBuilder(node, parser.currentName());
    if (parser.nextToken() == Token.START_OBJECT) {
      PARSER.parse(parser, query, null);
    } else {
      query.value(RequestOption.readScalar(parser));
    }
    if (parser.nextToken() == Token.FIELD_NAME) {
      throwParsingExceptionOnMultipleFields(
          NAME, parser.getTokenLocation(), query.fieldName(), parser.currentName());
    }
    query.fuzzy.validate();
    return query;
  }

  EtfsrFuzzyQueryBuilder readBody(StreamInput in) throws IOException {
    int version = WireHeader.readFormat(in, WIRE_VERSION);
    field = in.readString();
    value = in.readString();
    fuzzy = FuzzyOptions.readFrom(in);
    prefix = in.readBoolean();
    relax = in.readBoolean();
    scoring = OptionValues.parseScoring(in.readString());
    rewrite = in.readOptionalString();
    counted = version >= 2 ? Tally.readFrom(new InputStreamDataInput(in)) : null;
    return this;
  }

  @Override
  public void writeBody(StreamOutput out) throws IOException {
    header.writeTo(out, counted == null ? 1 : 2);
    out.writeString(field);
    out.writeString(value);
    fuzzy.writeTo(out);
    out.writeBoolean(prefix);
    out.writeBoolean(relax);
    out.writeString(OptionValues.nameOf(scoring));
    out.writeOptionalString(rewrite);
    if (counted != null) {
      counted.writeTo(new OutputStreamDataOutput(out));
    }
  }

  /** The other shards' terms may change its own, but stock's methods go by each shard alone. */
  @Override
  QueryBuilder rewriteStep(QueryRewriteContext context) {
    SideSearch side = counted == null && rewrite == null ? SideSearch.of(context, node) : null;
    return side == null || !side.isDfs()
        ? this
        : after(context, new CountingRounds(side, this)::run, this::with);
  }

  @Override
  QueryBuilder rewriteByMapping(Predicate<String> isMapped) {
    return isMapped.test(fieldName())
        ? this
        : matchNone("[" + NAME + "] on the unmapped field [" + fieldName() + "]");
  }

  private EtfsrFuzzyQueryBuilder with(Tally all) {
    EtfsrFuzzyQueryBuilder next = copy();
    next.counted = all;
    return next;
  }

  @Override
  EtfsrFuzzyQueryBuilder copy() {
    EtfsrFuzzyQueryBuilder copy = new EtfsrFuzzyQueryBuilder(node, field);
    copy.value = value;
    copy.fuzzy = fuzzy;
    copy.prefix = prefix;
    copy.relax = relax;
    copy.scoring = scoring;
    copy.rewrite = rewrite;
    copy.counted = counted;
    return copy;
  }

  @Override
  public boolean decides() {
    return false;
  }

  @Override
  public CountedRequest withFilters(QueryRewriteContext context) {
    return this;
  }

  private void value(String value) {
    int bytes = UnicodeUtil.calcUTF16toUTF8Length(value, 0, value.length());
    if (bytes > IndexWriter.MAX_TERM_LENGTH) {
      throw new IllegalArgumentException(
          "[value] must be at most " + IndexWriter.MAX_TERM_LENGTH + " bytes, but has " + bytes);
    }
    this.value = value;
  }

  private void rewrite(String name) {
    OptionValues.parseRewrite(name); // Fails the request now, even if no shard maps the field.
    rewrite = name;
  }

  @Override
  public String fieldName() {
    return field;
  }

  @Override
  void printOptions(XContentBuilder builder) throws IOException {
    super.printOptions(builder.startObject(fieldName()));
    builder.endObject();
  }

  @Override
  public String getWriteableName() {
    return NAME;
  }

  @Override
  Map<String, Object> toJson() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put(VALUE, value);
    fuzzy.addTo(json);
    json.put(PREFIX, prefix);
    json.put(RELAX, relax);
    json.put(SCORING, OptionValues.nameOf(scoring));
    if (rewrite != null) {
      json.put(REWRITE, rewrite);
    }
    return json;
  }

  @Override
  protected Query doToQuery(SearchExecutionContext context) {
    MappedFieldType mapped = context.getFieldType(field);
    if (mapped == null) {
      throw new IllegalStateException("Rewrite first");
    }
    return HostCalls.explainable(
        term(new VisitedReader(context.getIndexReader()), SharedCounts.of(counted, false))
            .toQuery(mapped, context, node),
        context);
  }

  private FuzzyTerm term(VisitedReader reader, SharedCounts shared) {
    return new FuzzyTerm(
        value,
        fuzzy,
        prefix,
        relax,
        scoring,
        rewrite == null ? null : OptionValues.parseRewrite(rewrite),
        reader,
        shared);
  }

  @Override
  public IOFunction<IndexReader, Tally> counter(SearchExecutionContext context, Totals totals) {
    MappedFieldType mapped = context.getFieldType(field);
    SharedCounts shared = new SharedCounts(totals, false);
    Query query =
        mapped == null
            ? new MatchNoDocsQuery("unmapped")
            : term(VisitedReader.NONE, shared).toQuery(mapped, context, node);
    return reader -> shared.tallyOfRewrite(query, reader, node.limitsOf(context));
  }

  @Override
  protected boolean doEquals(EtfsrFuzzyQueryBuilder other) {
    return super.doEquals(other)
        && field.equals(other.field)
        && Objects.equals(counted, other.counted);
  }

  @Override
  protected int doHashCode() {
    return Objects.hash(super.doHashCode(), field);
  }
}
