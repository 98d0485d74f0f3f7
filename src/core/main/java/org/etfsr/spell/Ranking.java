package org.etfsr.spell;

/** What orders suggestions. Ties go by code point order. */
public enum Ranking {
  /** The number of edits. */
  EDITS,
  /** The error model's cost. */
  ERRORS,
  /** The number of edits, then the word's frequency. */
  FREQUENCY,
  /** The error model's cost and the word's frequency together. */
  BOTH
}
