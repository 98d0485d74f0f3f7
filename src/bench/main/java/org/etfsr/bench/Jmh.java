package org.etfsr.bench;

import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one JMH benchmark in a JVM of its own, with the same settings for every engine. */
final class Jmh {
  private Jmh() {}

  static double micros(Class<?> benchmark, Map<String, ?> parameters) throws RunnerException {
    return micros(benchmark, parameters, 1);
  }

  /** Microseconds an operation in the fastest iteration: a shared machine only ever adds time. */
  static double micros(Class<?> benchmark, Map<String, ?> parameters, int threads)
      throws RunnerException {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(benchmark.getSimpleName())
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MICROSECONDS)
            .forks(1)
            .threads(threads)
            .warmupIterations(1)
            .warmupTime(TimeValue.seconds(benchmark == LookupBenchmark.class ? 2 : 4))
            .measurementIterations(2)
            .measurementTime(TimeValue.milliseconds(500))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    parameters.forEach((name, value) -> options.param(name, value.toString()));
    Result<?> result = new Runner(options.build()).runSingle().getPrimaryResult();

    System.err.printf(
        "%s %s: %.1f to %.1f us%n",
        benchmark.getSimpleName(),
        new TreeMap<>(parameters),
        result.getStatistics().getMin(),
        result.getStatistics().getMax());
    return result.getStatistics().getMin();
  }

  static double lookup(Corpus corpus, int edits, Engine engine) throws RunnerException {
    return micros(
        LookupBenchmark.class, Map.of("corpus", corpus, "edits", edits, "engine", engine));
  }

  static double search(Corpus corpus, int segments, int edits, QueryKind kind, int threads)
      throws RunnerException {
    return micros(
        SearchBenchmark.class,
        Map.of("corpus", corpus, "segments", segments, "edits", edits, "kind", kind),
        threads);
  }
}
