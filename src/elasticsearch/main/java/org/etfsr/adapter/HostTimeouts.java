package org.etfsr.adapter;

import java.util.List;
import org.elasticsearch.search.internal.ContextIndexSearcher;
import org.elasticsearch.search.internal.SearchContext;
import org.etfsr.lucene.request.RequestLimits.Watch;

/** How Elasticsearch times out or cancels a search. */
final class HostTimeouts {
  private HostTimeouts() {}

  static Watch checksOf(SearchContext context, boolean collecting) {
    List<Runnable> checks = context.getCancellationChecks();
    return new Watch(
        () -> checks.forEach(Runnable::run),
        e -> collecting && e instanceof ContextIndexSearcher.TimeExceededException);
  }

  /** Elasticsearch catches a suggester's timeout itself. */
  static boolean needsEmptySuggestion(RuntimeException e) {
    return false;
  }
}
