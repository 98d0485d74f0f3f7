package org.etfsr.adapter;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.store.InputStreamDataInput;
import org.apache.lucene.store.OutputStreamDataOutput;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.common.io.stream.StreamOutput;
import org.elasticsearch.search.aggregations.InternalAggregation;
import org.elasticsearch.xcontent.XContentBuilder;
import org.etfsr.lucene.request.Tally;

/** Carries a {@link Tally}, and adds those of the shards up. No reply shows it. */
final class TallyAggregation extends HostAggregation {
  final Tally tally;

  TallyAggregation(Tally tally) {
    super(CountingAggregationBuilder.NAME);
    this.tally = tally;
  }

  TallyAggregation(StreamInput in) throws IOException {
    super(in);
    tally = Tally.readFrom(new InputStreamDataInput(in));
  }

  @Override
  protected void doWriteTo(StreamOutput out) throws IOException {
    tally.writeTo(new OutputStreamDataOutput(out));
  }

  @Override
  InternalAggregation sum(List<InternalAggregation> shards) {
    return new TallyAggregation(
        shards.stream().map(it -> ((TallyAggregation) it).tally).reduce(Tally.NONE, Tally::plus));
  }

  @Override
  protected boolean mustReduceOnSingleInternalAgg() {
    return false;
  }

  @Override
  public Object getProperty(List<String> path) {
    return this;
  }

  @Override
  public XContentBuilder doXContentBody(XContentBuilder builder, Params params) {
    return builder;
  }

  @Override
  public String getWriteableName() {
    return CountingAggregationBuilder.NAME;
  }
}
