package org.etfsr.adapter;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.opensearch.action.IndicesRequest;
import org.opensearch.action.search.SearchRequest;
import org.opensearch.cluster.metadata.IndexAbstraction;
import org.opensearch.cluster.metadata.IndexMetadata;
import org.opensearch.cluster.service.ClusterService;
import org.opensearch.common.util.concurrent.ThreadContext;
import org.opensearch.core.xcontent.DeprecationHandler;
import org.opensearch.core.xcontent.MapXContentParser;
import org.opensearch.core.xcontent.MediaTypeRegistry;
import org.opensearch.core.xcontent.NamedXContentRegistry;
import org.opensearch.index.query.QueryRewriteContext;
import org.opensearch.search.builder.SearchSourceBuilder;

/** The parts of a {@link SideSearch} that are OpenSearch's own. */
final class HostSearches {
  private HostSearches() {}

  static boolean coordinates(QueryRewriteContext context) {
    return context.convertToCoordinatorContext() != null;
  }

  static @Nullable IndicesRequest requestOf(
      QueryRewriteContext context, @Nullable CurrentRequest noted) {
    return CompatCalls.requestOf(context, noted);
  }

  /** The one index that a request's name stands for, or null for several. */
  static @Nullable IndexMetadata onlyIndex(
      String name, QueryRewriteContext context, ClusterService cluster) {
    IndexAbstraction named = cluster.state().metadata().getIndicesLookup().get(name);
    return named == null || named.getIndices().size() != 1 ? null : named.getIndices().getFirst();
  }

  static ThreadContext.StoredContext dropTransient(ThreadContext threads, String key) {
    return threads.newStoredContext(true, List.of(key));
  }

  static void complete(SearchRequest side, SearchSourceBuilder outer) throws IOException {
    // The index's own search pipeline would change the search, and has already seen the request.
    side.pipeline("_none");
    if (outer.getDerivedFieldsObject() != null) {
      // Only the parser can set these.
      side.source()
          .parseXContent(
              new MapXContentParser(
                  NamedXContentRegistry.EMPTY,
                  DeprecationHandler.IGNORE_DEPRECATIONS,
                  Map.of("derived", outer.getDerivedFieldsObject()),
                  MediaTypeRegistry.JSON),
              false);
    }
  }
}
