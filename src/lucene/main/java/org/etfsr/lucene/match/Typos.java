package org.etfsr.lucene.match;

/** When typos are forgiven. */
public enum Typos {
  ALWAYS,
  /**
   * Only if the text as typed finds nothing in the index that is searched. Over several indices,
   * count with {@link #NEVER} on each, and then search all of them in the same way.
   */
  FALLBACK,
  /** Unfinished words and a morphology's forms are still found. */
  NEVER,

  /**
   * The text is first read as a whole, and the likeliest meant text is then searched as with {@link
   * #NEVER}.
   */
  LIKELY
}
