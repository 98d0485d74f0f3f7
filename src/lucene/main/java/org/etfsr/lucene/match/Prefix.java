package org.etfsr.lucene.match;

/** Which words of a text may be unfinished. */
public enum Prefix {
  /** None, unless the {@link MatchType} says so. */
  NONE,
  /** The last, unless a space or punctuation follows it. */
  LAST,
  ALL
}
