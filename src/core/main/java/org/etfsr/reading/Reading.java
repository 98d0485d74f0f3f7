package org.etfsr.reading;

import java.util.List;

/**
 * One interpretation of the typed words from index {@code from} up to {@code to}, as a list of
 * terms. It may be a word as typed, a correction ("lantren" as "lantern"), a split ("raincoat" as
 * "rain coat") or a join.
 */
public record Reading(int from, int to, List<String> terms, Kind kind, int edits, float cost)
    implements TextLattice.Arc {
  /** How the terms relate to what was typed. */
  public enum Kind {
    /** What was typed, though no document holds it. */
    UNKNOWN,
    TYPED,
    COMPLETION,
    /** The same word but for apostrophes, or the same code but for the spaces at its digits. */
    VARIANT,
    /** Another inflection. */
    FORM,
    /** A word run together with the start of another, which is the last term. */
    OPEN_SPLIT,
    /** Other letters, or other spaces. */
    CORRECTION,
    /** A correction with one edit more than AUTO gives. It counts only as the best reading. */
    GUESS;

    /** Whether the terms are just what a search without typos would look for. */
    public boolean isTyped() {
      return compareTo(COMPLETION) <= 0;
    }
  }

  public boolean isRespaced() {
    return to - from > 1 || terms.size() > 1;
  }

  /** Only these are worth a "did you mean": what was typed stands for the other kinds. */
  public boolean isCorrection() {
    return kind == Kind.CORRECTION || kind == Kind.GUESS;
  }
}
