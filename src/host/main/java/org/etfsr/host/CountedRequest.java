package org.etfsr.host;

import java.io.IOException;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.util.IOFunction;
import org.etfsr.lucene.request.Tally;
import org.etfsr.lucene.request.Totals;

/**
 * A request for which all shards count before it runs, in the rounds that {@link Totals} describes.
 */
public interface CountedRequest {
  NodeServices node();

  /** Tells {@link #readFrom} its kind. */
  String name();

  void writeTo(HostStreams.Out out) throws IOException;

  /**
   * With each filter after one step of the host's rewriting. It is the same object if none changes.
   */
  CountedRequest withFilters(IOFunction<Object, Object> rewrite) throws IOException;

  /**
   * Prepares one shard's part in a round. The host builds queries only while it parses a request,
   * and knows only later which documents the user may see. The result takes a reader of those.
   */
  IOFunction<IndexReader, Tally> counter(Shard shard, Totals totals) throws IOException;

  static CountedRequest readFrom(String name, NodeServices node, HostStreams.In in)
      throws IOException {
    return switch (name) {
      case FuzzyRequest.NAME -> new FuzzyRequest(node, in);
      case MatchRequest.NAME -> new MatchRequest(node, in);
      default -> TypedTexts.readFrom(node, in);
    };
  }
}
