package org.etfsr.adapter;

import java.io.IOException;
import java.util.function.Function;
import org.elasticsearch.action.ActionListener;
import org.elasticsearch.action.IndicesRequest;
import org.elasticsearch.action.search.SearchPhaseExecutionException;
import org.elasticsearch.action.search.SearchRequest;
import org.elasticsearch.action.search.SearchResponse;
import org.elasticsearch.action.search.SearchType;
import org.elasticsearch.action.support.ContextPreservingActionListener;
import org.elasticsearch.client.internal.Client;
import org.elasticsearch.cluster.metadata.AliasMetadata;
import org.elasticsearch.cluster.metadata.IndexMetadata;
import org.elasticsearch.common.util.concurrent.ThreadContext;
import org.elasticsearch.index.query.QueryBuilder;
import org.elasticsearch.index.query.QueryRewriteContext;
import org.elasticsearch.search.SearchService;
import org.elasticsearch.search.builder.SearchSourceBuilder;
import org.etfsr.lucene.Compat;
import org.jspecify.annotations.Nullable;

/**
 * Searches on behalf of a request while its coordinator rewrites it. Such a search sees the
 * documents that the request may see, and is stopped by what stops the request.
 */
final class SideSearch {
  private static final String UNDER_WAY = "etfsr.side_search";

  private final PluginNode host;
  private final IndicesRequest outer;
  private final @Nullable CurrentRequest noted;

  private SideSearch(PluginNode host, IndicesRequest outer, @Nullable CurrentRequest noted) {
    this.host = host;
    this.outer = outer;
    this.noted = noted;
  }

  /**
   * Null unless this node coordinates the request and knows its indices. It is also null within a
   * side search, so that they never nest.
   */
  static @Nullable SideSearch of(QueryRewriteContext context, NodeServices node) {
    if (!node.hasStarted() || !HostSearches.coordinates(context)) {
      return null;
    }
    PluginNode host = node.host();
    CurrentRequest noted = CurrentRequest.in(host.threadContext());
    IndicesRequest outer = HostSearches.requestOf(context, noted);
    return outer == null || host.threadContext().getTransient(UNDER_WAY) != null
        ? null
        : new SideSearch(host, outer, noted);
  }

  /** Whether the request's type is {@code dfs_query_then_fetch}. */
  boolean isDfs() {
    return outer instanceof SearchRequest search
        && search.searchType() == SearchType.DFS_QUERY_THEN_FETCH;
  }

  /** Whether the request answers even though some shards fail or time out. */
  private boolean allowsPartialResults() {
    Boolean own = outer instanceof SearchRequest search ? search.allowPartialSearchResults() : null;
    return own != null
        ? own
        : host.cluster()
            .getClusterSettings()
            .get(SearchService.DEFAULT_ALLOW_PARTIAL_SEARCH_RESULTS_SETTING);
  }

  /** Whether a role that the shards' readers do not apply may hide documents. True if unsure. */
  boolean mayHideDocuments() {
    return HostRoles.mayHideFrom(outer, host.threadContext());
  }

  /**
   * Whether the request goes to one shard, which sees the user's documents and no others, and so
   * can decide a text without a round. It then does so before the host can stop it, so the request
   * must have no timeout, and the decision must be {@linkplain TypedTexts#isQuick quick}.
   */
  boolean leavesToOneShard(QueryRewriteContext context) {
    if (!(outer instanceof SearchRequest search)
        || search.indices().length != 1
        || search.source() == null
        || search.source().timeout() != null
        || search.source().pointInTimeBuilder() != null
        || mayHideDocuments()) {
      return false;
    }
    String name = search.indices()[0];
    IndexMetadata index = HostSearches.onlyIndex(name, context, host.cluster());
    if (index == null || index.getNumberOfShards() > 1) {
      return false;
    }
    AliasMetadata alias = index.getAliases().get(name);
    return alias == null ? index.getIndex().getName().equals(name) : !alias.filteringRequired();
  }

  /** Tells whether a query has a hit. */
  void findAny(Client client, QueryBuilder query, ActionListener<Boolean> listener) {
    search(
        client,
        new SearchSourceBuilder().query(query).size(0).terminateAfter(1).trackTotalHitsUpTo(1),
        reply ->
            reply.getHits().getTotalHits() != null
                && Compat.valueOf(reply.getHits().getTotalHits()) > 0,
        false,
        listener);
  }

  /**
   * Runs a search, from an action given to {@link QueryRewriteContext#registerAsyncAction} or from
   * an earlier search's listener. The listener runs in the caller's thread context.
   *
   * @param ifAllFail the answer if every shard fails. A host fails such a search even if it may be
   *     partial
   */
  <T> void search(
      Client client,
      SearchSourceBuilder source,
      Function<SearchResponse, T> answer,
      @Nullable T ifAllFail,
      ActionListener<T> listener) {
    search(
        client,
        source,
        ActionListener.wrap(
            reply -> listener.onResponse(answer.apply(reply)),
            failure -> {
              if (ifAllFail != null
                  && failure instanceof SearchPhaseExecutionException
                  && allowsPartialResults()) {
                listener.onResponse(ifAllFail);
              } else {
                listener.onFailure(failure);
              }
            }));
  }

  private void search(
      Client client, SearchSourceBuilder source, ActionListener<SearchResponse> listener) {
    ThreadContext threads = host.threadContext();
    ActionListener<SearchResponse> inCallersContext =
        ContextPreservingActionListener.wrapPreservingContext(listener, threads);
    ThreadContext.StoredContext callers = HostRoles.applyAfresh(threads);
    try (callers) {
      threads.putTransient(UNDER_WAY, true);
      client.search(requestFor(source), inCallersContext);
    } catch (IOException | RuntimeException e) {
      // OpenSearch throws if the parent task is already cancelled.
      listener.onFailure(e);
    }
  }

  private SearchRequest requestFor(SearchSourceBuilder source) throws IOException {
    SearchRequest side = new SearchRequest().source(source).requestCache(false);
    side.indices(outer.indices() == null ? new String[0] : outer.indices());
    side.indicesOptions(outer.indicesOptions()).allowPartialSearchResults(allowsPartialResults());
    SearchSourceBuilder outerSource = new SearchSourceBuilder();
    if (outer instanceof SearchRequest search) {
      side.routing(search.routing()).preference(search.preference());
      side.setCcsMinimizeRoundtrips(search.isCcsMinimizeRoundtrips());
      outerSource = search.source() == null ? outerSource : search.source();
    }
    source.timeout(outerSource.timeout()).pointInTimeBuilder(outerSource.pointInTimeBuilder());
    if (noted != null && noted.task() != null) {
      side.setParentTask(host.cluster().localNode().getId(), noted.task().getId());
    }
    HostSearches.complete(side, outerSource);
    return side;
  }
}
