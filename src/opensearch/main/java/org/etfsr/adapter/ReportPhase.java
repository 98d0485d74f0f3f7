package org.etfsr.adapter;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.index.LeafReaderContext;
import org.jspecify.annotations.Nullable;
import org.opensearch.search.fetch.FetchContext;
import org.opensearch.search.fetch.FetchSubPhase;
import org.opensearch.search.fetch.FetchSubPhaseProcessor;

/**
 * Puts a request's reports back into its hits. The security plugin drops named queries when it
 * joins a role.
 */
record ReportPhase(RunningRequests requests) implements FetchSubPhase {
  @Override
  public @Nullable FetchSubPhaseProcessor getProcessor(FetchContext context) {
    Set<String> reports = requests.reportsOf(context.searcher());
    if (reports.isEmpty()) {
      return null;
    }
    return new FetchSubPhaseProcessor() {
      @Override
      public void setNextReader(LeafReaderContext leaf) {}

      @Override
      public void process(HitContext found) {
        if (found.hit().getNestedIdentity() == null) {
          Map<String, Float> names = new LinkedHashMap<>(found.hit().getMatchedQueriesAndScores());
          reports.forEach(it -> names.putIfAbsent(it, 1f));
          found.hit().matchedQueriesWithScores(names);
        }
      }
    };
  }
}
