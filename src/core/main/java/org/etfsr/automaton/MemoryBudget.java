package org.etfsr.automaton;

import java.util.concurrent.atomic.AtomicLong;

/** Grants heap to automata before they allocate it. Implementations must be thread-safe. */
public interface MemoryBudget {
  /** Reserves all of the bytes, or none of them and returns false. */
  boolean tryReserve(long bytes);

  /** Gives back bytes that were reserved. */
  void release(long bytes);

  /** Returns a budget that grants at most this many bytes at a time. */
  static MemoryBudget of(long maxBytes) {
    if (maxBytes < 0) {
      throw new IllegalArgumentException("maxBytes must not be negative, but was " + maxBytes);
    }
    AtomicLong free = new AtomicLong(maxBytes);
    return new MemoryBudget() {
      @Override
      public boolean tryReserve(long bytes) {
        return free.getAndUpdate(left -> left >= bytes ? left - bytes : left) >= bytes;
      }

      @Override
      public void release(long bytes) {
        free.addAndGet(bytes);
      }
    };
  }
}
