package org.etfsr.adapter;

import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.etfsr.lucene.query.DiscreetQuery;
import org.opensearch.common.lucene.search.function.FunctionScoreQuery;

/**
 * Rewrites to a {@link DiscreetQuery}, but shows highlighters the query inside.
 *
 * <p>The {@code plain} and {@code fvh} highlighters take a query before it is rewritten, and find
 * nothing in a wrapper whose class they do not know. Of those that they know, only {@code
 * function_score}'s can be extended. This one never scores, since every search rewrites it first.
 */
final class HighlightableQuery extends FunctionScoreQuery {
  private HighlightableQuery(Query query) {
    super(query, null, DEFAULT_MAX_BOOST);
  }

  /** A query that lists its terms needs no help, and a span query must get it as it is. */
  static Query discreet(Query query) {
    Query discreet = DiscreetQuery.of(query);
    return discreet instanceof DiscreetQuery ? new HighlightableQuery(query) : discreet;
  }

  @Override
  public Query rewrite(IndexSearcher searcher) {
    return DiscreetQuery.of(getSubQuery());
  }

  @Override
  public void visit(QueryVisitor visitor) {
    getSubQuery().visit(visitor);
  }

  @Override
  public String toString(String defaultField) {
    return getSubQuery().toString(defaultField);
  }
}
