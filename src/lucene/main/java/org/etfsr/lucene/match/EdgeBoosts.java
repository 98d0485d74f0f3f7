package org.etfsr.lucene.match;

import java.util.stream.IntStream;
import org.etfsr.correct.Edge;
import org.etfsr.correct.Edge.Kind;
import org.etfsr.edit.Fuzziness;
import org.etfsr.lucene.Scoring;
import org.etfsr.lucene.index.FormSearch;

/**
 * Computes the weight of an {@link Edge}, by which the scores of its terms are multiplied. A word
 * as typed has 1, its likeliest correction slightly less, and other corrections much less.
 */
record EdgeBoosts(RankedEdges row, ExpansionOptions options) {
  // The shares were fitted on a shop's query log, as docs/accuracy.md describes.

  /** The likeliest reading earns almost what it would if it were typed right. */
  private static final double BEST_CORRECTION = 0.99;

  /** Its rivals earn little, or every document would collect something from a wrong neighbour. */
  private static final double RIVAL = 0.5;

  private static final double LOSS_PER_NAT = 0.2;

  /** A completion, or a plural or variant that stands in for a word that no document holds. */
  private static final double NEARLY_TYPED = 0.9;

  /**
   * Beside the typed word, a plural or a size with other spaces does little more than break ties.
   */
  private static final double BESIDE_TYPED = 0.15;

  /** So low that a short document with "carpet" does not pass a longer one with "car". */
  private static final double BESIDE_WHOLE_WORD = 0.4;

  /** Whoever mistypes is less sure of a plural too. A model leaves this to its morphology. */
  private static final double FORM_IF_MISTYPED = 0.7;

  double of(Edge reading) {
    double regret = row.regret(reading);
    return switch (reading.kind()) {
      case TYPED, UNKNOWN -> 1;
      case COMPLETION -> isHeld(reading.from()) ? BESIDE_WHOLE_WORD : NEARLY_TYPED;
      case VARIANT -> standsIn(reading) || !reading.isRespaced() ? NEARLY_TYPED : 2 * BESIDE_TYPED;
      case FORM ->
          standsIn(reading)
              ? NEARLY_TYPED
              : row.isCorrected() && options.policy().dictionary() == null
                  ? FORM_IF_MISTYPED
                  : BESIDE_TYPED;
      case CORRECTION, KEYS, GUESS, OPEN_SPLIT ->
          regret == 0 ? BEST_CORRECTION : RIVAL * Math.exp(-LOSS_PER_NAT * regret);
    };
  }

  private boolean standsIn(Edge reading) {
    return row.regret(reading) == 0
        && IntStream.range(reading.from(), reading.to()).anyMatch(i -> !isHeld(i));
  }

  private boolean isHeld(int word) {
    return row.readings(word).stream().anyMatch(it -> it.kind() == Kind.TYPED);
  }

  /** A term counts as no rarer than any of a lower tier. By relevance, the likeliest is lowest. */
  int tier(Edge reading) {
    if (options.scoring() == Scoring.CLOSEST_FIRST) {
      // What was typed must outrank what free rules reach.
      boolean free = reading.edits() == 0 || options.policy().walk().errorModel().altersReach();
      return reading.kind().isTyped()
          ? 0
          : Math.min(Fuzziness.MAX_EDITS, reading.edits()) + (free ? 1 : 0);
    }
    return switch (reading.kind()) {
      case TYPED, UNKNOWN -> row.readings(reading.from()).getFirst().isCorrection() ? 1 : 0;
      case COMPLETION -> isHeld(reading.from()) ? 1 : 0;
      case VARIANT, FORM -> standsIn(reading) ? 0 : 1;
      case CORRECTION, KEYS, GUESS, OPEN_SPLIT -> row.regret(reading) == 0 ? 0 : 2;
    };
  }

  int tierOfForms() {
    return options.scoring() == Scoring.CLOSEST_FIRST ? FormSearch.tier(Fuzziness.MAX_EDITS) : 1;
  }
}
