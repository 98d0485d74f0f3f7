package org.etfsr.adapter;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.join.ScoreMode;
import org.apache.lucene.store.InputStreamDataInput;
import org.apache.lucene.store.OutputStreamDataOutput;
import org.apache.lucene.util.IOFunction;
import org.elasticsearch.action.ActionListener;
import org.elasticsearch.client.internal.Client;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.common.io.stream.StreamOutput;
import org.elasticsearch.index.query.BoolQueryBuilder;
import org.elasticsearch.index.query.NestedQueryBuilder;
import org.elasticsearch.index.query.QueryBuilder;
import org.elasticsearch.index.query.QueryRewriteContext;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.elasticsearch.xcontent.ObjectParser;
import org.elasticsearch.xcontent.XContentParser;
import org.etfsr.correct.Decision;
import org.etfsr.lucene.match.EtfsrMatch;
import org.etfsr.lucene.match.EtfsrQuery;
import org.etfsr.lucene.match.SimpleSyntax;
import org.etfsr.lucene.match.Syntax;
import org.etfsr.lucene.match.TextDecider;
import org.etfsr.lucene.match.Typos;
import org.etfsr.lucene.query.VisitedReader;
import org.etfsr.lucene.request.SharedCounts;
import org.etfsr.lucene.request.Tally;
import org.etfsr.lucene.request.Totals;
import org.jspecify.annotations.Nullable;

/**
 * The {@code etfsr_match} query. The coordinating node validates and rewrites it, and sends it to
 * the shards. There {@link #doToQuery} turns it into a Lucene query through {@link EtfsrMatch}.
 */
