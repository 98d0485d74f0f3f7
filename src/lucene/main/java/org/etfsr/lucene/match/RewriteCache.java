package org.etfsr.lucene.match;

import java.io.IOException;
import java.util.Objects;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.IOFunction;
import org.etfsr.lucene.VisitedReader;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what a query is rewritten to on the request's own reader. A highlighter rewrites the
 * query again for each single document. It gets the remembered query instead, so it marks just the
 * terms that matched.
 */
final class RewriteCache {
  private final VisitedReader visited;
  private volatile @Nullable Query query;

  RewriteCache(VisitedReader visited) {
    this.visited = visited;
  }

  Query on(IndexSearcher searcher, IOFunction<IndexSearcher, Query> rewrite) throws IOException {
    Query known = query;
    if (known != null) {
      return known;
    }
    IndexReader own = visited.reader();
    if (own == null) {
      return rewrite.apply(searcher);
    }
    // The fetch phase parses the query anew, so a highlighter may be the first to rewrite it.
    Query made =
        rewrite.apply(own.equals(searcher.getIndexReader()) ? searcher : new IndexSearcher(own));
    query = made;
    return made;
  }

  Query orElse(Query other) {
    return Objects.requireNonNullElse(query, other);
  }
}
