package org.etfsr.adapter;

import java.io.IOException;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.util.IOFunction;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.common.io.stream.StreamOutput;
import org.elasticsearch.index.query.QueryRewriteContext;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.etfsr.lucene.request.Tally;
import org.etfsr.lucene.request.Totals;

/**
 * A request for which all shards count before it runs, in the rounds that {@link Totals} describes.
 */
interface CountedRequest {
  NodeServices node();

  /** Tells {@link #readFrom} its kind. */
  String getName();

  void writeBody(StreamOutput out) throws IOException;

  /**
   * Whether the shards decide what its text meant. If none of them can, the request fails with the
   * cause, such as a missing model. Mere counts can be done without.
   */
  boolean decides();

  /**
   * With each filter after one step of the host's rewriting. It is the same object if none changes.
   */
  CountedRequest withFilters(QueryRewriteContext context) throws IOException;

  /**
   * Prepares one shard's part in a round. The host builds queries only while it parses a request,
   * and knows only later which documents the user may see. The result takes a reader of those.
   */
  IOFunction<IndexReader, Tally> counter(SearchExecutionContext context, Totals totals)
      throws IOException;

  static CountedRequest readFrom(String name, NodeServices node, StreamInput in)
      throws IOException {
    return switch (name) {
      case EtfsrFuzzyQueryBuilder.NAME -> new EtfsrFuzzyQueryBuilder(node, "").readBody(in);
      case EtfsrMatchQueryBuilder.NAME ->
          new EtfsrMatchQueryBuilder(node, new WireHeader(node)).readBody(in);
      default -> TypedTexts.readFrom(node, in);
    };
  }
}
