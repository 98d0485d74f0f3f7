package org.etfsr.walk;

import java.util.List;
import org.etfsr.Internal;
import org.etfsr.automaton.Lexicon;
import org.etfsr.automaton.WordGraph;

/**
 * Searches a {@link Lexicon}, by choosing the walks and their directions.
 *
 * <p>Errors near the start of a word cost most, because every arc must be tried there. So the input
 * is split in two parts (Mihov and Schulz, 2004). A forward pass allows only half of the edits in
 * the first part. A backward pass finds the words that need more edits there, and so have fewer in
 * the second part. With one edit, for example, "lantren" needs one pass that starts with an exact
 * "lan", and one that starts from the end with an exact "tren".
 */
@Internal
public final class LexiconSearch {
  private LexiconSearch() {}

  /** Returns whether {@link #find} can serve this search. */
  public static boolean supports(SearchInput needle, int budget) {
    return !needle.options().prefix() || fitsBand(needle, budget);
  }

  private static boolean fitsBand(SearchInput needle, int budget) {
    return budget <= Band.MAX_EDITS && !needle.hasSequences() && needle.language == null;
  }

  /**
   * Returns all matching words in code point order. In prefix mode it returns their matching
   * prefixes instead.
   */
  public static List<WordHit> find(
      Lexicon lexicon, SearchInput needle, int budget, StepBudget steps) {
    HitCollector hits = new HitCollector(Integer.MAX_VALUE, false, steps);
    collect(lexicon, needle, budget, hits, steps);
    return hits.inWordOrder();
  }

  static void collect(
      Lexicon lexicon, SearchInput needle, int budget, HitCollector hits, StepBudget steps) {
    if (!fitsBand(needle, budget)) {
      new MachineWalk(lexicon.forward(), needle, budget, hits, steps, null).run();
      return;
    }
    LexiconWalk forward = new LexiconWalk(lexicon.forward(), false, needle, budget, hits, steps);
    int split = split(needle.length(), budget);
    WordGraph reversed = lexicon.backward();
    if (budget == 0
        || reversed == null
        || needle.options().prefix()
        || needle.length() <= budget
        || needle.prefixLength >= (needle.hasRules() ? 1 : split)) {
      forward.run(0, budget);
      return;
    }
    forward.run(split, budget / 2);
    new LexiconWalk(reversed, true, needle, budget, hits, steps)
        .run(needle.length() - split, (budget - 1) / 2);
  }

  /**
   * Returns the length of the first part. With an even budget that part may have one edit more than
   * the second, so it must be longer to prune equally well.
   */
  private static int split(int length, int budget) {
    return budget % 2 == 0 ? (length * 3 + 2) / 5 : length / 2;
  }
}
