package org.etfsr.adapter;

import java.io.IOException;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.lucene.search.TotalHits;
import org.elasticsearch.action.ActionListener;
import org.elasticsearch.action.search.SearchPhaseExecutionException;
import org.elasticsearch.index.query.QueryBuilder;
import org.elasticsearch.index.query.QueryRewriteContext;
import org.elasticsearch.search.builder.SearchSourceBuilder;
import org.etfsr.host.Coordinator;
import org.etfsr.host.MatchRequest;
import org.etfsr.host.NodeServices;
import org.etfsr.lucene.Compat;

/** The host's rewrite context as a {@link Coordinator}. */
record ContextCoordinator(QueryRewriteContext context, NodeServices node) implements Coordinator {
  @Override
  public Object rewrite(Object hostQuery) throws IOException {
    return ((QueryBuilder) hostQuery).rewrite(context);
  }

  @Override
  public boolean knowsIndices() {
    return SideSearch.of(context, node) != null;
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
    SideSearch side = Objects.requireNonNull(SideSearch.of(context, node));
    SearchSourceBuilder probe =
        new SearchSourceBuilder()
            .query(new EtfsrMatchQueryBuilder(request))
            .size(0)
            .terminateAfter(1)
            .trackTotalHitsUpTo(1);
    context.registerAsyncAction(
        (client, done) ->
            side.search(
                client,
                probe,
                ActionListener.wrap(
                    reply -> {
                      TotalHits hits = reply.getHits().getTotalHits();
                      answer.accept(hits != null && Compat.valueOf(hits) > 0);
                      done.onResponse(null);
                    },
                    failure -> {
                      // A host fails a search whose every shard failed, even if it may be partial.
                      if (failure instanceof SearchPhaseExecutionException
                          && side.allowsPartialResults()) {
                        answer.accept(false);
                        done.onResponse(null);
                      } else {
                        done.onFailure(failure);
                      }
                    })));
  }
}
