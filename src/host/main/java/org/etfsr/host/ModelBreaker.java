package org.etfsr.host;

/**
 * The host's {@code fielddata} circuit breaker, to which loaded models are charged. It is the
 * host's account of long-lived heap, and every node has one. The {@code etfsr} breaker will not do:
 * it is smaller than a large dictionary, and may be set to nothing to turn compiling off.
 */
public interface ModelBreaker {
  /** The bytes that are left below its limit. */
  long room();

  /** Adds bytes, or gives them back if they are negative. It never refuses. */
  void charge(long bytes);

  /** For models that no node holds. */
  ModelBreaker NONE =
      new ModelBreaker() {
        @Override
        public long room() {
          return Long.MAX_VALUE;
        }

        @Override
        public void charge(long bytes) {}
      };
}
