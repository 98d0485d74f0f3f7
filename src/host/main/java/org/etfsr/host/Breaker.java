package org.etfsr.host;

import java.util.Map;
import org.etfsr.automaton.MemoryBudget;

/** The {@code etfsr} circuit breaker, to which compiled automata are charged. */
public interface Breaker extends MemoryBudget {
  String NAME = "etfsr";

  /**
   * These must be node settings, and not just the breaker's first values. A dynamic update of
   * either would otherwise put the other at the host's default for plugins: 100%, or an overhead of
   * 2.
   */
  Map<String, String> DEFAULTS =
      Map.of("breaker.etfsr.limit", "10%", "breaker.etfsr.overhead", "1.0");

  /** By finished automata and by the compile under way. */
  long reserved();

  long limit();
}
