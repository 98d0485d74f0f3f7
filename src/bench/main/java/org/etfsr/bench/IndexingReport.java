package org.etfsr.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.apache.lucene.analysis.core.WhitespaceAnalyzer;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.SearcherManager;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.IOUtils;
import org.etfsr.lucene.AutomatonCache;

/** Latency while segments come, merge and go. Nothing is warmed by hand. */
final class IndexingReport {
  private static final int SECONDS = 25;
  private static final int DOCUMENTS_A_SECOND = 4_000;
  private static final long NANOS_BETWEEN_SEARCHES = TimeUnit.MILLISECONDS.toNanos(10);

  private IndexingReport() {}

  static void run() throws Exception {
    Table table =
        new Table("Searching at 2 edits while indexing, µs", "query", "p50", "p99", "p99.9");
    List<String> passages = Corpus.EUROPARL.documents();
    List<String> inputs = BenchInputs.of(Corpus.EUROPARL, 2);
    for (QueryKind kind : List.of(QueryKind.CLOSEST_FIRST, QueryKind.STOCK)) {
      Path folder = Files.createTempDirectory(Folders.work(), "live");
      try (Directory directory = FSDirectory.open(folder);
          IndexWriter writer =
              new IndexWriter(directory, new IndexWriterConfig(new WhitespaceAnalyzer()))) {
        Latencies latencies = measure(kind, writer, passages, inputs);
        table.row(
            kind == QueryKind.STOCK ? "FuzzyQuery" : "etfsr",
            latencies.micros(50),
            latencies.micros(99),
            latencies.micros(99.9));
      } finally {
        IOUtils.rm(folder);
      }
    }
  }

  private static Latencies measure(
      QueryKind kind, IndexWriter writer, List<String> passages, List<String> inputs)
      throws Exception {
    int preloaded = passages.size() - SECONDS * DOCUMENTS_A_SECOND;
    index(writer, passages.subList(0, preloaded));
    try (SearcherManager searchers = new SearcherManager(writer, null);
        ExecutorService indexer = Executors.newSingleThreadExecutor()) {
      for (int i = 0; i < 3 * inputs.size(); i++) {
        search(searchers, kind, inputs.get(i % inputs.size()));
      }
      Future<?> indexing =
          indexer.submit(
              () -> feed(writer, searchers, passages.subList(preloaded, passages.size())));
      Latencies latencies = new Latencies();
      for (int i = 0; !indexing.isDone(); i++) {
        long start = System.nanoTime();
        search(searchers, kind, inputs.get(i % inputs.size()));
        latencies.addSince(start);
        TimeUnit.NANOSECONDS.sleep(start + NANOS_BETWEEN_SEARCHES - System.nanoTime());
      }
      indexing.get();
      return latencies;
    }
  }

  private static Void feed(IndexWriter writer, SearcherManager searchers, List<String> passages)
      throws IOException, InterruptedException {
    for (int from = 0; from < passages.size(); from += DOCUMENTS_A_SECOND) {
      long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(1);
      index(writer, passages.subList(from, from + DOCUMENTS_A_SECOND));
      searchers.maybeRefreshBlocking();
      TimeUnit.NANOSECONDS.sleep(end - System.nanoTime());
    }
    return null;
  }

  private static void index(IndexWriter writer, List<String> passages) throws IOException {
    for (String passage : passages) {
      Indices.add(writer, passage);
    }
  }

  private static void search(SearcherManager searchers, QueryKind kind, String input)
      throws IOException {
    IndexSearcher searcher = searchers.acquire();
    try {
      searcher.search(kind.create(input, 2, AutomatonCache.shared()), 10);
    } finally {
      searchers.release(searcher);
    }
  }
}
