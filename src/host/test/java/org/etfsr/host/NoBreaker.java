package org.etfsr.host;

/** Allows everything. */
final class NoBreaker implements Breaker {
  @Override
  public boolean tryReserve(long bytes) {
    return true;
  }

  @Override
  public void release(long bytes) {}

  @Override
  public long reserved() {
    return 0;
  }

  @Override
  public long limit() {
    return Long.MAX_VALUE;
  }
}
