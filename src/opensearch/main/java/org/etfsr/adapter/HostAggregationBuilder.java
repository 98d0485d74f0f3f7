package org.etfsr.adapter;

import java.io.IOException;
import java.util.Map;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.CollectionTerminatedException;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.IOFunction;
import org.etfsr.lucene.request.Tally;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.index.query.QueryShardContext;
import org.opensearch.search.aggregations.AbstractAggregationBuilder;
import org.opensearch.search.aggregations.Aggregator;
import org.opensearch.search.aggregations.AggregatorFactories;
import org.opensearch.search.aggregations.AggregatorFactory;
import org.opensearch.search.aggregations.CardinalityUpperBound;
import org.opensearch.search.aggregations.InternalAggregation;
import org.opensearch.search.aggregations.LeafBucketCollector;
import org.opensearch.search.aggregations.metrics.MetricsAggregator;
import org.opensearch.search.internal.SearchContext;

/** An aggregation that collects no document, and reads the shard itself, in OpenSearch. */
abstract class HostAggregationBuilder<B extends HostAggregationBuilder<B>>
    extends AbstractAggregationBuilder<B> {
  HostAggregationBuilder(String name) {
    super(name);
  }

  HostAggregationBuilder(StreamInput in) throws IOException {
    super(in);
  }

  /** The result is given the search's final query, with any role and any alias's filter. */
  abstract IOFunction<Query, InternalAggregation> prepare(QueryShardContext context)
      throws IOException;

  @Override
  protected AggregatorFactory doBuild(
      QueryShardContext shard, AggregatorFactory parent, AggregatorFactories.Builder children)
      throws IOException {
    IOFunction<Query, InternalAggregation> work = prepare(shard);
    return new AggregatorFactory(name, shard, parent, children, metadata) {
      @Override
      protected Aggregator createInternal(
          SearchContext search,
          Aggregator above,
          CardinalityUpperBound buckets,
          Map<String, Object> meta)
          throws IOException {
        return new MetricsAggregator(name, search, above, meta) {
          @Override
          protected LeafBucketCollector getLeafCollector(
              LeafReaderContext leaf, LeafBucketCollector below) {
            throw new CollectionTerminatedException();
          }

          @Override
          public InternalAggregation buildAggregation(long bucket) throws IOException {
            return work.apply(search.query());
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
