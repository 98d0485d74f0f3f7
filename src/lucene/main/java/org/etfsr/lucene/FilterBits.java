package org.etfsr.lucene;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.Collector;
import org.apache.lucene.search.CollectorManager;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.LeafCollector;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Scorable;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.util.FixedBitSet;

/** Runs a filter as a search, so that the searcher's query cache and cancellation apply. */
final class FilterBits implements CollectorManager<Collector, List<FixedBitSet>> {
  private final List<FixedBitSet> leaves;

  private FilterBits(IndexSearcher searcher) {
    leaves =
        searcher.getIndexReader().leaves().stream()
            .map(leaf -> new FixedBitSet(leaf.reader().maxDoc()))
            .toList();
  }

  /** The live matches, by leaf. */
  static List<FixedBitSet> of(IndexSearcher searcher, Query filter) throws IOException {
    return searcher.search(filter, new FilterBits(searcher));
  }

  @Override
  public Collector newCollector() {
    return new Collector() {
      @Override
      public LeafCollector getLeafCollector(LeafReaderContext leaf) {
        return new Part(leaves.get(leaf.ord));
      }

      @Override
      public ScoreMode scoreMode() {
        return ScoreMode.COMPLETE_NO_SCORES;
      }
    };
  }

  @Override
  public List<FixedBitSet> reduce(Collection<Collector> collectors) {
    return leaves;
  }

  /** Threads may share a leaf, so each fills a set of its own first. */
  private static final class Part implements LeafCollector {
    private final FixedBitSet whole;
    private final FixedBitSet matches;

    Part(FixedBitSet whole) {
      this.whole = whole;
      matches = new FixedBitSet(whole.length());
    }

    @Override
    public void setScorer(Scorable scorer) {}

    @Override
    public void collect(int doc) {
      matches.set(doc);
    }

    @Override
    public void finish() {
      synchronized (whole) {
        whole.or(matches);
      }
    }
  }
}
