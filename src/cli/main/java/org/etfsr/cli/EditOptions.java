package org.etfsr.cli;

import org.etfsr.edit.Fuzziness;
import org.etfsr.walk.WalkOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how far a word may be from the input. */
final class EditOptions {
  @Option(
      names = {"-k", "--fuzziness"},
      paramLabel = "EDITS",
      description = "Edits allowed: 0 to 6, AUTO (default), AUTO:a,b or AUTO:a,b,c.")
  private Fuzziness fuzziness = Fuzziness.AUTO;

  @Option(
      names = "--prefix-length",
      paramLabel = "N",
      converter = RangeConverters.NonNegative.class,
      description = "The first N characters must be right.")
  private int prefixLength;

  @Option(names = "--no-transpositions", description = "Swapping two neighbours costs two edits.")
  private boolean noTranspositions;

  @Option(names = "--prefix", description = "The input may be the mistyped start of a word.")
  private boolean prefix;

  @Option(names = "--relax", description = "Stop at the fewest edits that find a word.")
  private boolean relax;

  @Mixin private StepsOption steps = new StepsOption();

  int budget(String input) {
    return fuzziness.editsFor(input);
  }

  WalkOptions walkOptions() {
    return WalkOptions.DEFAULT
        .withFuzziness(fuzziness)
        .withPrefixLength(prefixLength)
        .withTranspositions(!noTranspositions)
        .withPrefix(prefix)
        .withRelax(relax)
        .withMaxSteps(steps.maxSteps());
  }
}
