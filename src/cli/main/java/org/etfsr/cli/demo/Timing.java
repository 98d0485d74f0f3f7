package org.etfsr.cli.demo;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.util.IOConsumer;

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
    ObjectNode etfsr = requests.etfsr();
    ObjectNode stock = requests.stock();
    Timing once = median(etfsr, stock, 1, request -> index.repeat(request, 1));
    double slower = Math.max(once.etfsr, once.stock);
    int repeats = Math.clamp((long) (BATCH_MILLIS / slower), 1, MAX_REPEATS);
    Timing batch = median(etfsr, stock, ROUNDS, request -> index.repeat(request, repeats));
    return new Timing(batch.etfsr / repeats, batch.stock / repeats);
  }

  /** Returns the median time that it takes to send each request. */
  static Timing median(ObjectNode etfsr, ObjectNode stock, int rounds, IOConsumer<ObjectNode> send)
      throws IOException {
    ObjectNode[] sides = {etfsr, stock};
    double[][] times = new double[sides.length][rounds];
    for (int round = 0; round < rounds; round++) {
      // The sides take turns to go first, so that noise affects both alike.
      for (int turn = 0; turn < sides.length; turn++) {
        int side = (round + turn) % sides.length;
        long start = System.nanoTime();
        send.accept(sides[side]);
        times[side][round] = (System.nanoTime() - start) / 1e6;
      }
    }
    Arrays.stream(times).forEach(Arrays::sort);
    return new Timing(times[0][rounds / 2], times[1][rounds / 2]);
  }
}
