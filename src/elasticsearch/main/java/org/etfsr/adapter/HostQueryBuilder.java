package org.etfsr.adapter;

import java.io.IOException;
import java.util.function.Predicate;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.index.query.MatchNoneQueryBuilder;
import org.elasticsearch.index.query.QueryBuilder;
import org.elasticsearch.index.query.QueryRewriteContext;
import org.jspecify.annotations.Nullable;

/** The base class of etfsr's queries, in Elasticsearch. */
abstract class HostQueryBuilder<B extends HostQueryBuilder<B>> extends CompatQueryBuilder<B>
    implements HostWriteable {
  HostQueryBuilder() {}

  HostQueryBuilder(StreamInput in) throws IOException {
    super(in);
  }

  /** The query that this one goes around, if any. */
  @Nullable QueryBuilder inner() {
    return null;
  }

  static boolean hasMapping(QueryRewriteContext context) {
    return context.convertToIndexMetadataContext() != null;
  }

  /** Called where an index's mapping is known. */
  QueryBuilder rewriteByMapping(Predicate<String> isMapped) {
    return this;
  }

  @Override
  protected QueryBuilder doIndexMetadataRewrite(QueryRewriteContext context) {
    return rewriteByMapping(field -> context.getFieldType(field) != null);
  }

  static QueryBuilder matchNone(String reason) {
    return new MatchNoneQueryBuilder(reason);
  }
}
