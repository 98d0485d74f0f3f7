package org.etfsr.morphology.hunspell;

import org.etfsr.morphology.TransducerBuilder;

/** Bounds the time and memory of one compilation. A passed limit is an illegal argument. */
final class CompileBudget {
  static final long MAX_STEPS = 1_000_000_000;

  /** An item stands for some 60 bytes. */
  static final long MAX_ITEMS = 12_000_000;

  static final int REFERENCES_PER_ITEM = 15;

  /** Growing tables and the collector's slack come on top. */
  private static final long PEAK_BYTES_PER_ITEM = 85;

  private final long heapBytes;
  private long steps;
  private long kept;
  private long borrowed;
  private long transducerBytes;
  private long stemBytes;

  CompileBudget(long heapBytes) {
    this.heapBytes = heapBytes;
  }

  void step(long count) {
    steps += count;
    if (steps > MAX_STEPS) {
      throw new IllegalArgumentException(
          "the dictionary needs more than the limit of " + MAX_STEPS + " steps to compile");
    }
  }

  void keep(long count) {
    kept += count;
    check();
  }

  /** Counts what is held only until the slot is filled. */
  void borrow(long count) {
    borrowed += count;
    check();
  }

  void endSlot() {
    borrowed = 0;
  }

  /** What the tries of the stems take. Unlike the rest, this grows in step with the stems. */
  long stemBytes() {
    return stemBytes;
  }

  /** Fails now if this much more will not fit. */
  void expect(long bytes) {
    long needed = kept * PEAK_BYTES_PER_ITEM + bytes;
    if (needed > heapBytes) {
      throw shortOfHeap("some " + (needed >> 20) + " MB or more, which is more");
    }
  }

  private void check() {
    long items = kept + borrowed + transducerBytes / PEAK_BYTES_PER_ITEM;
    if (items > MAX_ITEMS) {
      throw new IllegalArgumentException(
          "the dictionary needs more than the limit of " + MAX_ITEMS + " items in memory");
    }
    if (items * PEAK_BYTES_PER_ITEM > heapBytes) {
      throw shortOfHeap("more");
    }
  }

  private IllegalArgumentException shortOfHeap(String amount) {
    return new IllegalArgumentException(
        "compiling needs "
            + amount
            + " than the "
            + (heapBytes >> 20)
            + " MB of heap that are free; make a model file with 'etfsr compile' instead,"
            + " where ETFSR_JAVA_OPTS=-Xmx1g is enough");
  }

  /** Adds a stem to a trie, and counts what the transducer has grown to. */
  int stem(TransducerBuilder builder, int root, String text) {
    int before = builder.stateCount();
    int state = builder.stem(root, text, text);
    int letters = builder.stateCount() - before;
    // One more arc leads on from the stem.
    stemBytes += TransducerBuilder.leastBytes(letters, letters + 1);
    step(10 + text.length());
    count(builder);
    return state;
  }

  void count(TransducerBuilder builder) {
    transducerBytes = builder.peakBytes();
    check();
  }
}
