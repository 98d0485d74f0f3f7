package org.etfsr.adapter;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.search.aggregations.AggregationReduceContext;
import org.elasticsearch.search.aggregations.AggregatorReducer;
import org.elasticsearch.search.aggregations.InternalAggregation;

/** The result of an aggregation that is reduced by a sum, in Elasticsearch. */
abstract class HostAggregation extends InternalAggregation {
  HostAggregation(String name) {
    super(name, null);
  }

  HostAggregation(StreamInput in) throws IOException {
    super(in);
  }

  abstract InternalAggregation sum(List<InternalAggregation> shards);

  @Override
  protected AggregatorReducer getLeaderReducer(AggregationReduceContext context, int size) {
    List<InternalAggregation> shards = new ArrayList<>();
    return new AggregatorReducer() {
      @Override
      public void accept(InternalAggregation shard) {
        shards.add(shard);
      }

      @Override
      public InternalAggregation get() {
        return sum(shards);
      }
    };
  }
}
