package org.etfsr.adapter;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.lucene.search.Query;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.common.io.stream.StreamOutput;
import org.elasticsearch.index.query.InnerHitContextBuilder;
import org.elasticsearch.index.query.QueryBuilder;
import org.elasticsearch.index.query.QueryRewriteContext;
import org.elasticsearch.index.query.Rewriteable;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.elasticsearch.xcontent.ObjectParser;
import org.elasticsearch.xcontent.XContentParser;
import org.etfsr.host.LoadedModel;
import org.etfsr.host.NodeModels;
import org.etfsr.lucene.match.EtfsrMatch;
import org.etfsr.lucene.request.Tally;
import org.jspecify.annotations.Nullable;

/**
 * The {@code etfsr} query. The coordinating node has the shards decide what its {@link TypedTexts}
 * meant, and puts those texts into the inner query, which the host then runs.
 */
final class EtfsrQueryBuilder extends RequestQueryBuilder<EtfsrQueryBuilder> {
  static final String NAME = "etfsr";

  static final String FIELDS = "fields";
  static final String REPORT = "report";

  /** Tells the shards that the filter is the request's own, and so does not limit its hits. */
  static final String OWN_FILTER = "filter";

  private static final String QUERY = "query";
  private static final String MODEL = "model";
  private static final int WIRE_VERSION = 1;

  /**
   * The options that are no queries. Those without an effect here are read where they are needed.
   */
  private static final Map<String, RequestOption<EtfsrMatch>> PLAIN_OPTIONS =
      Map.of(
          MODEL,
          RequestOption.ofName(NodeModels::requirePlainName, (match, name) -> {}),
          "fuzziness",
          RequestOption.ofFuzziness(EtfsrMatch::fuzziness),
          "exact_words",
          RequestOption.ofStrings(EtfsrMatch::exactWords),
          FIELDS,
          RequestOption.ofStrings((match, names) -> FieldNames.parseFew(FIELDS, names)),
          REPORT,
          RequestOption.ofBoolean((match, value) -> {}));

  private static final ObjectParser<EtfsrQueryBuilder, Void> PARSER =
      parser(NAME, options(), QUERY);

  private final Map<String, Object> given = new TreeMap<>();
  private @Nullable QueryBuilder query;
  private @Nullable QueryBuilder filter;

  /** The changed texts to report, once the inner query holds them. Null before that. */
  private @Nullable List<String> meant;

  private static Map<String, RequestOption<EtfsrQueryBuilder>> options() {
    Map<String, RequestOption<EtfsrQueryBuilder>> options =
        RequestOption.noting(PLAIN_OPTIONS, to -> to.given);
    options.put(QUERY, RequestOption.ofQuery((to, it) -> to.query = it));
    options.put(OWN_FILTER, RequestOption.ofQuery((to, it) -> to.filter = it));
    return Map.copyOf(options);
  }

  private EtfsrQueryBuilder(NodeServices node, WireHeader header) {
    super(node, header);
  }

  EtfsrQueryBuilder(NodeServices node, StreamInput in) throws IOException {
    super(node, in);
    WireHeader.readFormat(in, WIRE_VERSION);
    given.putAll(in.readGenericMap());
    query = in.readOptionalNamedWriteable(QueryBuilder.class);
    filter = in.readOptionalNamedWriteable(QueryBuilder.class);
    meant = in.readBoolean() ? in.readCollectionAsList(StreamInput::readString) : null;
  }

  @Override
  void writeBody(StreamOutput out) throws IOException {
    header.writeTo(out, WIRE_VERSION);
    out.writeMapWithConsistentOrder(given);
    out.writeOptionalNamedWriteable(query);
    out.writeOptionalNamedWriteable(filter);
    out.writeBoolean(meant != null);
    if (meant != null) {
      out.writeStringCollection(meant);
    }
  }

  /** Refuses bad values before any shard is asked. */
  static EtfsrQueryBuilder fromXContent(NodeServices node, XContentParser parser)
      throws IOException {
    EtfsrQueryBuilder query =
        PARSER.parse(parser, new EtfsrQueryBuilder(node, new WireHeader(node)), null);
    RequestOption.applyAll(NAME, PLAIN_OPTIONS, query.given, new EtfsrMatch());
    query.texts().validate();
    return query;
  }

