package org.etfsr.adapter;

import org.opensearch.action.search.SearchRequestContext;
import org.opensearch.action.search.SearchRequestOperationsListener;
import org.opensearch.common.util.concurrent.ThreadContext;

/**
 * Notes each search as the {@link CurrentRequest} on a managed service, which allows no action
 * filter. OpenSearch 3 tells a query its request, and so does without.
 */
final class CurrentSearch extends SearchRequestOperationsListener {
  private final ThreadContext threads;

  CurrentSearch(ThreadContext threads) {
    this.threads = threads;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // An earlier search of an _msearch may be an equal one.
  protected void onRequestStart(SearchRequestContext search) {
    CurrentRequest noted = CurrentRequest.in(threads);
    if (noted == null || noted.request() != search.getRequest()) {
      // Whoever started the search restores the context.
      new CurrentRequest(search.getRequest(), null).noteIn(threads);
    }
  }
}
