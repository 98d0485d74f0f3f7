package org.etfsr.lucene;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.SearcherManager;
import org.etfsr.automaton.MemoryBudget;

public class AutomatonCacheTest extends IndexTestCase {
  private static final List<TermMatch> CART = List.of(new TermMatch("cart", 1, 1));

  private final List<Runnable> queue = new ArrayList<>();
  private final AtomicLong reserved = new AtomicLong();
  private volatile boolean full;
  private long now;

  private final MemoryBudget budget =
      new MemoryBudget() {
        @Override
        public boolean tryReserve(long bytes) {
          return !full && reserved.addAndGet(bytes) >= 0;
        }

        @Override
        public void release(long bytes) {
          reserved.addAndGet(-bytes);
        }
      };

  private final AutomatonCache queued =
      new AutomatonCache(queue::add, budget, bytes -> {}, () -> now);

  private DirectoryReader reader() throws IOException {
    try (IndexWriter writer = writer()) {
      add(writer, List.of("cart"));
      return closing(DirectoryReader.open(writer));
    }
  }

  private List<TermMatch> find(IndexReader reader) throws IOException {
    return fuzzy("dart", 1).cache(queued).build().matchingTerms(reader);
  }

  private void runQueue() {
    while (!queue.isEmpty()) {
      queue.removeFirst().run();
    }
  }

  public void testCompilesOnceOffTheSearchAndDropsOnClose() throws IOException {
    DirectoryReader reader = reader();
    assertEquals(CART, find(reader));
    assertEquals(CART, find(reader));
    assertEquals(new AutomatonCache.Stats(0, 0, 1, 0, 0), queued.stats());
    assertEquals(1, queue.size());
    runQueue();
    assertEquals(CART, find(reader));
    assertEquals(new AutomatonCache.Stats(1, reserved.get(), 0, 1, 0), queued.stats());
    reader.close();
    assertEquals(0, reserved.get());
  }

  public void testSegmentClosesWhileQueued() throws IOException {
    DirectoryReader reader = reader();
    find(reader);
    reader.close();
    runQueue();
    assertEquals(new AutomatonCache.Stats(0, 0, 0, 0, 0), queued.stats());
  }

  public void testFieldThatDoesNotFitIsTriedAgainLater() throws IOException {
    DirectoryReader reader = reader();
    full = true;
    find(reader);
    runQueue();
    full = false;
    assertEquals(CART, find(reader));
    assertEquals(new AutomatonCache.Stats(0, 0, 0, 0, 1), queued.stats());
    now += TimeUnit.SECONDS.toNanos(1);
    find(reader);
    runQueue();
    assertEquals(1, queued.stats().automata());
  }

  public void testIdleAutomataMakeRoom() throws IOException {
    DirectoryReader busy = reader();
    queued.warm(busy, FIELD);
    queued.warm(reader(), FIELD);
    DirectoryReader refused = reader();
    full = true;
    for (int expected : new int[] {2, 1, 1}) {
      now += TimeUnit.MINUTES.toNanos(5);
      find(busy);
      queued.warm(refused, FIELD);
      assertEquals(expected, queued.stats().automata());
    }
    queued.close();
    assertEquals(0, reserved.get());
  }

  public void testHiddenFieldStaysHidden() throws IOException {
    DirectoryReader reader = reader();
    queued.warm(reader, FIELD);
    assertEquals(List.of(), find(showing(null, reader)));
    Terms noTerms = Terms.getTerms(getOnlyLeafReader(reader), "missing");
    assertEquals(List.of(), find(showing(noTerms, reader)));
  }

  private static LeafReader showing(Terms shown, DirectoryReader reader) {
    return new FilterLeafReader(getOnlyLeafReader(reader)) {
      @Override
      public Terms terms(String field) {
        return shown;
      }

      @Override
      public CacheHelper getCoreCacheHelper() {
        return in.getCoreCacheHelper();
      }

      @Override
      public CacheHelper getReaderCacheHelper() {
        return null;
      }
    };
  }

  public void testSearchesDuringRefreshesAndMerges() throws Exception {
    try (ExecutorService threads = Executors.newFixedThreadPool(3);
        IndexWriter writer = new IndexWriter(closing(newDirectory()), newIndexWriterConfig());
        SearcherManager searchers = new SearcherManager(writer, null)) {
      AutomatonCache live = new AutomatonCache(threads, budget);
      CompletableFuture<Void> indexed = new CompletableFuture<>();
      List<Future<Void>> searches = new ArrayList<>();
      for (int i = 0; i < 2; i++) {
        searches.add(threads.submit(() -> compareUntil(indexed, searchers, live)));
      }
      try {
        for (int i = 0; i < 400; i++) {
          add(writer, List.of("w" + i * 7));
          if (i % 10 == 0) {
            writer.deleteDocuments(new Term(FIELD, "w" + random().nextInt(400) * 7));
            searchers.maybeRefreshBlocking();
          }
        }
      } finally {
        indexed.complete(null);
      }
      for (Future<Void> search : searches) {
        search.get();
      }
    }
    assertEquals(0, reserved.get());
  }

  private Void compareUntil(Future<Void> end, SearcherManager searchers, AutomatonCache live)
      throws IOException {
    do {
      IndexSearcher searcher = searchers.acquire();
      try {
        EtfsrFuzzyQuery.Builder query = fuzzy("w140", 2);
        assertEquals(
            query.cache(AutomatonCache.none()).build().matchingTerms(searcher.getIndexReader()),
            query.cache(live).build().matchingTerms(searcher.getIndexReader()));
      } finally {
        searchers.release(searcher);
      }
    } while (!end.isDone());
    return null;
  }
}
