package org.etfsr.lucene.match;

import java.io.IOException;
import java.util.Objects;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.etfsr.lucene.index.IndexAccess;
import org.etfsr.lucene.query.RewriteCache;
import org.etfsr.lucene.query.VisitedReader;
import org.jspecify.annotations.Nullable;

/** Forgives typos only if the text as typed finds nothing that passes the filter. */
final class FallbackQuery extends Query {
  private final Query asTyped;
  private final Query forgiving;
  private final @Nullable Query filter;
  private final RewriteCache rewritten;

  FallbackQuery(Query asTyped, Query forgiving, IndexAccess access, VisitedReader visited) {
    this.asTyped = asTyped;
    this.forgiving = forgiving;
    filter = access.filter();
    // A hit among documents that the user may not see must not turn typos off.
    rewritten =
        new RewriteCache(
            visited,
            access.cache().limits(),
            searcher ->
                !access.shared().isBlind()
                        && access.documents(searcher.getIndexReader()).findsAny(asTyped)
                    ? asTyped
                    : forgiving);
  }

  @Override
  public Query rewrite(IndexSearcher searcher) throws IOException {
    return rewritten.rewrite(this, searcher);
  }

  @Override
  public void visit(QueryVisitor visitor) {
    rewritten.orElse(forgiving).visit(visitor);
  }

  @Override
  public String toString(String defaultField) {
    return "("
        + asTyped.toString(defaultField)
        + ") or else ("
        + forgiving.toString(defaultField)
        + ")";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FallbackQuery that
        && asTyped.equals(that.asTyped)
        && forgiving.equals(that.forgiving)
        && Objects.equals(filter, that.filter);
  }

  @Override
  public int hashCode() {
    return Objects.hash(classHash(), forgiving, filter);
  }
}
