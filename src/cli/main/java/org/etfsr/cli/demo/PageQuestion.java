package org.etfsr.cli.demo;

import java.util.regex.Pattern;

/**
 * What the user has typed and chosen on the page.
 *
 * @param value the facet's chosen value, or empty for all
 * @param order {@code asc} or {@code desc}, or empty for the best first
 * @param verbatim whether the user has turned a correction down
 */
record PageQuestion(String text, String value, String order, boolean verbatim) {
  private static final Pattern WORD_END = Pattern.compile("(?U)[\\s\\p{P}]\\z");

  /** Returns whether the last word is finished, because a space or a mark follows it. */
  boolean isFinished() {
    return WORD_END.matcher(text).find();
  }
}
