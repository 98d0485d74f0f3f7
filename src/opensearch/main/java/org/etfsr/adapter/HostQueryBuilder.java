package org.etfsr.adapter;

import java.io.IOException;
import java.util.function.Predicate;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.index.query.AbstractQueryBuilder;
import org.opensearch.index.query.MatchNoneQueryBuilder;
import org.opensearch.index.query.QueryBuilder;
import org.opensearch.index.query.QueryRewriteContext;
import org.opensearch.index.query.QueryShardContext;

/** The base class of a query without children, in OpenSearch. */
abstract class HostQueryBuilder<B extends HostQueryBuilder<B>> extends AbstractQueryBuilder<B>
    implements HostWriteable {
  HostQueryBuilder() {}

  HostQueryBuilder(StreamInput in) throws IOException {
    super(in);
  }

  /** Called where an index's mapping is known, unless the query overrides {@link #doRewrite}. */
  QueryBuilder rewriteByMapping(Predicate<String> isMapped) {
    return this;
  }

  @Override
  protected QueryBuilder doRewrite(QueryRewriteContext context) throws IOException {
    QueryShardContext shard = context.convertToShardContext();
    return shard == null ? this : rewriteByMapping(field -> shard.fieldMapper(field) != null);
  }

  /** OpenSearch has no place for the reason. */
  static QueryBuilder matchNone(String reason) {
    return new MatchNoneQueryBuilder();
  }
}
