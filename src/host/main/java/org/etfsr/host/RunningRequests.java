package org.etfsr.host;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.lucene.search.IndexSearcher;
import org.etfsr.lucene.request.RequestLimits;
import org.jspecify.annotations.Nullable;

/**
 * The limits of each request under way on a node's shards. A request is known by its searcher, the
 * one thing that both a query being built and a host's listener are given.
 */
public final class RunningRequests {
  /** A request may take as many steps as this many words may. */
  private static final int WORDS_OF_STEPS = 10;

  /** Weak, since a request that fails while it is parsed reaches no listener. */
  private final Map<IndexSearcher, RequestLimits> bySearcher =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Map<IndexSearcher, Set<String>> reports =
      Collections.synchronizedMap(new WeakHashMap<>());

  RunningRequests() {}

  void addReport(@Nullable IndexSearcher searcher, String name) {
    if (searcher != null) {
      reports.computeIfAbsent(searcher, it -> ConcurrentHashMap.newKeySet()).add(name);
    }
  }

  /**
   * The named queries that report a request's corrections, for a host that may have dropped them.
   */
  public Set<String> reportsOf(IndexSearcher searcher) {
    return reports.getOrDefault(searcher, Set.of());
  }

  RequestLimits limitsOf(@Nullable IndexSearcher searcher, long stepsOfWord) {
    if (searcher == null) {
      return RequestLimits.NONE;
    }
    long steps = Math.min(stepsOfWord, Long.MAX_VALUE / WORDS_OF_STEPS) * WORDS_OF_STEPS;
    return bySearcher.computeIfAbsent(searcher, it -> new RequestLimits(it, steps));
  }

  /**
   * Watches a phase of a request, if the request has any part of etfsr's.
   *
   * @param atEnd is given what must run when the request ends, since the watch holds on to it
   */
  public void watch(
      IndexSearcher searcher, Supplier<RequestLimits.Watch> watch, Consumer<Runnable> atEnd) {
    RequestLimits limits = bySearcher.get(searcher);
    if (limits != null) {
      limits.watch(watch.get());
      atEnd.accept(
          () -> {
            limits.watch(RequestLimits.Watch.IDLE);
            bySearcher.remove(searcher);
          });
    }
  }
}
