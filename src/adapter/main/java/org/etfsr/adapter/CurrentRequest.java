package org.etfsr.adapter;

import org.elasticsearch.action.IndicesRequest;
import org.elasticsearch.common.util.concurrent.ThreadContext;
import org.elasticsearch.tasks.Task;
import org.jspecify.annotations.Nullable;

/**
 * The request whose query is being rewritten. A host tells a query little of it, so it is noted in
 * the thread context, which follows a request through its lookups.
 *
 * @param task null on a managed service, which allows no {@link CurrentRequestFilter}
 */
record CurrentRequest(IndicesRequest request, @Nullable Task task) {
  private static final String KEY = "etfsr.current_request";

  static @Nullable CurrentRequest in(ThreadContext threads) {
    return threads.getTransient(KEY);
  }

  /** Replaces the note of any earlier request, and returns the context as it was. */
  ThreadContext.StoredContext noteIn(ThreadContext threads) {
    ThreadContext.StoredContext before = HostSearches.dropTransient(threads, KEY);
    threads.putTransient(KEY, this);
    return before;
  }
}
