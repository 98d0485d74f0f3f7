package org.etfsr.io;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Splits one line of a CSV or TSV file into its cells. */
final class CellSplitter {
  private static final Pattern FILLER = Pattern.compile("sep=.|# \\D.*|[,;]{2,}|\\x1A|```\\w*");

  private CellSplitter() {}

  /**
   * Returns whether a line holds no data: a blank, a comment, a code fence, or a spreadsheet's line
   * such as "sep=;".
   */
  static boolean isFiller(String line) {
    return LineReader.trim(line).isEmpty() || FILLER.matcher(line).matches();
  }

  /**
   * Returns a line's cells, trimmed and unquoted, without the empty ones at its end. A quote that
   * does not enclose a whole cell is part of the text.
   */
  static List<String> split(String line, char separator) {
    List<String> cells = new ArrayList<>();
    for (int start = 0; start <= line.length(); ) {
      int end = line.indexOf(separator, afterQuotedText(line, start));
      end = end < 0 ? line.length() : end;
      cells.add(unquote(line.substring(start, end)));
      start = end + 1;
    }
    while (!cells.isEmpty() && cells.getLast().isEmpty()) {
      cells.removeLast();
    }
    return cells;
  }

  /** Returns a cell's text, trimmed and without the quotes that enclose it. */
  static String unquote(String cell) {
    String text = LineReader.trim(cell);
    if (text.isEmpty() || afterQuotedText(text, 0) != text.length()) {
      return text;
    }
    return LineReader.trim(text.substring(1, text.length() - 1).replace("\"\"", "\""));
  }

  /**
   * Returns the offset after the quoted text that opens a cell, or the cell's start if there is
   * none.
   */
  private static int afterQuotedText(String line, int start) {
    int open = start;
    while (line.startsWith(" ", open)) {
      open++;
    }
    if (!line.startsWith("\"", open)) {
      return start;
    }
    int close = line.indexOf('"', open + 1);
    while (close >= 0 && line.startsWith("\"\"", close)) {
      close = line.indexOf('"', close + 2);
    }
    return close < 0 ? start : close + 1;
  }
}
