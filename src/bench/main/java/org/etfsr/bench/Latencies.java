package org.etfsr.bench;

import java.util.Arrays;
import java.util.stream.LongStream;

/** Times of single operations, for percentiles. */
final class Latencies {
  private final LongStream.Builder nanos = LongStream.builder();
  private long[] sorted;

  synchronized void addSince(long startNanos) {
    nanos.add(System.nanoTime() - startNanos);
  }

  double micros(double percentile) {
    return sorted()[(int) ((sorted().length - 1) * percentile / 100)] / 1e3;
  }

  double meanMicros() {
    return Arrays.stream(sorted()).average().orElseThrow() / 1e3;
  }

  /** Ends the recording. */
  private long[] sorted() {
    if (sorted == null) {
      sorted = nanos.build().sorted().toArray();
    }
    return sorted;
  }
}
