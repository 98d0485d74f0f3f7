package org.etfsr.adapter;

import java.io.IOException;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.lucene.search.TotalHits;
import org.etfsr.host.Coordinator;
import org.etfsr.host.MatchRequest;
import org.etfsr.host.NodeServices;
import org.etfsr.lucene.Compat;
import org.opensearch.action.IndicesRequest;
import org.opensearch.action.search.SearchRequest;
import org.opensearch.core.action.ActionListener;
import org.opensearch.index.query.QueryBuilder;
import org.opensearch.index.query.QueryRewriteContext;
import org.opensearch.search.builder.PointInTimeBuilder;
import org.opensearch.search.builder.SearchSourceBuilder;

/** OpenSearch's rewrite context as a {@link Coordinator}. */
record ContextCoordinator(QueryRewriteContext context, NodeServices node) implements Coordinator {
  @Override
  public Object rewrite(Object hostQuery) throws IOException {
    return ((QueryBuilder) hostQuery).rewrite(context);
  }

  @Override
  public boolean knowsIndices() {
    return CompatCalls.requestOf(context, node) != null;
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
    IndicesRequest outer = Objects.requireNonNull(CompatCalls.requestOf(context, node));
    // The index's own search pipeline would change the probe, and has already seen the request.
    SearchRequest search = new SearchRequest().pipeline("_none");
    search.source(
        new SearchSourceBuilder()
            .query(new EtfsrMatchQueryBuilder(request))
            .size(0)
            .terminateAfter(1)
            .trackTotalHitsUpTo(1));
    if (outer instanceof SearchRequest user && user.pointInTimeBuilder() != null) {
      search.source().pointInTimeBuilder(new PointInTimeBuilder(user.pointInTimeBuilder().getId()));
    } else {
      search.indices(outer.indices()).indicesOptions(outer.indicesOptions());
    }
    if (outer instanceof SearchRequest user && user.allowPartialSearchResults() != null) {
      search.allowPartialSearchResults(user.allowPartialSearchResults());
    }
    context.registerAsyncAction(
        (client, listener) ->
            client.search(
                search,
                ActionListener.wrap(
                    reply -> {
                      TotalHits hits = reply.getHits().getTotalHits();
                      answer.accept(hits != null && Compat.valueOf(hits) > 0);
                      listener.onResponse(null);
                    },
                    listener::onFailure)));
  }
}
