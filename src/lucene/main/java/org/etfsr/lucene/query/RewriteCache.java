package org.etfsr.lucene.query;

import java.io.IOException;
import java.util.Objects;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.IOFunction;
import org.etfsr.Internal;
import org.etfsr.lucene.request.RequestLimits;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites one clause of a host's request, and remembers the result. A highlighter rewrites the
 * clause again for each single document. It gets the remembered query instead, so it marks just the
 * terms that matched. Outside a host, nothing is remembered.
 */
@Internal
public final class RewriteCache {
  private final VisitedReader visited;
  private final RequestLimits limits;
  private final IOFunction<IndexSearcher, Query> expander;
  private volatile @Nullable Query expanded;

  /** The expander looks up the clause's terms. */
  public RewriteCache(
      VisitedReader visited, RequestLimits limits, IOFunction<IndexSearcher, Query> expander) {
    this.visited = visited;
    this.limits = limits;
    this.expander = expander;
  }

  /** The body of the clause's {@link Query#rewrite}. */
  public Query rewrite(Query clause, IndexSearcher searcher) throws IOException {
    return limits.rewrite(
        clause,
        searcher,
        () -> {
          Query known = onOwnReader();
          return known != null ? known : expander.apply(searcher);
        });
  }

  /** The clause's terms on the request's own reader. Null outside a host's request. */
  public @Nullable Query onOwnReader() throws IOException {
    IndexReader own = visited.reader();
    // The fetch phase parses the clause anew, so a highlighter may be the first to rewrite it.
    if (own != null && expanded == null) {
      expanded = expander.apply(new IndexSearcher(own));
    }
    return expanded;
  }

  public Query orElse(Query other) {
    return Objects.requireNonNullElse(expanded, other);
  }
}
