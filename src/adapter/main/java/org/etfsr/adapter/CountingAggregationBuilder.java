package org.etfsr.adapter;

import java.io.IOException;
import java.util.Map;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.InputStreamDataInput;
import org.apache.lucene.store.OutputStreamDataOutput;
import org.apache.lucene.util.IOFunction;
import org.elasticsearch.common.ParsingException;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.common.io.stream.StreamOutput;
import org.elasticsearch.index.query.QueryRewriteContext;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.elasticsearch.plugins.SearchPlugin;
import org.elasticsearch.search.aggregations.AggregationBuilder;
import org.elasticsearch.search.aggregations.AggregatorFactories;
import org.elasticsearch.search.aggregations.InternalAggregation;
import org.elasticsearch.xcontent.ContextParser;
import org.elasticsearch.xcontent.XContentBuilder;
import org.etfsr.lucene.index.FilteredDocuments;
import org.etfsr.lucene.request.RequestLimits;
import org.etfsr.lucene.request.Tally;
import org.etfsr.lucene.request.Totals;

/**
 * Asks each shard for its {@link Tally} of a round. It is an aggregation because that is the one
 * part of a search that a plugin may answer on every host: under document-level security, and on a
 * managed service. Requests cannot name it, since it would show them the counts.
 */
final class CountingAggregationBuilder extends HostAggregationBuilder<CountingAggregationBuilder> {
  static final String NAME = "etfsr_counts";

  private final CountedRequest request;
  private final Totals totals;

  CountingAggregationBuilder(CountedRequest request, Totals totals) {
    super(NAME);
    this.request = request;
    this.totals = totals;
  }

  private CountingAggregationBuilder(NodeServices node, StreamInput in) throws IOException {
    super(in);
    request = CountedRequest.readFrom(in.readString(), node, in);
    totals = Totals.readFrom(new InputStreamDataInput(in));
  }

  static SearchPlugin.AggregationSpec spec(NodeServices node) {
    ContextParser<String, CountingAggregationBuilder> refusal =
        (parser, name) -> {
          throw new ParsingException(
              parser.getTokenLocation(), "[" + NAME + "] is for etfsr's own use");
        };
    return new SearchPlugin.AggregationSpec(
            NAME, in -> new CountingAggregationBuilder(node, in), refusal)
        .addResultReader(TallyAggregation::new);
  }

  @Override
  protected void doWriteTo(StreamOutput out) throws IOException {
    out.writeString(request.getName());
    request.writeBody(out);
    totals.writeTo(new OutputStreamDataOutput(out));
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A rewrite that changes nothing returns the same object.
  protected AggregationBuilder doRewrite(QueryRewriteContext context) throws IOException {
    CountedRequest next = request.withFilters(context);
    return next == request ? this : new CountingAggregationBuilder(next, totals);
  }

  @Override
  IOFunction<Query, InternalAggregation> prepare(SearchExecutionContext context)
      throws IOException {

    IOFunction<IndexReader, Tally> counter = request.counter(context, totals);
    RequestLimits limits = request.node().limitsOf(context);
    Query roots = HostFields.topLevelDocuments(context);
    IndexReader reader = context.getIndexReader();
    return visible -> {
      try {
        return new TallyAggregation(
            counter.apply(FilteredDocuments.showing(visible, reader, roots, limits)));
      } catch (RuntimeException e) {
        // This throws again unless it is a timeout that allows partial results.
        limits.expired(e);
        return new TallyAggregation(Tally.TIMED_OUT);
      }
    };
  }

  @Override
  protected AggregationBuilder shallowCopy(
      AggregatorFactories.Builder children, Map<String, Object> metadata) {
    return new CountingAggregationBuilder(request, totals);
  }

  @Override
  public BucketCardinality bucketCardinality() {
    return BucketCardinality.NONE;
  }

  @Override
  protected XContentBuilder internalXContent(XContentBuilder builder, Params params)
      throws IOException {
    return builder.startObject().field("for", request.getName()).endObject();
  }

  @Override
  public String getType() {
    return NAME;
  }
}
