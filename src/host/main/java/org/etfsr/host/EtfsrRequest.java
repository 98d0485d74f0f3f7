package org.etfsr.host;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.IOFunction;
import org.etfsr.lucene.match.EtfsrMatch;
import org.etfsr.lucene.request.Wire;
import org.jspecify.annotations.Nullable;

/**
 * A parsed {@code etfsr} query, on any host. The coordinating node has the shards decide what its
 * {@link TypedTexts} meant, and puts those texts into the inner query, which the host then runs.
 */
public final class EtfsrRequest implements QueryRequest {
  public static final String NAME = "etfsr";
  public static final String QUERY = "query";

  static final String FIELDS = "fields";
  static final String REPORT = "report";

  /** Tells the shards that the filter is the request's own, and so does not limit its hits. */
  static final String OWN_FILTER = "filter";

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
          new RequestOption<>(
              RequestOption.Shape.INT_OR_STRING,
              (match, it) -> match.fuzziness(FuzzyOptions.parseFuzziness(it))),
          "exact_words",
          RequestOption.ofStrings(EtfsrMatch::exactWords),
          FIELDS,
          RequestOption.ofStrings((match, names) -> FieldNames.parseFew(FIELDS, names)),
          REPORT,
          RequestOption.ofBoolean((match, value) -> {}));

  public static final Map<String, RequestOption<EtfsrRequest>> OPTIONS = options();

  private final NodeServices node;
  private final WireHeader header;
  private final Map<String, Object> given = new TreeMap<>();
  private @Nullable Object query;
  private @Nullable Object filter;

  /** The texts that were changed, once the inner query holds them. Null before that. */
  private @Nullable List<String> meant;

  private static Map<String, RequestOption<EtfsrRequest>> options() {
    Map<String, RequestOption<EtfsrRequest>> options =
        RequestOption.noting(PLAIN_OPTIONS, to -> to.given);
    options.put(QUERY, new RequestOption<>(RequestOption.Shape.QUERY, (to, it) -> to.query = it));
    options.put(
        OWN_FILTER, new RequestOption<>(RequestOption.Shape.QUERY, (to, it) -> to.filter = it));
    return Map.copyOf(options);
  }

  public EtfsrRequest(NodeServices node) {
    this(node, new WireHeader(node));
  }

  private EtfsrRequest(NodeServices node, WireHeader header) {
    this.node = node;
    this.header = header;
  }

  public EtfsrRequest(NodeServices node, HostStreams.In in) throws IOException {
    this(node, new WireHeader(node, in, WIRE_VERSION));
    given.putAll(in.readJsonValues());
    query = in.readOptionalQuery();
    filter = in.readOptionalQuery();
    meant = in.readBoolean() ? Wire.readAll(in.data(), in::readString) : null;
  }

  @Override
  public void writeTo(HostStreams.Out out) throws IOException {
    header.writeTo(out, WIRE_VERSION);
    out.writeJsonValues(given);
    out.writeOptionalQuery(query);
    out.writeOptionalQuery(filter);
    out.writeBoolean(meant != null);
    if (meant != null) {
      Wire.writeAll(out.data(), meant, out::writeString);
    }
  }

  /** Refuses bad values before any shard is asked. */
  public void validate() {
    RequestOption.applyAll(NAME, PLAIN_OPTIONS, given, new EtfsrMatch());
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
  public TypedTexts texts(List<TypedTexts.Clause> clauses) {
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

  public Object query() {
    return Objects.requireNonNull(query);
  }

  public boolean isDecided() {
    return meant != null;
  }

  /** With an inner query that holds the meant texts, of which these were changed. */
  public EtfsrRequest decided(Object meantQuery, List<String> changed) {
    EtfsrRequest next = with(meantQuery, null);
    next.meant = Objects.equals(given.get(REPORT), true) ? changed : List.of();
    return next;
  }

  /** Whether it still has something to add to its inner query. */
  public boolean hasWork() {
    return meant == null || !meant.isEmpty();
  }

  /** After one step of the host's rewriting. It is the same object if nothing changes. */
  @SuppressWarnings("ReferenceEquality") // A rewrite that changes nothing returns the same object.
  public EtfsrRequest withQueries(IOFunction<Object, Object> rewrite) throws IOException {
    Object nextQuery = rewrite.apply(query());
    Object nextFilter = filter == null ? null : rewrite.apply(filter);
    return nextQuery == query && nextFilter == filter ? this : with(nextQuery, nextFilter);
  }

  private EtfsrRequest with(Object newQuery, @Nullable Object newFilter) {
    EtfsrRequest copy = new EtfsrRequest(node, header);
    copy.given.putAll(given);
    copy.query = newQuery;
    copy.filter = newFilter;
    copy.meant = meant;
    return copy;
  }

  @Override
  public NodeServices node() {
    return node;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Map<String, Object> toJson() {
    Map<String, Object> json = new LinkedHashMap<>(Map.of(QUERY, query()));
    json.putAll(given);
    if (filter != null) {
      json.put(OWN_FILTER, filter);
    }
    return json;
  }

  @Override
  public Query toQuery(Shard shard) throws IOException {
    Objects.requireNonNull(meant, "decide first").forEach(text -> node.report(text, shard));
    return shard.toQuery(query());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EtfsrRequest that
        && toJson().equals(that.toJson())
        && Objects.equals(meant, that.meant);
  }

  @Override
  public int hashCode() {
    return Objects.hash(toJson(), meant);
  }
}
