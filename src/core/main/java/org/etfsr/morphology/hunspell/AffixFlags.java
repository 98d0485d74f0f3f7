package org.etfsr.morphology.hunspell;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A set of flags. Equal fields share one instance, so identity serves as a key. */
final class AffixFlags {
  /** Stands for a flag that the dictionary does not define. No set has it. */
  static final int UNSET = -1;

  static final AffixFlags NONE = new AffixFlags(new int[0]);

  private final int[] sorted;

  /** A bit for each flag's remainder by 64. Most questions are about flags that the set lacks. */
  private final long digest;

  AffixFlags(int[] flags) {
    sorted = Arrays.stream(flags).sorted().distinct().toArray();
    digest = Arrays.stream(sorted).mapToLong(flag -> 1L << flag).reduce(0, (a, b) -> a | b);
  }

  boolean has(int flag) {
    return flag != UNSET && (digest >>> flag & 1) != 0 && Arrays.binarySearch(sorted, flag) >= 0;
  }

  IntStream stream() {
    return Arrays.stream(sorted);
  }
}
