package org.etfsr.cli;

import org.etfsr.edit.Fuzziness;
import org.etfsr.model.Model;
import org.etfsr.spell.Speller;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The {@code -k} option of the commands that rank corrections. Without it, they choose the edit
 * budget themselves.
 */
final class SpellerOptions {
  static final String TOO_DENSE = "too many words are near; lower -k, or narrow --regex";

  @Option(
      names = {"-k", "--fuzziness"},
      paramLabel = "EDITS",
      description =
          "Edits allowed: 0 to 6, AUTO, AUTO:a,b or AUTO:a,b,c. By default the search widens until a word is convincing.")
  private @Nullable Fuzziness fuzziness;

  boolean isGiven() {
    return fuzziness != null;
  }

  Speller speller(Model model) {
    return fuzziness == null ? model.speller() : model.speller().withFuzziness(fuzziness);
  }
}
