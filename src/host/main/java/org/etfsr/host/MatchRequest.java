package org.etfsr.host;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.SetOnce;
import org.etfsr.lucene.VisitedReader;
import org.etfsr.lucene.match.EtfsrMatch;
import org.etfsr.lucene.match.SimpleSyntax;
import org.etfsr.lucene.match.Syntax;
import org.etfsr.lucene.match.Typos;
import org.jspecify.annotations.Nullable;

/**
 * A parsed {@code etfsr_match} query, on any host. The coordinating node validates and rewrites it,
 * and sends it to the shards. There {@link #toQuery} turns it into a Lucene query through {@link
 * EtfsrMatch}.
 */
public final class MatchRequest implements QueryRequest {
  public static final String NAME = "etfsr_match";
  public static final String QUERY = "query";
  public static final Map<String, RequestOption<MatchRequest>> OPTIONS = options();

  /** The newest format that this node reads. */
  static final int WIRE_VERSION = 2;

  private static final String FIELDS = "fields";
  private static final String FILTER = "filter";

  private final NodeServices node;
  private final WireHeader header;
  private final Map<String, Float> fields = new TreeMap<>();
  private final MatchOptions options;
  private String text = "";
  private FuzzyOptions fuzzy = FuzzyOptions.DEFAULTS;
  private @Nullable Object filter;

  /**
   * Whether this is the probe that decides {@code typos: fallback}. Its filter does limit its hits.
   */
  private boolean probing;

  /** What to go on with once a probe, or a lookup in the filter, has answered. */
  private @Nullable SetOnce<Typos> awaited;

  private static Map<String, RequestOption<MatchRequest>> options() {
    Map<String, RequestOption<MatchRequest>> options =
        FuzzyOptions.options(query -> query.fuzzy, (query, it) -> query.fuzzy = it);
    options.putAll(
        RequestOption.noting(MatchOptions.OPTIONS, (MatchRequest query) -> query.options.given()));
    options.put(QUERY, RequestOption.ofScalar((query, it) -> query.text = it));
    options.put(
        FIELDS,
        RequestOption.ofStrings((query, it) -> query.fields.putAll(FieldNames.parse(FIELDS, it))));
    options.put(
        FILTER, new RequestOption<>(RequestOption.Shape.QUERY, (query, it) -> query.filter = it));
    options.put(
        "fuzzy_transpositions",
        RequestOption.ofBoolean((query, it) -> query.fuzzy = query.fuzzy.withTranspositions(it)));
    return Map.copyOf(options);
  }

  public MatchRequest(NodeServices node) {
    this(node, new WireHeader(node), new MatchOptions(new TreeMap<>()));
  }

  private MatchRequest(NodeServices node, WireHeader header, MatchOptions options) {
    this.node = node;
    this.header = header;
    this.options = options;
  }

  public MatchRequest(NodeServices node, HostStreams.In in) throws IOException {
    this.node = node;
    header = new WireHeader(node, in, WIRE_VERSION);
    text = in.readString();
    for (int left = in.readVInt(); left > 0; left--) {
      fields.put(in.readString(), in.readFloat());
    }
    fuzzy = FuzzyOptions.readFrom(in);
    options = new MatchOptions(new TreeMap<>(in.readJsonValues()));
    if (header.version >= 2) {
      filter = in.readOptionalQuery();
      probing = in.readBoolean();
    }
  }

  @Override
  public void writeTo(HostStreams.Out out) throws IOException {
    int version = filter != null || options.needsFormat2() ? 2 : 1;
    header.writeTo(out, version);
    out.writeString(text);
    out.writeVInt(fields.size());
    for (Map.Entry<String, Float> field : fields.entrySet()) {
      out.writeString(field.getKey());
      out.writeFloat(field.getValue());
    }
    fuzzy.writeTo(out);
    out.writeJsonValues(options.given());
    if (version >= 2) {
      out.writeOptionalQuery(filter);
      out.writeBoolean(probing);
    }
  }

  /** Refuses bad values before any shard is asked. */
  public void validate() {
    fuzzy.validate();
    options.toMatch();
    if (options.syntax() == Syntax.SIMPLE) {
      SimpleSyntax.parse(text);
    }
  }

  /**
   * Decides {@code typos: fallback} once for all shards, by a search for one hit of the text as
   * typed. Where the indices are not known, as in an alias's filter, each shard decides alone.
   *
   * @return this request if nothing has changed
   */
  @SuppressWarnings("ReferenceEquality") // A rewrite that changes nothing returns the same object.
  public MatchRequest rewrite(Coordinator coordinator) throws IOException {
    Object rewritten = filter == null ? null : coordinator.rewrite(filter);
    boolean toProbe = options.typos() == Typos.FALLBACK && coordinator.knowsIndices();
    SetOnce<Typos> decision = new SetOnce<>();
    if (rewritten != filter) {
      MatchRequest next = copy(options, rewritten);
      // A host may rewrite again before its lookups are back, and a filter that waits for its terms
      // cannot be searched.
      if (toProbe && coordinator.hasLookups()) {
        coordinator.withLookups(() -> decision.set(Typos.FALLBACK));
        next.awaited = decision;
      }
      return next;
    }
    if (awaited != null) {
      Typos typos = awaited.get();
      return typos == null ? this : copy(options.with(typos), filter);
    }
    if (!toProbe) {
      return this;
    }
    MatchRequest probe = copy(options.with(Typos.NEVER), filter);
    probe.probing = true;
    coordinator.findAny(probe, found -> decision.set(found ? Typos.NEVER : Typos.ALWAYS));
    MatchRequest waiting = copy(options, filter);
    waiting.awaited = decision;
    return waiting;
  }

  private MatchRequest copy(MatchOptions newOptions, @Nullable Object newFilter) {
    MatchRequest copy = new MatchRequest(node, header, newOptions);
    copy.text = text;
    copy.fields.putAll(fields);
    copy.fuzzy = fuzzy;
    copy.filter = newFilter;
    copy.probing = probing;
    return copy;
  }

  public NodeServices node() {
    return node;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Map<String, Object> toJson() {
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
  public Query toQuery(Shard shard) throws IOException {
    shard.requireExpensiveQueries(NAME);
    MatchFields mapped = new MatchFields(shard, options);
    if (probing) {
      MatchRequest asTyped = copy(options, null);
      asTyped.probing = false;
      return shard.anywhere(asTyped, filter, mapped.nestedPaths(fields));
    }
    EtfsrMatch match = fuzzy.applyTo(node.equip(options.toMatch(), shard), node.models());
    match.visitedOn(new VisitedReader(shard.reader()));
    match.filter(filter == null ? null : shard.toQuery(filter));
    if (!mapped.addTo(match, fields)) {
      return new MatchNoDocsQuery("unmapped fields " + fields.keySet());
    }
    return shard.explainable(match.query(text, options.withoutWords()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MatchRequest that
        && toJson().equals(that.toJson())
        && probing == that.probing
        && Objects.equals(awaited, that.awaited);
  }

  @Override
  public int hashCode() {
    return Objects.hash(toJson(), probing);
  }
}
