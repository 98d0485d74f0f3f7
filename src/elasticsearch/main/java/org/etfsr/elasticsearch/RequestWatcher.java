package org.etfsr.elasticsearch;

import java.util.List;
import org.elasticsearch.index.shard.SearchOperationListener;
import org.elasticsearch.search.internal.ContextIndexSearcher;
import org.elasticsearch.search.internal.SearchContext;
import org.etfsr.host.RunningRequests;
import org.etfsr.lucene.RequestLimits.Watch;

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
    List<Runnable> checks = context.getCancellationChecks();
    return new Watch(
        () -> checks.forEach(Runnable::run),
        e -> collecting && e instanceof ContextIndexSearcher.TimeExceededException);
  }
}
