package org.etfsr.adapter;

import java.util.List;
import org.elasticsearch.action.IndicesRequest;
import org.elasticsearch.common.util.concurrent.ThreadContext;
import org.elasticsearch.search.fetch.FetchSubPhase;

/** Elasticsearch hides a role's documents in the reader, so its roles need no care. */
final class HostRoles {
  private HostRoles() {}

  static boolean mayHideFrom(IndicesRequest request, ThreadContext threads) {
    return false;
  }

  static boolean mayHideOnShard(NodeServices node) {
    return false;
  }

  static List<FetchSubPhase> fetchPhases(NodeServices node) {
    return List.of();
  }

  static void requireFitForSuggesters(NodeServices node) {}

  static ThreadContext.StoredContext applyAfresh(ThreadContext threads) {
    return threads.newStoredContextPreservingResponseHeaders();
  }
}