final class EtfsrMatchQueryBuilder extends RequestQueryBuilder<EtfsrMatchQueryBuilder>
    implements CountedRequest {
  static final String NAME = "etfsr_match";
  private static final String QUERY = "query";
  private static final ObjectParser<EtfsrMatchQueryBuilder, Void> PARSER =
      parser(NAME, options(), QUERY);

  /** The newest format that this node reads. */
  static final int WIRE_VERSION = 3;

  private static final String FIELDS = "fields";
  private static final String FILTER = "filter";

  private final Map<String, Float> fields = new TreeMap<>();
  private MatchOptions options = new MatchOptions(new TreeMap<>());
  private String text = "";
  private FuzzyOptions fuzzy = FuzzyOptions.DEFAULTS;
  private @Nullable QueryBuilder filter;

  /**
   * Whether this is the probe that decides {@code typos: fallback}. Its filter does limit its hits.
   */
  private boolean probing;

  /** What all shards have counted or decided for it. Null if each goes by its own counts. */
  private @Nullable Tally counted;

  private static Map<String, RequestOption<EtfsrMatchQueryBuilder>> options() {
    Map<String, RequestOption<EtfsrMatchQueryBuilder>> options =
        FuzzyOptions.options(query -> query.fuzzy, (query, it) -> query.fuzzy = it);
    options.putAll(
        RequestOption.noting(
            MatchOptions.OPTIONS, (EtfsrMatchQueryBuilder query) -> query.options.given()));
    options.put(QUERY, RequestOption.ofScalar((query, it) -> query.text = it));
    options.put(
        FIELDS,
        RequestOption.ofStrings((query, it) -> query.fields.putAll(FieldNames.parse(FIELDS, it))));
    options.put(FILTER, RequestOption.ofQuery((query, it) -> query.filter = it));
    options.put(
        "fuzzy_transpositions",
        RequestOption.ofBoolean((query, it) -> query.fuzzy = query.fuzzy.withTranspositions(it)));
    return Map.copyOf(options);
  }

  EtfsrMatchQueryBuilder(NodeServices node, WireHeader header) {
    super(node, header);
  }

  EtfsrMatchQueryBuilder(NodeServices node, StreamInput in) throws IOException {
    super(node, in);
    readBody(in);
  }

  /** Refuses bad values before any shard is asked. */
  static EtfsrMatchQueryBuilder fromXContent(NodeServices node, XContentParser parser)
      throws IOException {
    EtfsrMatchQueryBuilder query =
        PARSER.parse(parser, new EtfsrMatchQueryBuilder(node, new WireHeader(node)), null);
    query.fuzzy.validate();
    query.options.toMatch();
    if (query.options.syntax() == Syntax.SIMPLE) {
      SimpleSyntax.parse(query.text);
    }
    return query;
  }

  EtfsrMatchQueryBuilder readBody(StreamInput in) throws IOException {
    int version = WireHeader.readFormat(in, WIRE_VERSION);
    text = in.readString();
    for (int left = in.readVInt(); left > 0; left--) {
      fields.put(in.readString(), in.readFloat());
    }
    fuzzy = FuzzyOptions.readFrom(in);
    options = new MatchOptions(new TreeMap<>(in.readGenericMap()));
    if (version >= 2) {
      filter = in.readOptionalNamedWriteable(QueryBuilder.class);
      probing = in.readBoolean();
    }
    counted =
        version >= 3 && in.readBoolean() ? Tally.readFrom(new InputStreamDataInput(in)) : null;
    return this;
  }

  @Override
  public void writeBody(StreamOutput out) throws IOException {
    int version = Math.max(options.format(), counted != null ? 3 : filter != null ? 2 : 1);
    header.writeTo(out, version);
    out.writeString(text);
    out.writeVInt(fields.size());
    for (Map.Entry<String, Float> field : fields.entrySet()) {
      out.writeString(field.getKey());
      out.writeFloat(field.getValue());
    }
    fuzzy.writeTo(out);
    out.writeMapWithConsistentOrder(options.given());
    if (version >= 2) {
      out.writeOptionalNamedWriteable(filter);
      out.writeBoolean(probing);
    }
    if (version >= 3) {
      out.writeBoolean(counted != null);
    }
    if (counted != null) {
      counted.writeTo(new OutputStreamDataOutput(out));
    }
  }

  /** A side search gets the filter as it was given, and makes its lookups itself. */
  @Override
  QueryBuilder rewriteStep(QueryRewriteContext context) throws IOException {
    SideSearch side = counted == null ? SideSearch.of(context, node) : null;
    if (side != null && options.typos() == Typos.FALLBACK) {
      EtfsrMatchQueryBuilder probe = withTypos(Typos.NEVER);
      probe.probing = true;
      return after(
          context,
          (Client client, ActionListener<Boolean> found) -> side.findAny(client, probe, found),
          found -> withTypos(found ? Typos.NEVER : Typos.ALWAYS));
    }
    if (side != null
        && decides()
        && filter == null
        && TypedTexts.isQuick(text, fuzzy.fuzziness())
        && side.leavesToOneShard(context)) {
      return this;
    }
    if (side != null && (decides() || side.isDfs() || side.mayHideDocuments())) {
      return after(context, new CountingRounds(side, this)::run, this::with);
    }
    return withFilters(context);
  }

  @Override
  public boolean decides() {
    return options.typos() == Typos.LIKELY;
  }

  private EtfsrMatchQueryBuilder withTypos(Typos typos) {
    EtfsrMatchQueryBuilder next = copy();
    next.options = options.with(typos);
    return next;
  }

  /** A decision is all that the shards need of their counts. */
  private EtfsrMatchQueryBuilder with(Tally all) {
    EtfsrMatchQueryBuilder next = copy();
    next.counted = decides() ? new Tally(all.shards(), false, Map.of(), all.decisions()) : all;
    return next;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A rewrite that changes nothing returns the same object.
  public EtfsrMatchQueryBuilder withFilters(QueryRewriteContext context) throws IOException {
    EtfsrMatchQueryBuilder next = copy();
    next.filter = filter == null ? null : filter.rewrite(context);
    return next.filter == filter ? this : next;
  }

  @Override
  EtfsrMatchQueryBuilder copy() {
    EtfsrMatchQueryBuilder copy = new EtfsrMatchQueryBuilder(node, header);
    copy.options = options;
    copy.text = text;
    copy.fields.putAll(fields);
    copy.fuzzy = fuzzy;
    copy.filter = filter;
    copy.probing = probing;
    copy.counted = counted;
    return copy;
  }

  @Override
  public String getWriteableName() {
    return NAME;
  }

  @Override
  Map<String, Object> toJson() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put(QUERY, text);
    json.put(
        FIELDS, fields.entrySet().stream().map(it -> it.getKey() + "^" + it.getValue()).toList());
    fuzzy.addTo(json);
    json.putAll(options.given());
    if (filter != null) {
      json.put(FILTER, filter);
    }
    return json;
  }

  @Override
  protected Query doToQuery(SearchExecutionContext context) throws IOException {
    if (probing) {
      return probe(context).toQuery(context);
    }
    IndexReader reader = context.getIndexReader();
    SharedCounts shared = SharedCounts.of(counted, HostRoles.mayHideOnShard(node));
    EtfsrMatch match = match(context, new VisitedReader(reader), shared);
    if (match == null) {
      return new MatchNoDocsQuery("unmapped fields " + fields.keySet());
    }
    Query query = match.query(text, options.withoutWords());
    // Without a reader, as in the percolator, the query decides when it is rewritten.
    if (query instanceof EtfsrQuery likely && reader != null) {
      TextDecider decider = match.decider();
      Decision decision =
          counted == null
              ? decider.decide(reader, text)
              : counted.decisions().getOrDefault(NAME, Decision.AS_TYPED);
      if (options.reports() && !decision.changes().isEmpty()) {
        node.report(decider.meant(decision, text), context);
      }
      query = likely.on(decision);
    }
    return HostCalls.explainable(query, context);
  }

  /** The documents that match the text and the filter, themselves or in a nested object. */
  private QueryBuilder probe(SearchExecutionContext context) {
    EtfsrMatchQueryBuilder asTyped = copy();
    asTyped.filter = null;
    asTyped.probing = false;
    BoolQueryBuilder both = new BoolQueryBuilder().filter(asTyped);
    if (filter != null) {
      both.filter(filter);
    }
    BoolQueryBuilder anywhere = new BoolQueryBuilder().should(both);
    for (String path : new MatchFields(context, options).nestedPaths(fields)) {
      anywhere.should(new NestedQueryBuilder(path, both, ScoreMode.None));
    }
    return anywhere;
  }

  /** Null if the shard maps none of the fields. */
  private @Nullable EtfsrMatch match(
      SearchExecutionContext context, VisitedReader reader, SharedCounts shared)
      throws IOException {
    requireExpensiveQueries(NAME, context);
    EtfsrMatch match = fuzzy.applyTo(node.equip(options.toMatch(), context), node.models());
    match
        .onShard(reader, shared, HostFields.topLevelDocuments(context))
        .filter(filter == null ? null : filter.toQuery(context));
    return new MatchFields(context, options).addTo(match, fields) ? match : null;
  }

  @Override
  public IOFunction<IndexReader, Tally> counter(SearchExecutionContext context, Totals totals)
      throws IOException {
    SharedCounts shared = new SharedCounts(totals, false);
    EtfsrMatch match = match(context, VisitedReader.NONE, shared);
    if (match != null && decides()) {
      TextDecider decider = match.decider();
      return reader ->
          shared.tally(
              decider.options().fields().isEmpty()
                  ? Map.of()
                  : Map.of(NAME, decider.decide(reader, text)));
    }
    Query query =
        match == null
            ? new MatchNoDocsQuery("unmapped")
            : match.query(text, options.withoutWords());
    return reader -> shared.tallyOfRewrite(query, reader, node.limitsOf(context));
  }

  @Override
  protected boolean doEquals(EtfsrMatchQueryBuilder other) {
    return super.doEquals(other)
        && probing == other.probing
        && Objects.equals(counted, other.counted);
  }
}
