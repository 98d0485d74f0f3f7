package org.etfsr.adapter;

import java.io.IOException;
import java.util.List;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.search.aggregations.InternalAggregation;

/** The result of an aggregation that is reduced by a sum, in OpenSearch. */
abstract class HostAggregation extends InternalAggregation {
  HostAggregation(String name) {
    super(name, null);
  }

  HostAggregation(StreamInput in) throws IOException {
    super(in);
  }

  abstract InternalAggregation sum(List<InternalAggregation> shards);

  @Override
  public InternalAggregation reduce(List<InternalAggregation> shards, ReduceContext context) {
    return sum(shards);
  }
}
