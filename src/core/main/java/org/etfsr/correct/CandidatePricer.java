package org.etfsr.correct;

import org.etfsr.edit.ErrorChannel;
import org.etfsr.edit.ErrorModel;
import org.etfsr.edit.Fuzziness;
import org.etfsr.edit.RuleLattice;
import org.etfsr.walk.SearchInput;
import org.etfsr.walk.WalkOptions;
import org.jspecify.annotations.Nullable;

/**
 * Scores the candidates for one input by the noisy channel model: the cost of the errors, plus the
 * weighted cost of the word's rarity. Not thread-safe.
 */
public final class CandidatePricer {
  /** What any edit costs without a model. */
  public static final float EDIT_COST = 8;

  private static final double WORTH_PER_EDIT = 0.7;

  /** For each nat. A steeper loss ranked worse: a mistyped word still says what is wanted. */
  private static final double LOSS_PER_COST = 0.03;

  private final SearchInput needle;
  private final boolean plain;
  private @Nullable ErrorChannel channel;

  public CandidatePricer(SearchInput needle) {
    this.needle = needle;
    // No rule applies to a very long word, and aligning one takes quadratic time.
    plain =
        needle.options().errorModel().equals(ErrorModel.PLAIN)
            || needle.length() > RuleLattice.MAX_LENGTH;
  }

  /** −ln P(the input | the word), or of the word's best start if the input is a prefix. */
  public float errorCost(String word, int edits) {
    return errorCost(word, edits, Float.MAX_VALUE);
  }

  /** As the other, but any number above the limit may stand for a cost above it. */
  public float errorCost(String word, int edits, float limit) {
    if (!aligns(word, edits)) {
      return EDIT_COST * edits;
    }
    if (channel == null) {
      channel = needle.channel();
    }
    if (!needle.options().prefix()) {
      return channel.cost(word, limit);
    }
    // The rest of a long keyword cannot be what was typed, even through rules that lengthen it.
    int reach = 4 * needle.length() + Fuzziness.MAX_EDITS;
    return channel.prefixCost(word.substring(0, Math.min(word.length(), reach)));
  }

  /** Whether a word's cost takes an alignment, and so does not depend on its edits. */
  private boolean aligns(String word, int edits) {
    return !plain
        && (edits > 0
            || !(needle.options().prefix()
                ? word.startsWith(needle.text())
                : word.equals(needle.text())));
  }

  /** The edit distance of two words, or more if one is too long to align. */
  static int plainEdits(String typed, String word) {
    return typed.length() > RuleLattice.MAX_LENGTH
        ? typed.length()
        : Math.round(new SearchInput(typed, WalkOptions.DEFAULT).channel().cost(word) / EDIT_COST);
  }

  /** The share of a term's score that its errors leave. */
  public double worth(String word, int edits) {
    return plain ? Math.pow(WORTH_PER_EDIT, edits) : worth(errorCost(word, edits));
  }

  public static double worth(double errorCost) {
    return Math.exp(-LOSS_PER_COST * errorCost);
  }

  /** What candidates are ranked by, lowest first. The rarity is −ln P(word). */
  public static double cost(double errorCost, double rarity, float frequencyWeight) {
    return errorCost + frequencyWeight * rarity;
  }
}
