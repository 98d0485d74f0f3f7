package org.etfsr.lucene.match;

import org.etfsr.Internal;

/** How words and fields combine, as in Elasticsearch's {@code multi_match}. */
public enum MatchType {
  /** The words within each field; the best field counts. */
  BEST_FIELDS,
  /** The words within each field; the fields add up. */
  MOST_FIELDS,
  /** Each word in its best field, among fields that share an analyzer. */
  CROSS_FIELDS,
  /** The words in order; the best field counts. */
  PHRASE,
  /** A phrase whose last word may be unfinished. */
  PHRASE_PREFIX,
  /** As {@link #MOST_FIELDS}, but the last word may be unfinished. */
  BOOL_PREFIX;

  @Internal
  public boolean isPhrase() {
    return this == PHRASE || this == PHRASE_PREFIX;
  }

  boolean endsInPrefix() {
    return this == PHRASE_PREFIX || this == BOOL_PREFIX;
  }

  float defaultTieBreaker() {
    return this == MOST_FIELDS || this == BOOL_PREFIX ? 1 : 0;
  }
}
