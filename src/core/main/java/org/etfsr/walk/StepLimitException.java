package org.etfsr.walk;

/** A search needed more steps than its budget allows. */
public final class StepLimitException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  StepLimitException(long maxSteps) {
    super(
        "the search needs more than ["
            + maxSteps
            + "] steps; lower [fuzziness], raise [prefix_length], or raise [max_steps]");
  }
}
