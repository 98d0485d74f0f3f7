package org.etfsr.adapter;

import java.io.IOException;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.index.query.QueryBuilder;
import org.elasticsearch.index.query.QueryRewriteContext;
import org.elasticsearch.xcontent.ObjectParser;
import org.elasticsearch.xcontent.XContentParser;
import org.etfsr.host.MatchRequest;
import org.etfsr.host.NodeServices;

/** Carries a {@link MatchRequest}. */
final class EtfsrMatchQueryBuilder
    extends RequestQueryBuilder<EtfsrMatchQueryBuilder, MatchRequest> {
  private static final ObjectParser<EtfsrMatchQueryBuilder, Void> PARSER =
      parser(MatchRequest.NAME, MatchRequest.OPTIONS, MatchRequest.QUERY);

  EtfsrMatchQueryBuilder(MatchRequest request) {
    super(request.node(), request);
  }

  EtfsrMatchQueryBuilder(NodeServices node, StreamInput in) throws IOException {
    super(node, in, wire -> new MatchRequest(node, wire));
  }

  static EtfsrMatchQueryBuilder fromXContent(NodeServices node, XContentParser parser)
      throws IOException {
    EtfsrMatchQueryBuilder query =
        PARSER.parse(parser, new EtfsrMatchQueryBuilder(new MatchRequest(node)), null);
    query.request.validate();
    return query;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A rewrite that changes nothing returns the same object.
  protected QueryBuilder doRewrite(QueryRewriteContext context) throws IOException {
    MatchRequest next = request.rewrite(new ContextCoordinator(context, node));
    return next == request ? this : new EtfsrMatchQueryBuilder(next);
  }
}
