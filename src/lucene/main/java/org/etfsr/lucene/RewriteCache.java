package org.etfsr.lucene;

import java.io.IOException;
import java.util.Objects;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.etfsr.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites one clause of a host's request, and remembers the result. A highlighter rewrites the
 * clause again for each single document. It gets the remembered query instead, so it marks just the
 * terms that matched. Outside a host, nothing is remembered.
 */
@Internal
public final class RewriteCache {
  /** Looks up a clause's terms. */
  @FunctionalInterface
  public interface Expander {
    Query expand(IndexSearcher searcher, OtherShards shards) throws IOException;
  }

  private final String text;
  private final VisitedReader visited;
  private final RequestLimits limits;
  private final Expander expander;
  private volatile @Nullable Query expanded;

  /** Whether the remembered query already rests on all shards' counts. */
  private volatile boolean distributed;

  /** The text is what the clause searches for, by which the other shards know it. */
  public RewriteCache(String text, VisitedReader visited, RequestLimits limits, Expander expander) {
    this.text = text;
    this.visited = visited;
    this.limits = limits;
    this.expander = expander;
  }

  /** The body of the clause's {@link Query#rewrite}. */
  public Query rewrite(Query clause, IndexSearcher searcher) throws IOException {
    return limits.rewriteOnceWatched(clause, searcher, () -> on(searcher));
  }

  private Query on(IndexSearcher searcher) throws IOException {
    IndexSearcher collector = limits.collector();
    if (collector != null) {
      return expander.expand(searcher, new ShardReport(collector, text, limits::check));
    }
    Query known = onOwnReader();
    return known != null ? known : expander.expand(searcher, OtherShards.NONE);
  }

  /** The clause's terms on the request's own reader. Null outside a host's request. */
  @Nullable Query onOwnReader() throws IOException {
    IndexReader own = visited.reader();
    if (own == null) {
      return expanded;
    }
    IndexSearcher request = distributed ? null : limits.searcher();
    ShardTotals totals = request == null ? null : ShardTotals.of(request, text, limits::check);
    if (totals != null || expanded == null) {
      // The fetch phase parses the clause anew, so a highlighter may be the first to rewrite it.
      expanded =
          expander.expand(new IndexSearcher(own), totals != null ? totals : OtherShards.NONE);
      distributed = totals != null;
    }
    return expanded;
  }

  public Query orElse(Query other) {
    return Objects.requireNonNullElse(expanded, other);
  }
}
