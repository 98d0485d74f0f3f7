package org.etfsr.adapter;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.opensearch.action.search.SearchRequest;
import org.opensearch.action.search.SearchRequestContext;
import org.opensearch.action.search.SearchRequestOperationsListener;
import org.opensearch.common.util.concurrent.ThreadContext;

/**
 * Notes each search in the thread context as it starts. OpenSearch 2 does not tell a query which
 * request it is rewritten for, and the thread context follows a request through its lookups.
 */
final class CurrentSearch extends SearchRequestOperationsListener {
  private static final String KEY = "etfsr.current_search";

  private final ThreadContext threadContext;

  CurrentSearch(ThreadContext threadContext) {
    this.threadContext = threadContext;
  }

  static @Nullable SearchRequest in(ThreadContext threadContext) {
    return threadContext.getTransient(KEY);
  }

  @Override
  protected void onRequestStart(SearchRequestContext search) {
    // Only this call can drop the note of an earlier search, as in _msearch. Whoever started the
    // search restores the context.
    threadContext.newStoredContext(true, List.of(KEY));
    threadContext.putTransient(KEY, search.getRequest());
  }
}
