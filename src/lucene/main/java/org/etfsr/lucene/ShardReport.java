package org.etfsr.lucene;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Hands one clause's terms and counts to the host, which adds up those of all shards. */
final class ShardReport implements OtherShards {
  /** The key under which the shards that reported a clause count themselves. */
  static final String SHARDS = "shards";

  /** For each field. Of further terms, only the shards that hold them learn the frequencies. */
  static final int MAX_LISTED_TERMS = 4096;

  private final IndexSearcher collector;
  private final StatisticsChannel channel;
  private final Runnable poll;
  private final Map<String, Set<BytesRef>> reported = new HashMap<>();

  /** The collector is the searcher by which the host records statistics. */
  ShardReport(IndexSearcher collector, String text, Runnable poll) throws IOException {
    this.collector = collector;
    this.poll = poll;
    channel = new StatisticsChannel(collector, text);
    channel.addToSum(SHARDS, 1);
  }

  @Override
  public boolean areListening() {
    return true;
  }

  /** A field's documents count on every shard, even if none of them has a near term. */
  @Override
  public @Nullable Terms terms(String field) throws IOException {
    collector.collectionStatistics(field);
    return null;
  }

  @Override
  public void report(String field, BytesRef bytes) throws IOException {
    Set<BytesRef> seen = reported.computeIfAbsent(field, added -> new HashSet<>());
    Term term = new Term(field, bytes);
    IndexReader reader = collector.getIndexReader();
    if (seen.add(term.bytes()) && TermVisibility.isShown(reader, term, poll)) {
      collector.termStatistics(term, reader.docFreq(term), reader.totalTermFreq(term));
      if (seen.size() <= MAX_LISTED_TERMS) {
        channel.addToSet(field, bytes);
      }
    }
  }

  @Override
  public long total(Object key, long own) throws IOException {
    channel.addToSum(key, own);
    return own;
  }
}
