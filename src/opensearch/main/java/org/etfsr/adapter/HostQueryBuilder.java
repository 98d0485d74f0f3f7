package org.etfsr.adapter;

import java.io.IOException;
import java.util.function.Predicate;
import org.apache.lucene.search.BooleanClause.Occur;
import org.jspecify.annotations.Nullable;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.index.query.AbstractQueryBuilder;
import org.opensearch.index.query.MatchNoneQueryBuilder;
import org.opensearch.index.query.QueryBuilder;
import org.opensearch.index.query.QueryBuilderVisitor;
import org.opensearch.index.query.QueryRewriteContext;
import org.opensearch.index.query.QueryShardContext;

/** The base class of etfsr's queries, in OpenSearch. */
abstract class HostQueryBuilder<B extends HostQueryBuilder<B>> extends AbstractQueryBuilder<B>
    implements HostWriteable {
  HostQueryBuilder() {}

  HostQueryBuilder(StreamInput in) throws IOException {
    super(in);
  }

  /** The query that this one goes around, if any. */
  @Nullable QueryBuilder inner() {
    return null;
  }

  @Override
  public void visit(QueryBuilderVisitor visitor) {
    visitor.accept(this);
    QueryBuilder query = inner();
    if (query != null) {
      query.visit(visitor.getChildVisitor(Occur.MUST));
    }
  }

  static boolean hasMapping(QueryRewriteContext context) {
    return context.convertToShardContext() != null;
  }

  /** Called where an index's mapping is known. */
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
