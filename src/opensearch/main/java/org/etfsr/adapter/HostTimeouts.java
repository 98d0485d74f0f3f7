package org.etfsr.adapter;

import org.etfsr.lucene.request.RequestLimits.Watch;
import org.opensearch.OpenSearchTimeoutException;
import org.opensearch.core.tasks.TaskCancelledException;
import org.opensearch.search.SearchService;
import org.opensearch.search.internal.SearchContext;
import org.opensearch.search.query.QueryPhase;

/** How OpenSearch times out or cancels a search. */
final class HostTimeouts {
  private HostTimeouts() {}

  static Watch checksOf(SearchContext context, boolean collecting) {
    // OpenSearch keeps its own timeout check private, so this one counts by the same rules.
    boolean timed =
        context.scrollContext() == null
            && context.timeout() != null
            && !context.timeout().equals(SearchService.NO_TIMEOUT);
    long start = System.nanoTime();
    Runnable check =
        () -> {
          if (context.lowLevelCancellation() && context.isCancelled()) {
            throw new TaskCancelledException(
                "cancelled task with reason: " + context.getTask().getReasonCancelled());
          }
          if (timed && System.nanoTime() - start > context.timeout().nanos()) {
            throw timeout(context, collecting);
          }
        };
    return new Watch(check, e -> collecting && e instanceof QueryPhase.TimeExceededException);
  }

  /** OpenSearch has no partial results for the fetch phase. */
  private static RuntimeException timeout(SearchContext context, boolean collecting) {
    if (!collecting || !context.request().allowPartialSearchResults()) {
      return new OpenSearchTimeoutException("Time exceeded");
    }
    context.queryResult().searchTimedOut(true);
    return new QueryPhase.TimeExceededException();
  }

  /** OpenSearch does not catch a suggester's timeout. */
  static boolean needsEmptySuggestion(RuntimeException e) {
    return e instanceof QueryPhase.TimeExceededException;
  }
}
