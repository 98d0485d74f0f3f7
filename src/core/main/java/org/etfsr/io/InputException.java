package org.etfsr.io;

import java.io.IOException;

/**
 * Reports an error in a file or an option that the user supplied. The message names the place, and
 * can be shown as it is.
 */
public final class InputException extends IOException {
  private static final long serialVersionUID = 1L;
  private static final int MAX_QUOTED_LENGTH = 60;

  /** Reports an error in a whole file or stream. */
  public InputException(String source, String problem) {
    super(source + ": " + problem);
  }

  /** Reports an error in one line, counted from 1. */
  public InputException(String source, long line, String problem) {
    this(place(source, line), problem);
  }

  /** Names a place for a message, as in "words.tsv, line 3". */
  public static String place(String source, long line) {
    return source + ", line " + line;
  }

  /** Quotes the user's text for a message, on one line, and shortens it if it is long. */
  public static String quote(String text) {
    String shown =
        text.codePointCount(0, text.length()) <= MAX_QUOTED_LENGTH
            ? text
            : text.substring(0, text.offsetByCodePoints(0, MAX_QUOTED_LENGTH)) + "...";
    return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
  }
}
