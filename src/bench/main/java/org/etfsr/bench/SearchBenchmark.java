package org.etfsr.bench;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.search.IndexSearcher;
import org.etfsr.lucene.AutomatonCache;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Builds a query and finds its top ten documents. */
@State(Scope.Benchmark)
public class SearchBenchmark {
  @Param("ENGLISH")
  public Corpus corpus;

  @Param("1")
  public int segments;

  @Param("2")
  public int edits;

  @Param("CLOSEST_FIRST")
  public QueryKind kind;

  private List<String> inputs;
  private IndexSearcher searcher;
  private AutomatonCache cache;

  @Setup
  public void open() throws IOException {
    inputs = BenchInputs.of(corpus, edits);
    DirectoryReader reader = Indices.open(corpus, segments);
    searcher = new IndexSearcher(reader);
    searcher.setQueryCache(null);
    cache = kind == QueryKind.STOCK ? AutomatonCache.none() : Indices.compiled(reader);
  }

  @Benchmark
  @OperationsPerInvocation(BenchInputs.COUNT)
  public void topTen(Blackhole sink) throws IOException {
    for (String input : inputs) {
      sink.consume(searcher.search(kind.create(input, edits, cache), 10));
    }
  }
}
