package org.etfsr.cli.demo;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Arrays;

/** The milliseconds that one search takes on each side, without suggesters. */
record Timing(double etfsr, double stock) {
  private static final int ROUNDS = 5;
  private static final int MAX_REPEATS = 20;
  private static final double BATCH_MILLIS = 100;

  /**
   * Times batches of searches, since a single round trip is mostly HTTP. It is synchronized because
   * two timings would slow each other.
   */
  static synchronized Timing of(PageRequests requests) throws IOException {
    DemoIndex index = requests.corpus().index();
    ObjectNode[] sides = {requests.etfsr(), requests.stock()};
    double slower = Math.max(millis(index, sides[0], 1), millis(index, sides[1], 1));
    int repeats = Math.clamp((long) (BATCH_MILLIS / slower), 1, MAX_REPEATS);
    double[][] times = new double[sides.length][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      // The sides take turns to go first, so that noise affects both alike.
      for (int turn = 0; turn < sides.length; turn++) {
        int side = (round + turn) % sides.length;
        times[side][round] = millis(index, sides[side], repeats);
      }
    }
    return new Timing(median(times[0]), median(times[1]));
  }

  private static double millis(DemoIndex index, ObjectNode request, int repeats)
      throws IOException {
    long start = System.nanoTime();
    index.repeat(request, repeats);
    return (System.nanoTime() - start) / 1e6 / repeats;
  }

  private static double median(double[] times) {
    return Arrays.stream(times).sorted().toArray()[times.length / 2];
  }
}
