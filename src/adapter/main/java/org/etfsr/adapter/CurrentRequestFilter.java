package org.etfsr.adapter;

import org.elasticsearch.action.ActionListener;
import org.elasticsearch.action.ActionRequest;
import org.elasticsearch.action.ActionResponse;
import org.elasticsearch.action.IndicesRequest;
import org.elasticsearch.action.admin.indices.validate.query.ValidateQueryRequest;
import org.elasticsearch.action.explain.ExplainRequest;
import org.elasticsearch.action.search.SearchRequest;
import org.elasticsearch.action.support.ActionFilter;
import org.elasticsearch.action.support.ActionFilterChain;
import org.elasticsearch.action.support.ContextPreservingActionListener;
import org.elasticsearch.common.util.concurrent.ThreadContext;
import org.elasticsearch.tasks.Task;

/** Notes each request that has a query as the {@link CurrentRequest}. */
record CurrentRequestFilter(NodeServices node) implements ActionFilter {
  /** It goes last, so that no other filter can replace the request or the thread context. */
  @Override
  public int order() {
    return Integer.MAX_VALUE;
  }

  @Override
  @SuppressWarnings("removal") // OpenSearch 3 has a second form, which the other hosts lack.
  public <Q extends ActionRequest, R extends ActionResponse> void apply(
      Task task,
      String action,
      Q request,
      ActionListener<R> listener,
      ActionFilterChain<Q, R> chain) {
    if (!(request instanceof SearchRequest
        || request instanceof ExplainRequest
        || request instanceof ValidateQueryRequest)) {
      chain.proceed(task, action, request, listener);
      return;
    }
    ThreadContext threads = node.host().threadContext();
    // A lookup may itself be a search, and the request that waits for it needs its own note back.
    ActionListener<R> withoutNote =
        ContextPreservingActionListener.wrapPreservingContext(listener, threads);
    ThreadContext.StoredContext before =
        new CurrentRequest((IndicesRequest) request, task).noteIn(threads);
    try (before) {
      chain.proceed(task, action, request, withoutNote);
    }
  }
}
