package org.etfsr.adapter;

import static org.elasticsearch.indices.breaker.BreakerSettings.CIRCUIT_BREAKER_LIMIT_SETTING;
import static org.elasticsearch.indices.breaker.BreakerSettings.CIRCUIT_BREAKER_OVERHEAD_SETTING;

import java.util.Map;
import org.elasticsearch.common.breaker.CircuitBreaker;
import org.elasticsearch.common.breaker.CircuitBreakingException;
import org.elasticsearch.common.settings.ClusterSettings;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.indices.breaker.BreakerSettings;
import org.etfsr.automaton.MemoryBudget;

/** Charges compiled automata to the {@code etfsr} circuit breaker. */
final class BreakerBudget implements MemoryBudget {
  static final String NAME = "etfsr";

  /**
   * These must be node settings, and not just the breaker's first values. A dynamic update of
   * either would otherwise put the other at the host's default for plugins: 100%, or an overhead of
   * 2.
   */
  static final Map<String, String> DEFAULTS =
      Map.of("breaker.etfsr.limit", "10%", "breaker.etfsr.overhead", "1.0");

  private static final String LABEL = "compiled terms";

  private volatile CircuitBreaker breaker = HostCalls.unregisteredBreaker();

  /** The breaker that a node with these settings, which include the defaults, should make. */
  static BreakerSettings breakerSettings(Settings settings) {
    return BreakerSettings.updateFromSettings(new BreakerSettings(NAME, 0, 1), settings);
  }

  /** Runs the listener after each dynamic update of this breaker's limit or overhead. */
  static void onResize(ClusterSettings settings, Runnable listener) {
    settings.addAffixUpdateConsumer(
        CIRCUIT_BREAKER_LIMIT_SETTING,
        CIRCUIT_BREAKER_OVERHEAD_SETTING,
        (name, values) -> {
          if (name.equals(NAME)) {
            listener.run();
          }
        },
        (name, values) -> {});
  }

  /** Called once, before the first reservation. */
  void chargeTo(CircuitBreaker breaker) {
    this.breaker = breaker;
  }

  /** By finished automata and by the compile under way. */
  long reserved() {
    return breaker.getUsed();
  }

  long limit() {
    return breaker.getLimit();
  }

  @Override
  public boolean tryReserve(long bytes) {
    long limit = breaker.getLimit();
    long wanted = (long) ((breaker.getUsed() + bytes) * breaker.getOverhead());
    try {
      // A full cache is no emergency. Tripping the breaker here counts the refusal without the
      // warning that it logs when it finds the excess itself.
      if (limit >= 0 && wanted > limit) {
        breaker.circuitBreak(LABEL, wanted);
      }
      breaker.addEstimateBytesAndMaybeBreak(bytes, LABEL);
      return true;
    } catch (CircuitBreakingException e) {
      return false;
    }
  }

  @Override
  public void release(long bytes) {
    breaker.addWithoutBreaking(-bytes);
  }
}
