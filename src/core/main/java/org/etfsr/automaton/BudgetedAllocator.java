package org.etfsr.automaton;

import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.packed.PackedInts;
import org.etfsr.Internal;

/** Allocates the large arrays of one build, charging each to a budget first. Not thread-safe. */
@Internal
public final class BudgetedAllocator implements AutoCloseable {
  /** Thrown if a build needs more than the budget grants, or more than a Java array holds. */
  public static final class RefusedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    RefusedException(long bytes) {
      super("no room for " + bytes + " more bytes of automaton");
    }
  }

  private final MemoryBudget budget;
  private long reserved;

  public BudgetedAllocator(MemoryBudget budget) {
    this.budget = budget;
  }

  /** Returns an allocator that only the heap limits. */
  public static BudgetedAllocator unlimited() {
    return new BudgetedAllocator(MemoryBudget.of(Long.MAX_VALUE));
  }

  /**
   * Passes this many reserved bytes to the caller, so that {@link #close} does not release them.
   * The caller releases them when it drops what was built.
   */
  public void handOver(long bytes) {
    if (bytes > reserved) {
      reserve(bytes - reserved);
    }
    reserved -= bytes;
  }

  @Override
  public void close() {
    release(reserved);
  }

  byte[] resize(byte[] array, long length) {
    reserveArray(length, Byte.BYTES);
    byte[] resized = Arrays.copyOf(array, (int) length);
    release(array.length);
    return resized;
  }

  int[] resize(int[] array, long length) {
    reserveArray(length, Integer.BYTES);
    int[] resized = Arrays.copyOf(array, (int) length);
    release((long) Integer.BYTES * array.length);
    return resized;
  }

  public byte[] grow(byte[] array, long minLength) {
    return minLength <= array.length ? array : resize(array, oversize(minLength));
  }

  int[] grow(int[] array, long minLength) {
    return minLength <= array.length ? array : resize(array, oversize(minLength));
  }

  public int[] ints(int length) {
    return resize(new int[0], length);
  }

  public long[] longs(int length) {
    reserveArray(length, Long.BYTES);
    return new long[length];
  }

  PackedInts.Mutable packed(int length, int bits) {
    reserve((long) length * bits / Byte.SIZE);
    return PackedInts.getMutable(length, bits, PackedInts.COMPACT);
  }

  void release(long bytes) {
    reserved -= bytes;
    budget.release(bytes);
  }

  private static long oversize(long length) {
    return Math.max(length, Math.min(length + length / 2, ArrayUtil.MAX_ARRAY_LENGTH));
  }

  private void reserveArray(long length, int elementBytes) {
    if (length > ArrayUtil.MAX_ARRAY_LENGTH) {
      throw new RefusedException(length * elementBytes);
    }
    reserve(length * elementBytes);
  }

  private void reserve(long bytes) {
    if (!budget.tryReserve(bytes)) {
      throw new RefusedException(bytes);
    }
    reserved += bytes;
  }
}
