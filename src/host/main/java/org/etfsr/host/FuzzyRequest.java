package org.etfsr.host;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.UnicodeUtil;
import org.etfsr.lucene.Scoring;
import org.etfsr.lucene.query.VisitedReader;
import org.etfsr.lucene.request.SharedCounts;
import org.etfsr.lucene.request.Tally;
import org.etfsr.lucene.request.Totals;
import org.jspecify.annotations.Nullable;

/** The {@code etfsr_fuzzy} query: the documents that hold a term near one unanalysed value. */
public final class FuzzyRequest implements QueryRequest, CountedRequest {
  public static final String NAME = "etfsr_fuzzy";
  public static final String VALUE = "value";

  /** Stock's other name for the value. */
  public static final String TERM = "term";

  public static final Map<String, RequestOption<FuzzyRequest>> OPTIONS = options();

  /** Format 2 adds what the shards have counted. */
  private static final int WIRE_VERSION = 2;

  private static final String PREFIX = "prefix";
  private static final String RELAX = "relax";
  private static final String SCORING = "scoring";
  private static final String REWRITE = "rewrite";

  private final NodeServices node;
  private final WireHeader header;
  private final String field;
  private String value = "";
  private FuzzyOptions fuzzy = FuzzyOptions.DEFAULTS;
  private boolean prefix;
  private boolean relax;
  private Scoring scoring = Scoring.CLOSEST_FIRST;
  private @Nullable String rewrite;
  private @Nullable Tally counted;

  private static Map<String, RequestOption<FuzzyRequest>> options() {
    Map<String, RequestOption<FuzzyRequest>> options =
        FuzzyOptions.options(query -> query.fuzzy, (query, it) -> query.fuzzy = it);
    options.put(VALUE, RequestOption.ofScalar(FuzzyRequest::value));
    options.put(TERM, RequestOption.ofScalar(FuzzyRequest::value));
    options.put(PREFIX, RequestOption.ofBoolean((query, it) -> query.prefix = it));
    options.put(RELAX, RequestOption.ofBoolean((query, it) -> query.relax = it));
    options.put(
        SCORING,
        RequestOption.ofName(OptionValues::parseScoring, (query, it) -> query.scoring = it));
    options.put(REWRITE, RequestOption.ofString(FuzzyRequest::rewrite));
    return Map.copyOf(options);
  }

  public FuzzyRequest(NodeServices node, String field) {
    if (field.isEmpty()) {
      throw new IllegalArgumentException("[" + NAME + "] needs a field name, but it was empty");
    }
    this.node = node;
    header = new WireHeader(node);
    this.field = field;
  }

  public FuzzyRequest(NodeServices node, HostStreams.In in) throws IOException {
    this.node = node;
    header = new WireHeader(node, in, WIRE_VERSION);
    field = in.readString();
    value = in.readString();
    fuzzy = FuzzyOptions.readFrom(in);
    prefix = in.readBoolean();
    relax = in.readBoolean();
    scoring = OptionValues.parseScoring(in.readString());
    rewrite = in.readOptionalString();
    counted = header.version >= 2 ? Tally.readFrom(in.data()) : null;
  }

  @Override
  public void writeTo(HostStreams.Out out) throws IOException {
    header.writeTo(out, counted == null ? 1 : 2);
    out.writeString(field);
    out.writeString(value);
    fuzzy.writeTo(out);
    out.writeBoolean(prefix);
    out.writeBoolean(relax);
    out.writeString(OptionValues.nameOf(scoring));
    out.writeOptionalString(rewrite);
    if (counted != null) {
      counted.writeTo(out.data());
    }
  }

  /**
   * Whether the other shards' terms could change its own. Stock's methods go by each shard alone.
   */
  public boolean lacksCounts() {
    return counted == null && rewrite == null;
  }

  public FuzzyRequest with(Tally all) {
    FuzzyRequest next = new FuzzyRequest(node, field);
    next.value = value;
    next.fuzzy = fuzzy;
    next.prefix = prefix;
    next.relax = relax;
    next.scoring = scoring;
    next.counted = all;
    return next;
  }

  @Override
  public FuzzyRequest withFilters(IOFunction<Object, Object> rewriter) {
    return this;
  }

  @Override
  public NodeServices node() {
    return node;
  }

  public void value(String value) {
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

  /** Refuses options that do not go together, before any shard is asked. */
  public void validate() {
    fuzzy.validate();
  }

  public String field() {
    return field;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Map<String, Object> toJson() {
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
  public Query toQuery(Shard shard) {
    MappedField mapped = shard.field(field);
    if (mapped == null) {
      throw new IllegalStateException("Rewrite first");
    }
    return shard.explainable(
        term(new VisitedReader(shard.reader()), SharedCounts.of(counted, false))
            .toQuery(mapped, shard, node));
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
  public IOFunction<IndexReader, Tally> counter(Shard shard, Totals totals) {
    MappedField mapped = shard.field(field);
    SharedCounts shared = new SharedCounts(totals, false);
    Query query =
        mapped == null
            ? new MatchNoDocsQuery("unmapped")
            : term(VisitedReader.NONE, shared).toQuery(mapped, shard, node);
    return reader -> shared.tallyOfRewrite(query, reader, node.limitsOf(shard));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FuzzyRequest that
        && field.equals(that.field)
        && toJson().equals(that.toJson())
        && Objects.equals(counted, that.counted);
  }

  @Override
  public int hashCode() {
    return Objects.hash(field, toJson());
  }
}
