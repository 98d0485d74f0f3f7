package org.etfsr.cli.demo;

import java.util.ArrayList;
import java.util.List;

/** A stretch of a document's plain text, marked if it matched. The page never parses markup. */
record HighlightSegment(String text, boolean marked) {

  /** Splits a highlight made with the {@code html} encoder, whose only tags are its own. */
  static List<HighlightSegment> split(String highlight) {
    List<HighlightSegment> segments = new ArrayList<>();
    String[] parts = highlight.split("</?em>", -1);
    for (int i = 0; i < parts.length; i++) {
      if (!parts[i].isEmpty()) {
        segments.add(new HighlightSegment(decode(parts[i]), i % 2 == 1));
      }
    }
    return segments;
  }

  private static String decode(String html) {
    return html.replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&#x27;", "'")
        .replace("&#x2F;", "/")
        // The ampersand is decoded last, or a document's own "&lt;" would be decoded twice.
        .replace("&amp;", "&");
  }
}
