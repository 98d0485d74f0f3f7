package org.etfsr.host;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.IOFunction;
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
 * A parsed {@code etfsr_match} query, on any host. The coordinating node validates and rewrites it,
 * and sends it to the shards. There {@link #toQuery} turns it into a Lucene query through {@link
 * EtfsrMatch}.
 */
public final class MatchRequest implements QueryRequest, CountedRequest {
  public static final String NAME = "etfsr_match";
  public static final String QUERY = "query";
  public static final Map<String, RequestOption<MatchRequest>> OPTIONS = options();

  /** The newest format that this node reads. */
  static final int WIRE_VERSION = 3;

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

  /** What all shards have counted or decided for it. Null if each goes by its own counts. */
  private @Nullable Tally counted;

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
    counted = header.version >= 3 && in.readBoolean() ? Tally.readFrom(in.data()) : null;
  }

  @Override
  public void writeTo(HostStreams.Out out) throws IOException {
    int version = Math.max(options.format(), counted != null ? 3 : filter != null ? 2 : 1);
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
    if (version >= 3) {
      out.writeBoolean(counted != null);
    }
    if (counted != null) {
      counted.writeTo(out.data());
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

  public Typos typos() {
    return options.typos();
  }

  /**
   * The search for a hit of the text as typed, which decides {@code typos: fallback} for all
   * shards.
   */
  public MatchRequest probe() {
    MatchRequest probe = withTypos(Typos.NEVER);
    probe.probing = true;
    return probe;
  }

  public MatchRequest withTypos(Typos typos) {
    return copy(options.with(typos), filter);
  }

  public boolean isCounted() {
    return counted != null;
  }

  /** A decision is all that the shards need of their counts. */
  public MatchRequest with(Tally all) {
    MatchRequest next = copy(options, filter);
    next.counted =
        typos() == Typos.LIKELY ? new Tally(all.shards(), false, Map.of(), all.decisions()) : all;
    return next;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A rewrite that changes nothing returns the same object.
  public MatchRequest withFilters(IOFunction<Object, Object> rewrite) throws IOException {
    Object rewritten = filter == null ? null : rewrite.apply(filter);
    return rewritten == filter ? this : copy(options, rewritten);
  }

  private MatchRequest copy(MatchOptions newOptions, @Nullable Object newFilter) {
    MatchRequest copy = new MatchRequest(node, header, newOptions);
    copy.text = text;
    copy.fields.putAll(fields);
    copy.fuzzy = fuzzy;
    copy.filter = newFilter;
    copy.probing = probing;
    copy.counted = counted;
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
    if (probing) {
      MatchRequest asTyped = copy(options, null);
      asTyped.probing = false;
      return shard.anywhere(asTyped, filter, new MatchFields(shard, options).nestedPaths(fields));
    }
    IndexReader reader = shard.reader();
    SharedCounts shared = SharedCounts.of(counted, shard.mayHideDocuments());
    EtfsrMatch match = match(shard, new VisitedReader(reader), shared);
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
        node.report(decider.meant(decision, text), shard);
      }
      query = likely.on(decision);
    }
    return shard.explainable(query);
  }

  /** Null if the shard maps none of the fields. */
  private @Nullable EtfsrMatch match(Shard shard, VisitedReader reader, SharedCounts shared)
      throws IOException {
    shard.requireExpensiveQueries(NAME);
    EtfsrMatch match = fuzzy.applyTo(node.equip(options.toMatch(), shard), node.models());
    match
        .onShard(reader, shared, shard.topLevelDocuments())
        .filter(filter == null ? null : shard.toQuery(filter));
    return new MatchFields(shard, options).addTo(match, fields) ? match : null;
  }

  @Override
  public IOFunction<IndexReader, Tally> counter(Shard shard, Totals totals) throws IOException {
    SharedCounts shared = new SharedCounts(totals, false);
    EtfsrMatch match = match(shard, VisitedReader.NONE, shared);
    if (match != null && typos() == Typos.LIKELY) {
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
    return reader -> shared.tallyOfRewrite(query, reader, node.limitsOf(shard));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MatchRequest that
        && toJson().equals(that.toJson())
        && probing == that.probing
        && Objects.equals(counted, that.counted);
  }

  @Override
  public int hashCode() {
    return Objects.hash(toJson(), probing);
  }
}
