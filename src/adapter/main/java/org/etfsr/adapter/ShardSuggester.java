package org.etfsr.adapter;

import java.io.IOException;
import java.util.Map;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.util.CharsRefBuilder;
import org.elasticsearch.search.internal.ContextIndexSearcher;
import org.elasticsearch.search.suggest.Suggester;
import org.elasticsearch.search.suggest.SuggestionSearchContext.SuggestionContext;
import org.etfsr.lucene.request.RequestLimits;
import org.etfsr.lucene.suggest.Figures;
import org.etfsr.lucene.suggest.IndexSuggester;

/** Runs one request's library suggester on one shard. */
final class ShardSuggester extends Suggester<SuggestionContext> {
  private final SuggesterKind<?> kind;
  private final IndexSuggester.Builder<?> builder;
  private final Map<String, Float> fields;
  private final RequestLimits limits;

  /** The fields are empty if the request has just its one field. */
  ShardSuggester(
      SuggesterKind<?> kind,
      IndexSuggester.Builder<?> builder,
      Map<String, Float> fields,
      RequestLimits limits) {
    this.kind = kind;
    this.builder = builder;
    this.fields = fields;
    this.limits = limits;
  }

  /** Takes the field and the analyzer as the host has resolved them. */
  private IndexSuggester suggester(SuggestionContext request) {
    return builder.build(
        fields.isEmpty() ? Map.of(request.getField(), 1f) : fields, request.getAnalyzer());
  }

  @Override
  protected EtfsrSuggestion innerExecute(
      String name, SuggestionContext request, IndexSearcher searcher, CharsRefBuilder spare)
      throws IOException {
    // The host installs its checks with a query, and a request may have none.
    ContextIndexSearcher watched = (ContextIndexSearcher) searcher;
    Runnable check = limits::check;
    watched.addQueryCancellation(check);
    try {
      Figures figures = suggester(request).collect(searcher, request.getText().utf8ToString());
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
    Figures figures = suggester(request).empty(request.getText().utf8ToString());
    return new EtfsrSuggestion(kind, name, request.getSize(), figures);
  }
}
