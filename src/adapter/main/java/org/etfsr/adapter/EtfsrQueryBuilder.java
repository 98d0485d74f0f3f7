package org.etfsr.adapter;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.lucene.search.Query;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.index.query.InnerHitContextBuilder;
import org.elasticsearch.index.query.QueryBuilder;
import org.elasticsearch.index.query.QueryRewriteContext;
import org.elasticsearch.index.query.Rewriteable;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.elasticsearch.xcontent.ObjectParser;
import org.elasticsearch.xcontent.XContentParser;
import org.etfsr.host.EtfsrRequest;
import org.etfsr.host.NodeServices;
import org.etfsr.host.TypedTexts;
import org.etfsr.lucene.request.Tally;

/** Carries an {@link EtfsrRequest}, until it can give way to its inner query on the meant texts. */
final class EtfsrQueryBuilder extends RequestQueryBuilder<EtfsrQueryBuilder, EtfsrRequest> {
  private static final ObjectParser<EtfsrQueryBuilder, Void> PARSER =
      parser(EtfsrRequest.NAME, EtfsrRequest.OPTIONS, EtfsrRequest.QUERY);

  private EtfsrQueryBuilder(EtfsrRequest request) {
    super(request);
  }

  EtfsrQueryBuilder(NodeServices node, StreamInput in) throws IOException {
    super(in, wire -> new EtfsrRequest(node, wire));
  }

  static EtfsrQueryBuilder fromXContent(NodeServices node, XContentParser parser)
      throws IOException {
    EtfsrQueryBuilder query =
        PARSER.parse(parser, new EtfsrQueryBuilder(new EtfsrRequest(node)), null);
    query.request.validate();
    query.texts().validate();
    return query;
  }

  @Override
  EtfsrQueryBuilder carrying(EtfsrRequest other) {
    return new EtfsrQueryBuilder(other);
  }

  @Override
  QueryBuilder inner() {
    return (QueryBuilder) request.query();
  }

  private TypedTexts texts() {
    return request.texts(TextClauses.of(inner()));
  }

  /** The texts are read before the host rewrites their clauses into others. */
  @Override
  @SuppressWarnings("ReferenceEquality") // A rewrite that changes nothing returns the same object.
  QueryBuilder rewriteStep(QueryRewriteContext context) throws IOException {
    SideSearch side = request.isDecided() ? null : SideSearch.of(context, request.node());
    if (side != null) {
      TypedTexts texts = texts();
      return texts.clauses().isEmpty()
          ? decided(texts, Tally.NONE)
          : after(
              context, new CountingRounds(side, texts)::run, (Tally all) -> decided(texts, all));
    }
    if (!request.hasWork() && boost() == DEFAULT_BOOST && queryName() == null) {
      return inner();
    }
    // A shard would rewrite a match on a keyword into a term query, which has no text to decide.
    EtfsrRequest next =
        request.isDecided() || !hasMapping(context)
            ? request.withQueries(rewriter(context))
            : request;
    return next == request ? this : carrying(next);
  }

  private EtfsrQueryBuilder decided(TypedTexts texts, Tally tally) {
    List<TypedTexts.Outcome> outcomes = texts.outcomes(tally);
    List<String> changed =
        outcomes.stream().flatMap(it -> Stream.ofNullable(it.changedText())).distinct().toList();
    return carrying(request.decided(TextClauses.with(outcomes, inner()), changed));
  }

  /** Where no node coordinates the request, each shard decides alone. */
  @Override
  protected Query doToQuery(SearchExecutionContext context) throws IOException {
    if (request.isDecided()) {
      return super.doToQuery(context);
    }
    TypedTexts texts = texts();
    TypedTexts ready =
        texts.withFilters(filter -> Rewriteable.rewrite((QueryBuilder) filter, context, true));
    QueryBuilder decided =
        decided(texts, ready.decideAlone(new ContextShard(context, request.node())));
    return Rewriteable.rewrite(decided, context, true).toQuery(context);
  }

  @Override
  protected void extractInnerHitBuilders(Map<String, InnerHitContextBuilder> innerHits) {
    InnerHitContextBuilder.extractInnerHits(inner(), innerHits);
  }
}
