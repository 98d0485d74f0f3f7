package org.etfsr.lucene;

import java.io.IOException;
import java.lang.ref.Reference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.CollectionStatistics;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.TermStatistics;
import org.etfsr.lucene.match.SmallIndex;

/** Runs a query over shards in the two phases of a host's {@code dfs_query_then_fetch}. */
final class TwoPhaseSearch {
  /** Builds the query anew for each shard and phase, as a host does. */
  interface Parser extends BiFunction<AutomatonCache, VisitedReader, Query> {}

  private final Map<Term, TermStatistics> terms = new HashMap<>();
  private final Map<String, CollectionStatistics> fields = new HashMap<>();

  private TwoPhaseSearch() {}

  /** The scores by text. A single shard has no first phase. */
  static Map<String, Float> scores(List<SmallIndex> shards, Parser parser) throws IOException {
    TwoPhaseSearch search = new TwoPhaseSearch();
    for (SmallIndex shard : shards.size() > 1 ? shards : List.<SmallIndex>of()) {
      search.collect(shard.searcher().getIndexReader(), parser);
    }
    Map<String, Float> scores = new TreeMap<>();
    for (SmallIndex shard : shards) {
      for (ScoreDoc hit : search.search(shard.searcher().getIndexReader(), parser)) {
        scores.put(shard.texts().get(hit.doc), hit.score);
      }
    }
    return scores;
  }

  private static Query rewritten(IndexSearcher request, RequestLimits limits, Parser parser)
      throws IOException {
    return request.rewrite(
        parser.apply(
            AutomatonCache.none().within(limits), new VisitedReader(request.getIndexReader())));
  }

  private void collect(IndexReader reader, Parser parser) throws IOException {
    Map<Term, TermStatistics> ownTerms = new HashMap<>();
    Map<String, CollectionStatistics> ownFields = new HashMap<>();
    IndexSearcher collector =
        new IndexSearcher(reader) {
          @Override
          public TermStatistics termStatistics(Term term, int docFreq, long totalTermFreq)
              throws IOException {
            ownTerms.put(term, super.termStatistics(term, docFreq, totalTermFreq));
            return ownTerms.get(term);
          }

          @Override
          public CollectionStatistics collectionStatistics(String field) throws IOException {
            CollectionStatistics statistics = super.collectionStatistics(field);
            ownFields.compute(field, (name, before) -> statistics);
            return statistics;
          }
        };
    IndexSearcher request = new IndexSearcher(reader);
    collector.createWeight(
        rewritten(request, new RequestLimits(request, Long.MAX_VALUE), parser),
        ScoreMode.COMPLETE,
        1);
    Reference.reachabilityFence(request);
    ownTerms.forEach((term, own) -> terms.merge(term, own, TwoPhaseSearch::sum));
    ownFields.forEach((field, own) -> fields.merge(field, own, TwoPhaseSearch::sum));
  }

  /** As on OpenSearch, the query is first rewritten before its searcher has the sums. */
  private ScoreDoc[] search(IndexReader reader, Parser parser) throws IOException {
    Map<Term, TermStatistics> known = new HashMap<>();
    IndexSearcher request =
        new IndexSearcher(reader) {
          @Override
          public TermStatistics termStatistics(Term term, int docFreq, long totalTermFreq)
              throws IOException {
            return known.getOrDefault(term, super.termStatistics(term, docFreq, totalTermFreq));
          }

          @Override
          public CollectionStatistics collectionStatistics(String field) throws IOException {
            return fields.getOrDefault(field, super.collectionStatistics(field));
          }
        };
    RequestLimits limits = new RequestLimits(request, Long.MAX_VALUE);
    Query query = rewritten(request, limits, parser);
    known.putAll(terms);
    limits.watch(new RequestLimits.Watch(() -> {}, e -> false));
    return request.search(query, 1000).scoreDocs;
  }

  private static TermStatistics sum(TermStatistics a, TermStatistics b) {
    return new TermStatistics(
        a.term(), a.docFreq() + b.docFreq(), a.totalTermFreq() + b.totalTermFreq());
  }

  private static CollectionStatistics sum(CollectionStatistics a, CollectionStatistics b) {
    return new CollectionStatistics(
        a.field(),
        a.maxDoc() + b.maxDoc(),
        a.docCount() + b.docCount(),
        a.sumTotalTermFreq() + b.sumTotalTermFreq(),
        a.sumDocFreq() + b.sumDocFreq());
  }
}
