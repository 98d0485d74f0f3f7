package org.etfsr.lucene.match;

/** Which characters of a text are operators. */
public enum Syntax {
  /** None. */
  PLAIN,
  /**
   * {@code "a phrase"}, {@code -not}, {@code a | b} and {@code word*}. A negated word is exact, and
   * bad syntax is read as text.
   */
  SIMPLE
}
