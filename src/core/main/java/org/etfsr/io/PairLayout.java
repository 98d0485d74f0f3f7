package org.etfsr.io;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The separator between the columns of a file of misspellings and their corrections. */
enum PairLayout {
  TAB("a tab"),
  ARROW("->"),
  SEMICOLON("a semicolon"),
  COMMA("a comma"),
  BAR("|"),
  COLON("a colon"),
  SPACE("a space");

  private static final Pattern ARROW_MARK = Pattern.compile("--?>|=>|→");

  /**
   * Matches a line such as "the: teh, hte", in which the colon is the separator and the comma is
   * not.
   */
  private static final Pattern COLON_FIRST = Pattern.compile("\\s*[^\\s,;|:]+ ?:\\s[^:\\t>→]*");

  private static final Pattern SPACES = Pattern.compile("[\\s\\u00A0]+");

  private final String description;

  PairLayout(String description) {
    this.description = description;
  }

  /**
   * Returns the first layout that splits at least half of the lines. The order matters, since a
   * cell may contain the separators of later layouts.
   */
  static PairLayout of(List<String> lines) {
    if (2 * lines.stream().filter(COLON_FIRST.asMatchPredicate()).count() > lines.size()) {
      return COLON;
    }
    for (PairLayout layout : values()) {
      if (2 * lines.stream().filter(line -> layout.split(line).size() > 1).count()
          >= lines.size()) {
        return layout;
      }
    }
    return TAB;
  }

  String description() {
    return description;
  }

  List<String> split(String line) {
    return switch (this) {
      case TAB -> CellSplitter.split(line, '\t');
      case ARROW -> splitAtArrow(line);
      case SEMICOLON -> CellSplitter.split(line, ';');
      case COMMA -> CellSplitter.split(line, ',');
      case BAR -> CellSplitter.split(line, '|');
      case COLON -> splitAtColon(line);
      case SPACE -> CellSplitter.split(SPACES.matcher(LineReader.trim(line)).replaceAll(" "), ' ');
    };
  }

  private static List<String> splitAtColon(String line) {
    List<String> cells = CellSplitter.split(line, ':');
    if (cells.size() != 2 || line.endsWith("\"")) {
      return cells;
    }
    return Stream.concat(
            Stream.of(cells.getFirst()), CellSplitter.split(cells.get(1), ',').stream())
        .toList();
  }

  /**
   * Splits "typed -> meant, count". A count must follow a tab or a comma, because a number after a
   * space may be part of a name such as "route 66".
   */
  private static List<String> splitAtArrow(String line) {
    String[] sides = ARROW_MARK.split(line, 2);
    List<String> cells = new ArrayList<>(List.of(CellSplitter.unquote(sides[0])));
    if (sides.length == 2) {
      String rest = LineReader.trim(sides[1]);
      cells.addAll(CellSplitter.split(rest, rest.indexOf('\t') >= 0 ? '\t' : ','));
    }
    return cells;
  }
}