  /** A library builder with the options that {@link #texts} passed on. */
  static EtfsrMatch toMatch(Map<String, Object> options, NodeServices node) {
    EtfsrMatch match = new EtfsrMatch();
    Map<String, Object> plain = new HashMap<>(options);
    plain.remove(OWN_FILTER);
    RequestOption.applyAll(NAME, PLAIN_OPTIONS, plain, match);
    LoadedModel found = node.models().find((String) options.get(MODEL));
    return found == null ? match : match.model(found.model);
  }

  /** The inner query's texts. The request's own filter replaces those of the clauses. */
  private TypedTexts texts() {
    List<TypedTexts.Clause> clauses = TextClauses.of(inner());
    if (filter == null) {
      return new TypedTexts(node, given, clauses);
    }
    Map<String, Object> options = new TreeMap<>(given);
    options.put(OWN_FILTER, true);
    return new TypedTexts(
        node,
        options,
        clauses.stream().map(it -> new TypedTexts.Clause(it.text(), filter)).toList());
  }

  @Override
  QueryBuilder inner() {
    return Objects.requireNonNull(query);
  }

  /** The texts are read before the host rewrites their clauses into others. */
  @Override
  @SuppressWarnings("ReferenceEquality") // A rewrite that changes nothing returns the same object.
  QueryBuilder rewriteStep(QueryRewriteContext context) throws IOException {
    SideSearch side = meant == null ? SideSearch.of(context, node) : null;
    if (side != null) {
      TypedTexts texts = texts();
      if (filter == null
          && TextClauses.hasOnlyTexts(inner())
          && side.leavesToOneShard(context)
          && texts.isQuick()) {
        return this;
      }
      return texts.clauses().isEmpty()
          ? decided(texts, Tally.NONE)
          : after(
              context, new CountingRounds(side, texts)::run, (Tally all) -> decided(texts, all));
    }
    if (meant != null && meant.isEmpty() && boost() == DEFAULT_BOOST && queryName() == null) {
      return inner();
    }
    // A shard would rewrite a match on a keyword into a term query, which has no text to decide.
    if (meant == null && hasMapping(context)) {
      return this;
    }
    EtfsrQueryBuilder next = copy();
    next.query = inner().rewrite(context);
    next.filter = filter == null ? null : filter.rewrite(context);
    return next.query == query && next.filter == filter ? this : next;
  }

  /** With an inner query that holds the meant texts. */
  private EtfsrQueryBuilder decided(TypedTexts texts, Tally tally) {
    List<TypedTexts.Outcome> outcomes = texts.outcomes(tally);
    List<String> changed =
        outcomes.stream().flatMap(it -> Stream.ofNullable(it.changedText())).distinct().toList();
    EtfsrQueryBuilder next = copy();
    next.query = TextClauses.with(outcomes, inner());
    next.filter = null;
    next.meant = Objects.equals(given.get(REPORT), true) ? changed : List.of();
    return next;
  }

  @Override
  EtfsrQueryBuilder copy() {
    EtfsrQueryBuilder copy = new EtfsrQueryBuilder(node, header);
    copy.given.putAll(given);
    copy.query = query;
    copy.filter = filter;
    copy.meant = meant;
    return copy;
  }

  @Override
  public String getWriteableName() {
    return NAME;
  }

  @Override
  Map<String, Object> toJson() {
    Map<String, Object> json = new LinkedHashMap<>(Map.of(QUERY, inner()));
    json.putAll(given);
    if (filter != null) {
      json.put(OWN_FILTER, filter);
    }
    return json;
  }

  @Override
  protected Query doToQuery(SearchExecutionContext context) throws IOException {
    if (meant != null) {
      meant.forEach(text -> node.report(text, context));
      return inner().toQuery(context);
    }
    // This is the only shard, or no node coordinates the request.
    TypedTexts texts = texts();
    TypedTexts ready = texts.replacingFilters(it -> Rewriteable.rewrite(it, context, true));
    QueryBuilder decided = decided(texts, ready.decideAlone(context));
    return Rewriteable.rewrite(decided, context, true).toQuery(context);
  }

  @Override
  protected void extractInnerHitBuilders(Map<String, InnerHitContextBuilder> innerHits) {
    InnerHitContextBuilder.extractInnerHits(inner(), innerHits);
  }

  @Override
  protected boolean doEquals(EtfsrQueryBuilder other) {
    return super.doEquals(other) && Objects.equals(meant, other.meant);
  }
}
