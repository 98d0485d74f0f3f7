package org.etfsr.opensearch;

import org.etfsr.host.RunningRequests;
import org.etfsr.lucene.RequestLimits.Watch;
import org.opensearch.OpenSearchTimeoutException;
import org.opensearch.core.tasks.TaskCancelledException;
import org.opensearch.index.shard.SearchOperationListener;
import org.opensearch.search.SearchService;
import org.opensearch.search.internal.SearchContext;
import org.opensearch.search.query.QueryPhase;

/** Lets a request's timeout and its cancellation stop etfsr's work, in each phase. */
record RequestWatcher(RunningRequests requests) implements SearchOperationListener {
  @Override
  public void onPreQueryPhase(SearchContext context) {
    watch(context, true);
  }

  @Override
  public void onPreFetchPhase(SearchContext context) {
    watch(context, false);
  }

  private void watch(SearchContext context, boolean collecting) {
    requests.watch(
        context.searcher(),
        () -> checksOf(context, collecting),
        end -> context.addReleasable(end::run));
  }

  private static Watch checksOf(SearchContext context, boolean collecting) {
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
}
