package org.etfsr.cli;

import org.etfsr.walk.WalkOptions;
import picocli.CommandLine.Option;

/** The {@code --max-steps} option. */
final class StepsOption {
  @Option(
      names = "--max-steps",
      paramLabel = "N",
      converter = RangeConverters.PositiveLong.class,
      description = "Give up on a word after N steps (default ${DEFAULT-VALUE}).")
  private long maxSteps = WalkOptions.DEFAULT_MAX_STEPS;

  long maxSteps() {
    return maxSteps;
  }
}
