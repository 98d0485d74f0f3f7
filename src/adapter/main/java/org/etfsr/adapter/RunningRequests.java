package org.etfsr.adapter;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.search.IndexSearcher;
import org.elasticsearch.index.shard.SearchOperationListener;
import org.elasticsearch.search.internal.SearchContext;
import org.etfsr.lucene.request.RequestLimits;
import org.jspecify.annotations.Nullable;

/**
 * The limits of each request under way on a node's shards. A request is known by its searcher, the
 * one thing that both a query being built and a host's listener are given.
 */
final class RunningRequests implements SearchOperationListener {
  /** A request may take as many steps as this many words may. */
  private static final int WORDS_OF_STEPS = 10;

  /** Weak, since a request that fails while it is parsed reaches no listener. */
  private final Map<IndexSearcher, RequestLimits> bySearcher =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Map<IndexSearcher, Set<String>> reports =
      Collections.synchronizedMap(new WeakHashMap<>());

  void addReport(@Nullable IndexSearcher searcher, String name) {
    if (searcher != null) {
      reports.computeIfAbsent(searcher, it -> ConcurrentHashMap.newKeySet()).add(name);
    }
  }

  /**
   * The named queries that report a request's corrections, for a host that may have dropped them.
   */
  Set<String> reportsOf(IndexSearcher searcher) {
    return reports.getOrDefault(searcher, Set.of());
  }

  RequestLimits limitsOf(@Nullable IndexSearcher searcher, long stepsOfWord) {
    if (searcher == null) {
      return RequestLimits.NONE;
    }
    long steps = Math.min(stepsOfWord, Long.MAX_VALUE / WORDS_OF_STEPS) * WORDS_OF_STEPS;
    return bySearcher.computeIfAbsent(searcher, it -> new RequestLimits(it, steps));
  }

  @Override
  public void onPreQueryPhase(SearchContext context) {
    watch(context, true);
  }

  @Override
  public void onPreFetchPhase(SearchContext context) {
    watch(context, false);
  }

  /** Lets a request's timeout and its cancellation stop etfsr's work in a phase, if it has any. */
  private void watch(SearchContext context, boolean collecting) {
    IndexSearcher searcher = context.searcher();
    RequestLimits limits = bySearcher.get(searcher);
    if (limits != null) {
      limits.watch(HostTimeouts.checksOf(context, collecting));
      // The watch holds on to the request, and so must end with it.
      context.addReleasable(
          () -> {
            limits.watch(RequestLimits.Watch.IDLE);
            bySearcher.remove(searcher);
          });
    }
  }
}
