package org.etfsr.adapter;

import java.io.IOException;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.IOFunction;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.elasticsearch.search.aggregations.AbstractAggregationBuilder;
import org.elasticsearch.search.aggregations.AggregationExecutionContext;
import org.elasticsearch.search.aggregations.Aggregator;
import org.elasticsearch.search.aggregations.AggregatorFactories;
import org.elasticsearch.search.aggregations.AggregatorFactory;
import org.elasticsearch.search.aggregations.CardinalityUpperBound;
import org.elasticsearch.search.aggregations.InternalAggregation;
import org.elasticsearch.search.aggregations.LeafBucketCollector;
import org.elasticsearch.search.aggregations.metrics.MetricsAggregator;
import org.elasticsearch.search.aggregations.support.AggregationContext;
import org.etfsr.lucene.request.Tally;

/** An aggregation that collects no document, and reads the shard itself, in Elasticsearch. */
abstract class HostAggregationBuilder<B extends HostAggregationBuilder<B>>
    extends AbstractAggregationBuilder<B> implements HostWriteable {
  HostAggregationBuilder(String name) {
    super(name);
  }

  HostAggregationBuilder(StreamInput in) throws IOException {
    super(in);
  }

  /** The result is given the search's final query, with any alias's filter. */
  abstract IOFunction<Query, InternalAggregation> prepare(SearchExecutionContext context)
      throws IOException;

  /** The work must be done once for a shard, and not once for each slice of it. */
  @Override
  public boolean supportsParallelCollection(ToLongFunction<String> cardinalities) {
    return false;
  }

  @Override
  protected AggregatorFactory doBuild(
      AggregationContext shard, AggregatorFactory parent, AggregatorFactories.Builder children)
      throws IOException {
    IOFunction<Query, InternalAggregation> work =
        prepare(shard.subSearchContext().getSearchExecutionContext());
    return new AggregatorFactory(name, shard, parent, children, metadata) {
      @Override
      protected Aggregator createInternal(
          Aggregator above, CardinalityUpperBound buckets, Map<String, Object> meta)
          throws IOException {
        return new MetricsAggregator(name, shard, above, meta) {
          private InternalAggregation result = buildEmptyAggregation();

          /** Elasticsearch turns its timeout off while it builds the results. */
          @Override
          protected void doPreCollection() throws IOException {
            result = work.apply(shard.query());
          }

          @Override
          protected LeafBucketCollector getLeafCollector(
              AggregationExecutionContext leaf, LeafBucketCollector below) {
            return LeafBucketCollector.NO_OP_COLLECTOR;
          }

          @Override
          public InternalAggregation buildAggregation(long bucket) {
            return result;
          }

          @Override
          public InternalAggregation buildEmptyAggregation() {
            return new TallyAggregation(Tally.NONE);
          }
        };
      }
    };
  }
}
