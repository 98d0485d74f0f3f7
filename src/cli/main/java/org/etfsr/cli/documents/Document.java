package org.etfsr.cli.documents;

import java.util.Map;

/**
 * A document to search, with its id and all of its searchable text.
 *
 * @param attributes the strings and numbers outside arrays, by their dotted paths
 */
public record Document(String id, String text, Map<String, Object> attributes) {
  public static final String ID = "id";
  public static final String TEXT = "text";

  /** Stands between the values that make up a text. */
  public static final String VALUE_SEPARATOR = " | ";

  /** Creates a document without attributes. */
  public Document(String id, String text) {
    this(id, text, Map.of());
  }

  /** Returns the start of a text, on one line. */
  public static String excerpt(String text, int length) {
    String start =
        text.codePointCount(0, text.length()) <= length
            ? text
            : text.substring(0, text.offsetByCodePoints(0, length)) + "...";
    return start.replaceAll("\\s+", " ");
  }
}
