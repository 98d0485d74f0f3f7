package org.etfsr.io;

import java.util.List;

/**
 * The separator between the entry and the count in a word list. A tab separates them in every
 * layout.
 */
enum WordListLayout {
  TAB_ONLY('\t'),
  SEMICOLON(';'),
  COMMA(','),
  BAR('|'),
  SPACE(' ');

  private final char separator;

  WordListLayout(char separator) {
    this.separator = separator;
  }

  /**
   * Returns the first layout that gives at least half of the lines a count. A single line is no
   * evidence: "route 66" may be an entry in a list without counts.
   */
  static WordListLayout of(List<String> lines) {
    for (WordListLayout layout : values()) {
      long counted = lines.stream().filter(layout::hasCountColumn).count();
      if (counted > 0 && 2 * counted >= lines.size()) {
        return layout;
      }
    }
    return TAB_ONLY;
  }

  /**
   * Returns whether a line seems to have a count. A number in any column is accepted, so that a
   * table of another shape is later refused instead of misread.
   */
  boolean hasCountColumn(String line) {
    List<String> cells = split(line);
    return cells.size() > 1
        ? cells.stream().anyMatch(CountParser::isNumber)
        : this != SPACE && line.endsWith(String.valueOf(separator));
  }

  boolean hasNumber(String line) {
    List<String> cells = split(line);
    return cells.size() > 1 && cells.stream().anyMatch(CountParser::isNumber);
  }

  List<String> split(String line) {
    if (line.indexOf('\t') >= 0) {
      return CellSplitter.split(line, '\t');
    }
    if (this != SPACE) {
      return CellSplitter.split(line, separator);
    }
    // Entries may hold spaces, so only a number at the very end is a count.
    String text = LineReader.trim(line);
    int space = text.lastIndexOf(' ');
    String last = CellSplitter.unquote(text.substring(space + 1));
    return space > 0 && CountParser.isNumber(last)
        ? List.of(CellSplitter.unquote(text.substring(0, space)), last)
        : CellSplitter.split(text, '\t');
  }
}
