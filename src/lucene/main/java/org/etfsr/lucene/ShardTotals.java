package org.etfsr.lucene;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** The sum of all shards' {@link ShardReport}s for one clause. */
final class ShardTotals implements OtherShards {
  private final IndexSearcher searcher;
  private final StatisticsChannel channel;
  private final Runnable poll;
  private final Map<String, NavigableMap<BytesRef, Integer>> byField = new HashMap<>();

  private ShardTotals(IndexSearcher searcher, StatisticsChannel channel, Runnable poll) {
    this.searcher = searcher;
    this.channel = channel;
    this.poll = poll;
  }

  /** Null unless the host has given the request's searcher the reports for this text. */
  static @Nullable ShardTotals of(IndexSearcher searcher, String text, Runnable poll)
      throws IOException {
    StatisticsChannel channel = new StatisticsChannel(searcher, text);
    return channel.sum(ShardReport.SHARDS) > 1 ? new ShardTotals(searcher, channel, poll) : null;
  }

  @Override
  public @Nullable Terms terms(String field) throws IOException {
    NavigableMap<BytesRef, Integer> docFreqs = byField.get(field);
    if (docFreqs == null) {
      docFreqs = heldElsewhere(field);
      byField.put(field, docFreqs);
    }
    return docFreqs.isEmpty() ? null : new CountedTerms(docFreqs);
  }

  private NavigableMap<BytesRef, Integer> heldElsewhere(String field) throws IOException {
    IndexReader reader = searcher.getIndexReader();
    NavigableMap<BytesRef, Integer> docFreqs = new TreeMap<>();
    for (BytesRef bytes : channel.set(field, poll)) {
      Term term = new Term(field, bytes);
      long own = TermVisibility.isShown(reader, term, poll) ? reader.docFreq(term) : 0;
      long total = Math.min(Integer.MAX_VALUE, searcher.termStatistics(term, 1, 1).docFreq());
      if (total > own) {
        docFreqs.put(bytes, (int) (total - own));
      }
    }
    return docFreqs;
  }

  @Override
  public long total(Object key, long own) throws IOException {
    return Math.max(own, channel.sum(key));
  }
}
