package org.etfsr.bench;

import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Lists all matches. An invocation covers every input, since inputs differ a hundredfold. */
@State(Scope.Benchmark)
public class LookupBenchmark {
  @Param("ENGLISH")
  public Corpus corpus;

  @Param("2")
  public int edits;

  @Param("WORD_LIST")
  public Engine engine;

  private List<String> inputs;
  private Engine.Lookup lookup;

  @Setup
  public void open() throws IOException {
    inputs = BenchInputs.of(corpus, edits);
    lookup = engine.open(corpus, edits);
  }

  @Benchmark
  @OperationsPerInvocation(BenchInputs.COUNT)
  public void allMatches(Blackhole sink) throws Exception {
    for (String input : inputs) {
      sink.consume(lookup.find(input));
    }
  }
}
