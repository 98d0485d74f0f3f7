package org.etfsr.lucene;

import java.io.IOException;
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
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.etfsr.lucene.match.SmallIndex;
import org.etfsr.lucene.query.VisitedReader;
import org.etfsr.lucene.request.RequestLimits;
import org.etfsr.lucene.request.SharedCounts;
import org.etfsr.lucene.request.Tally;
import org.etfsr.lucene.request.Totals;

/**
 * Runs a query over shards as a host does under {@code dfs_query_then_fetch}, after the counting
 * rounds.
 */
final class TwoPhaseSearch {
  /** Builds the query anew for each shard and phase, as a host does. */
  interface Parser extends BiFunction<VisitedReader, SharedCounts, Query> {}

  private final Map<Term, TermStatistics> terms = new HashMap<>();
  private final Map<String, CollectionStatistics> fields = new HashMap<>();

  private final Tally counted;

  private TwoPhaseSearch(Tally counted) {
    this.counted = counted;
  }

  /** One shard's part in a round. */
  interface Counter {
    Tally count(IndexReader reader, SharedCounts shared) throws IOException;
  }

  /** The tally on which some shards agree. */
  static Tally rounds(List<IndexReader> shards, Counter counter) throws IOException {
    Totals totals = Totals.NONE;
    for (int round = 1; round < Totals.MAX_ROUNDS; round++) {
      Tally sum = Tally.NONE;
      for (IndexReader shard : shards) {
        sum = sum.plus(sent(counter.count(shard, new SharedCounts(totals, false))));
      }
      if (sum.isFinal()) {
        return totals.finish(sum);
      }
      totals = totals.plus(sum);
    }
    throw new AssertionError("the shards do not agree");
  }

  private static Tally sent(Tally tally) throws IOException {
    ByteBuffersDataOutput bytes = new ByteBuffersDataOutput();
    tally.writeTo(bytes);
    return Tally.readFrom(bytes.toDataInput());
  }

  /** The scores by text. A single shard has no first phase. */
  static Map<String, Float> scores(List<SmallIndex> shards, Parser parser) throws IOException {
    Counter counter =
        (reader, shared) ->
            shared.tallyOfRewrite(
                parser.apply(VisitedReader.NONE, shared), reader, RequestLimits.NONE);
    List<IndexReader> readers = shards.stream().map(it -> it.searcher().getIndexReader()).toList();
    TwoPhaseSearch search = new TwoPhaseSearch(shards.size() > 1 ? rounds(readers, counter) : null);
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

  private Query rewritten(IndexSearcher request, Parser parser) throws IOException {
    return request.rewrite(
        parser.apply(new VisitedReader(request.getIndexReader()), SharedCounts.of(counted, false)));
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
    collector.createWeight(rewritten(collector, parser), ScoreMode.COMPLETE, 1);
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
    Query query = rewritten(request, parser);
    known.putAll(terms);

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
