package org.etfsr.bench;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.runner.RunnerException;

/** Ranks the top five corrections of real English misspellings. */
@State(Scope.Benchmark)
public class SuggestBenchmark {
  @Param("SPELLER")
  public Suggester suggester;

  private List<String> inputs;
  private Suggester.Ranker ranker;

  @Setup
  public void open() throws IOException {
    SpellingData data = SpellingData.of("en");
    Random random = new Random(0);
    inputs =
        Stream.generate(() -> BenchInputs.pick(data.pairs(), random).typed())
            .limit(BenchInputs.COUNT)
            .toList();
    ranker = suggester.open(data);
  }

  @Benchmark
  @OperationsPerInvocation(BenchInputs.COUNT)
  public void topFive(Blackhole sink) throws Exception {
    for (String input : inputs) {
      sink.consume(ranker.suggest(input, 5));
    }
  }

  static void report() throws RunnerException {
    Table table = new Table("Top five in English", "", "µs a word", "against `DirectSpellChecker`");
    double stock = micros(Suggester.DIRECT_SPELL_CHECKER);
    for (Suggester suggester : Suggester.values()) {
      double own = suggester == Suggester.DIRECT_SPELL_CHECKER ? stock : micros(suggester);
      table.row(suggester.label, own, Table.times(stock, own));
    }
  }

  private static double micros(Suggester suggester) throws RunnerException {
    return Jmh.micros(SuggestBenchmark.class, Map.of("suggester", suggester));
  }
}
