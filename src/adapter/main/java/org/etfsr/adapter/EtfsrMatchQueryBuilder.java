package org.etfsr.adapter;

import java.io.IOException;
import org.elasticsearch.action.ActionListener;
import org.elasticsearch.client.internal.Client;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.index.query.QueryBuilder;
import org.elasticsearch.index.query.QueryRewriteContext;
import org.elasticsearch.xcontent.ObjectParser;
import org.elasticsearch.xcontent.XContentParser;
import org.etfsr.host.MatchRequest;
import org.etfsr.host.NodeServices;
import org.etfsr.lucene.match.Typos;
import org.etfsr.lucene.request.Tally;

/** Carries a {@link MatchRequest}. */
final class EtfsrMatchQueryBuilder
    extends RequestQueryBuilder<EtfsrMatchQueryBuilder, MatchRequest> {
  private static final ObjectParser<EtfsrMatchQueryBuilder, Void> PARSER =
      parser(MatchRequest.NAME, MatchRequest.OPTIONS, MatchRequest.QUERY);

  EtfsrMatchQueryBuilder(MatchRequest request) {
    super(request);
  }

  EtfsrMatchQueryBuilder(NodeServices node, StreamInput in) throws IOException {
    super(in, wire -> new MatchRequest(node, wire));
  }

  static EtfsrMatchQueryBuilder fromXContent(NodeServices node, XContentParser parser)
      throws IOException {
    EtfsrMatchQueryBuilder query =
        PARSER.parse(parser, new EtfsrMatchQueryBuilder(new MatchRequest(node)), null);
    query.request.validate();
    return query;
  }

  @Override
  EtfsrMatchQueryBuilder carrying(MatchRequest other) {
    return new EtfsrMatchQueryBuilder(other);
  }

  /** A side search gets the filter as it was given, and makes its lookups itself. */
  @Override
  @SuppressWarnings("ReferenceEquality") // A rewrite that changes nothing returns the same object.
  QueryBuilder rewriteStep(QueryRewriteContext context) throws IOException {
    SideSearch side = request.isCounted() ? null : SideSearch.of(context, request.node());
    if (side != null && request.typos() == Typos.FALLBACK) {
      return after(
          context,
          (Client client, ActionListener<Boolean> found) ->
              side.findAny(client, carrying(request.probe()), found),
          found -> carrying(request.withTypos(found ? Typos.NEVER : Typos.ALWAYS)));
    }
    if (side != null
        && (request.typos() == Typos.LIKELY || side.isDfs() || side.mayHideDocuments())) {
      return after(
          context,
          new CountingRounds(side, request)::run,
          (Tally all) -> carrying(request.with(all)));
    }
    MatchRequest next = request.withFilters(rewriter(context));
    return next == request ? this : carrying(next);
  }
}
