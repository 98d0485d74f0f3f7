package org.etfsr.adapter;

import java.util.Collection;
import java.util.List;
import org.elasticsearch.action.IndicesRequest;
import org.elasticsearch.action.search.SearchRequest;
import org.elasticsearch.cluster.metadata.IndexMetadata;
import org.elasticsearch.cluster.service.ClusterService;
import org.elasticsearch.common.util.concurrent.ThreadContext;
import org.elasticsearch.index.query.QueryRewriteContext;
import org.elasticsearch.search.builder.SearchSourceBuilder;
import org.jspecify.annotations.Nullable;

/** The parts of a {@link SideSearch} that are Elasticsearch's own. */
final class HostSearches {
  private HostSearches() {}

  static boolean coordinates(QueryRewriteContext context) {
    return context.getResolvedIndices() != null;
  }

  static @Nullable IndicesRequest requestOf(
      QueryRewriteContext context, @Nullable CurrentRequest noted) {
    return noted == null ? null : noted.request();
  }

  /**
   * The one index that a request's name stands for. It is null for several, and for one with
   * inference fields, whose queries only a coordinator can rewrite.
   */
  static @Nullable IndexMetadata onlyIndex(
      String name, QueryRewriteContext context, ClusterService cluster) {
    Collection<IndexMetadata> all =
        context.getResolvedIndices().getConcreteLocalIndicesMetadata().values();
    IndexMetadata only = all.size() == 1 ? all.iterator().next() : null;
    return only == null || !only.getInferenceFields().isEmpty() ? null : only;
  }

  static ThreadContext.StoredContext dropTransient(ThreadContext threads, String key) {
    return threads.newStoredContextPreservingResponseHeaders(List.of(key), List.of());
  }

  static void complete(SearchRequest side, SearchSourceBuilder outer) {
    side.source().runtimeMappings(outer.runtimeMappings());
    // Elasticsearch refuses these beside a point in time, though it adds some to a request itself.
    if (outer.pointInTimeBuilder() != null) {
      side.indices(new String[0]).indicesOptions(SearchRequest.DEFAULT_INDICES_OPTIONS);
      side.routing((String) null).preference(null);
    }
  }
}
