package org.etfsr.adapter;

import java.util.concurrent.atomic.AtomicLong;
import org.opensearch.core.common.breaker.CircuitBreakingException;
import org.opensearch.core.common.breaker.NoopCircuitBreaker;

/**
 * Holds compiled automata to a tenth of the heap, where the node does not know the {@code etfsr}
 * breaker.
 */
final class UnregisteredBreaker extends NoopCircuitBreaker {
  private final AtomicLong used = new AtomicLong();

  UnregisteredBreaker() {
    super(BreakerBudget.NAME);
  }

  @Override
  public void circuitBreak(String label, long wanted) {
    throw new CircuitBreakingException(
        label + " would pass the limit", wanted, getLimit(), Durability.TRANSIENT);
  }

  @Override
  public double addEstimateBytesAndMaybeBreak(long bytes, String label) {
    return used.addAndGet(bytes);
  }

  @Override
  public long addWithoutBreaking(long bytes) {
    return used.addAndGet(bytes);
  }

  @Override
  public long getUsed() {
    return used.get();
  }

  @Override
  public long getLimit() {
    return Runtime.getRuntime().maxMemory() / 10;
  }

  @Override
  public double getOverhead() {
    return 1;
  }
}
