package org.etfsr.adapter;

import org.elasticsearch.index.shard.SearchOperationListener;
import org.elasticsearch.search.internal.SearchContext;
import org.etfsr.host.RunningRequests;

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
        () -> HostTimeouts.checksOf(context, collecting),
        end -> context.addReleasable(end::run));
  }
}
