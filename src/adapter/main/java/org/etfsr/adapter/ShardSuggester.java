package org.etfsr.adapter;

import java.io.IOException;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.util.CharsRefBuilder;
import org.elasticsearch.search.internal.ContextIndexSearcher;
import org.elasticsearch.search.suggest.Suggester;
import org.elasticsearch.search.suggest.SuggestionSearchContext.SuggestionContext;
import org.etfsr.host.SuggestRequest;
import org.etfsr.host.SuggesterKind;
import org.etfsr.lucene.suggest.Figures;

/** Runs one request's library suggester on one shard. */
final class ShardSuggester extends Suggester<SuggestionContext> {
  private final SuggesterKind<?> kind;
  private final SuggestRequest.OnShard ready;

  ShardSuggester(SuggesterKind<?> kind, SuggestRequest.OnShard ready) {
    this.kind = kind;
    this.ready = ready;
  }

  @Override
  protected EtfsrSuggestion innerExecute(
      String name, SuggestionContext request, IndexSearcher searcher, CharsRefBuilder spare)
      throws IOException {
    // The host installs its checks with a query, and a request may have none.
    ContextIndexSearcher watched = (ContextIndexSearcher) searcher;
    Runnable check = ready.limits()::check;
    watched.addQueryCancellation(check);
    try {
      Figures figures =
          ready
              .build(request.getField(), request.getAnalyzer())
              .collect(searcher, request.getText().utf8ToString());
      return new EtfsrSuggestion(kind, name, request.getSize(), figures);
    } catch (RuntimeException e) {
      if (HostTimeouts.needsEmptySuggestion(e)) {
        return emptySuggestion(name, request, spare);
      }
      throw e;
    } finally {
      watched.removeQueryCancellation(check);
    }
  }

  @Override
  protected EtfsrSuggestion emptySuggestion(
      String name, SuggestionContext request, CharsRefBuilder spare) throws IOException {
    Figures figures =
        ready
            .build(request.getField(), request.getAnalyzer())
            .empty(request.getText().utf8ToString());
    return new EtfsrSuggestion(kind, name, request.getSize(), figures);
  }
}
