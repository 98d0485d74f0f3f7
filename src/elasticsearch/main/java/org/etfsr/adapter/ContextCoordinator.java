package org.etfsr.adapter;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apache.lucene.search.TotalHits;
import org.elasticsearch.action.OriginalIndices;
import org.elasticsearch.action.ResolvedIndices;
import org.elasticsearch.action.search.SearchRequest;
import org.elasticsearch.index.query.QueryBuilder;
import org.elasticsearch.index.query.QueryRewriteContext;
import org.elasticsearch.search.builder.PointInTimeBuilder;
import org.elasticsearch.search.builder.SearchSourceBuilder;
import org.etfsr.host.Coordinator;
import org.etfsr.host.MatchRequest;
import org.etfsr.host.NodeServices;
import org.etfsr.lucene.Compat;

/** Elasticsearch's rewrite context as a {@link Coordinator}. */
record ContextCoordinator(QueryRewriteContext context, NodeServices node) implements Coordinator {
  @Override
  public Object rewrite(Object hostQuery) throws IOException {
    return ((QueryBuilder) hostQuery).rewrite(context);
  }

  @Override
  public boolean knowsIndices() {
    return context.getResolvedIndices() != null;
  }

  @Override
  public boolean hasLookups() {
    return context.hasAsyncActions();
  }

  @Override
  public void withLookups(Runnable action) {
    context.registerAsyncAction(
        (client, listener) -> {
          action.run();
          listener.onResponse(null);
        });
  }

  @Override
  public void findAny(MatchRequest request, Consumer<Boolean> answer) {
    SearchRequest search = CompatCalls.newSearch(context);
    search.source(
        new SearchSourceBuilder()
            .query(new EtfsrMatchQueryBuilder(request))
            .size(0)
            .terminateAfter(1)
            .trackTotalHitsUpTo(1));
    PointInTimeBuilder pointInTime = context.getPointInTimeBuilder();
    if (pointInTime != null) {
      search.source().pointInTimeBuilder(new PointInTimeBuilder(pointInTime.getEncodedId()));
    } else if (!addIndices(context.getResolvedIndices(), search)) {
      answer.accept(false);
      return;
    }
    context.registerAsyncAction(
        (client, listener) ->
            client.search(
                search,
                listener.delegateFailureAndWrap(
                    (next, reply) -> {
                      TotalHits hits = reply.getHits().getTotalHits();
                      answer.accept(hits != null && Compat.valueOf(hits) > 0);
                      next.onResponse(null);
                    })));
  }

  /** Aliases keep their names, and so their filters. Returns false if there is no index. */
  private static boolean addIndices(ResolvedIndices resolved, SearchRequest search) {
    List<String> names = new ArrayList<>();
    resolved
        .getRemoteClusterIndices()
        .forEach(
            (cluster, remote) -> {
              search.indicesOptions(remote.indicesOptions());
              Arrays.stream(remote.indices()).forEach(it -> names.add(cluster + ":" + it));
            });
    OriginalIndices local = resolved.getLocalIndices();
    if (local != null && resolved.getConcreteLocalIndices().length > 0) {
      search.indicesOptions(local.indicesOptions());
      names.addAll(
          local.indices() == null || local.indices().length == 0
              ? List.of("*")
              : List.of(local.indices()));
    }
    search.indices(names.toArray(String[]::new));
    return !names.isEmpty();
  }
}
