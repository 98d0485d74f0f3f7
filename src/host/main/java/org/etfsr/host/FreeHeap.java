package org.etfsr.host;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;

/** Says how much heap the loading of a model may take without putting the node at risk. */
final class FreeHeap {
  private static final double USABLE_SHARE = 0.85;
  private static final double SHARE_WORTH_COLLECTING = 0.3;

  private FreeHeap() {}

  /** Up to the bytes that are wanted. */
  static long upTo(long wanted) {
    long heap = Runtime.getRuntime().maxMemory();
    long held = oldGeneration();
    // Garbage, perhaps an earlier compile's, must not be the reason for a refusal.
    if (heap * USABLE_SHARE - held < wanted && held > heap * SHARE_WORTH_COLLECTING) {
      System.gc();
      held = oldGeneration();
    }
    return Math.clamp((long) (heap * USABLE_SHARE) - held, 0, wanted);
  }

  private static long oldGeneration() {
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      // Of the heap's pools, only the one that keeps old objects has a threshold.
      if (pool.getType() == MemoryType.HEAP
          && pool.isUsageThresholdSupported()
          && !pool.getName().contains("Young")) {
        return pool.getUsage().getUsed();
      }
    }
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
