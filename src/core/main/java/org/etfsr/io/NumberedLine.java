package org.etfsr.io;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A row of a word list or of a file of pairs, with its file and the line on which it starts. */
record NumberedLine(String source, long number, String text) {
  /**
   * A quoted cell may continue for this many lines. A quote that stays open longer is ordinary
   * text.
   */
  private static final int MAX_CELL_LINES = 5;

  private static final Pattern TABLE_NAME = Pattern.compile("(?i)\\.[ct]sv$");
  private static final Pattern OPENS_CELL = Pattern.compile("(^|[\\t,;])\"\\p{L}[^\"\\t]*+$");
  private static final Pattern ENDS_IN_COUNT = Pattern.compile("[,;| ]\\d++$");
  private static final Pattern CLOSES_CELL = Pattern.compile("[^\"\\t]*+\"([\\t,;]|$)");

  /** Returns the next row, or null at the end. A line break in a quoted cell becomes a space. */
  static @Nullable NumberedLine read(LineReader lines, Consumer<String> warnings)
      throws IOException {
    String text = lines.readLine();
    while (text != null && CellSplitter.isFiller(text)) {
      text = lines.readLine();
    }
    if (text == null) {
      return null;
    }
    long number = lines.lineNumber();
    int more = continuation(text, lines);
    if (more == 0) {
      return new NumberedLine(lines.name(), number, text);
    }
    warnings.accept(lines.place() + ": joined the lines of a quoted cell");
    StringBuilder joined = new StringBuilder(text);
    for (int i = 0; i < more; i++) {
      joined.append(' ').append(lines.readLine());
    }
    return new NumberedLine(lines.name(), number, joined.toString());
  }

  InputException error(String problem) {
    return new InputException(source, number, problem);
  }

  private static int continuation(String text, LineReader lines) throws IOException {
    if (text.indexOf('"') < 0
        || !TABLE_NAME.matcher(lines.name()).find()
        || !OPENS_CELL.matcher(text).find()
        || ENDS_IN_COUNT.matcher(text).find()) {
      return 0;
    }
    List<String> below = lines.lookAhead(MAX_CELL_LINES);
    for (int i = 0; i < below.size(); i++) {
      if (below.get(i).contains("\"") || below.get(i).contains("\t")) {
        return CLOSES_CELL.matcher(below.get(i)).lookingAt() ? i + 1 : 0;
      }
    }
    return 0;
  }
}
