package org.etfsr.io;

import static org.etfsr.io.InputException.quote;
import static org.etfsr.io.WordListHeader.MAX_TITLE_LINES;
import static org.etfsr.io.WordListHeader.column;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a file of misspellings. Each line has what was typed, what was meant, and an optional
 * count.
 */
public final class PairReader {
  public record Pair(String typed, String meant, long count) {}

  /** The layout is chosen from this many lines. */
  private static final int SAMPLE_SIZE = 1000;

  private static final Pattern TYPED_NAME =
      columnName(
          "typed|typo|mis+pel+(ing|ed|t)|wrong|incorrect|error|mistake|input|query|original|source|from");
  private static final Pattern MEANT_NAME =
      columnName(
          "meant|correct(ion|ed)?|right|intended|expected|fix(ed)?|suggestion|replacement|output|target|to");

  private static final Pattern WORD_NAME = Pattern.compile("(?i)word");
  private static final Pattern TIGHT_MARK = Pattern.compile("\\p{L}[,;|]\\p{L}");

  /** Published lists that use a colon often have the correction first. */
  private static final String COLON_ADVICE =
      "if the correction comes first, put the line 'correction: typo' above";

  private static final Pattern COUNT_NAME =
      columnName("count|freq(uency)?|n|weight|time|occurrence|hit");

  /** Matches a misspelling with its count, such as "rainning*2", in a list after its correction. */
  private static final Pattern REPEATED = Pattern.compile("(.+)\\*(\\d{1,9})");

  private final String name;
  private final PairLayout layout;
  private final Consumer<String> warnings;
  private List<String> header = List.of();
  private int typedColumn;
  private int meantColumn = 1;
  private int columns = 3;

  /** This is past the last column if there is no count. */
  private int countColumn = 2;

  /** Is true for a query log, whose lines may hold spaces and may lack a correction. */
  private final boolean searches;

  private PairReader(String name, PairLayout layout, boolean searches, Consumer<String> warnings) {
    this.searches = searches;
    this.name = name;
    this.layout = layout;
    this.warnings = warnings;
  }

  private static Pattern columnName(String names) {
    return Pattern.compile(
        "(?i)\\W*(" + names + ")s?([ _-]?(word|form|spelling|text|query)s?)?\\W*");
  }

  /**
   * Returns the pairs in their order, except those whose count is 0.
   *
   * @param warnings is told of skipped header lines and columns
   * @throws InputException if a line is malformed, or there is no pair
   */
  public static List<Pair> read(LineReader in, Consumer<String> warnings) throws IOException {
    return read(in, false, warnings);
  }

  /**
   * Reads a query log as {@link #read} reads pairs. A space is no separator here, and a search
   * without a correction counts as spelt right.
   */
  public static List<Pair> readSearches(LineReader in, Consumer<String> warnings)
      throws IOException {
    return read(in, true, warnings);
  }

  private static List<Pair> read(LineReader in, boolean searches, Consumer<String> warnings)
      throws IOException {
    if (JsonDetector.opens(in)) {
      throw new InputException(
          in.name(),
          "is JSON, which only --queries reads; write a misspelling, a tab and its correction on"
              + " each line");
    }
    List<NumberedLine> lines = new ArrayList<>();
    for (NumberedLine line = NumberedLine.read(in, warnings);
        line != null;
        line = NumberedLine.read(in, warnings)) {
      lines.add(line);
    }
    return new PairReader(in.name(), layout(in.name(), lines, searches), searches, warnings)
        .pairs(lines);
  }

  private static PairLayout layout(String name, List<NumberedLine> lines, boolean searches) {
    List<String> sample = lines.stream().limit(SAMPLE_SIZE).map(NumberedLine::text).toList();
    PairLayout layout = PairLayout.of(sample);
    if (!searches || (layout != PairLayout.SPACE && layout != PairLayout.TAB)) {
      return layout;
    }
    // Most lines may have no correction, so a few lines are enough to show the separator.
    for (PairLayout rare : PairLayout.values()) {
      boolean plain = rare == PairLayout.TAB || rare == PairLayout.ARROW;
      boolean csv =
          (rare == PairLayout.SEMICOLON || rare == PairLayout.COMMA)
              && name.toLowerCase(Locale.ROOT).endsWith(".csv");
      boolean named =
          rare != PairLayout.SPACE
              && sample.stream()
                  .limit(MAX_TITLE_LINES + 1)
                  .anyMatch(it -> isHeader(rare.split(it)));
      if (named || ((plain || csv) && sample.stream().anyMatch(it -> rare.split(it).size() > 1))) {
        return rare;
      }
    }
    return PairLayout.TAB;
  }

  private List<Pair> pairs(List<NumberedLine> lines) throws InputException {
    int start = headerLines(lines);
    for (NumberedLine line : lines.subList(0, start)) {
      warn(line, "skipped the header " + quote(line.text()));
    }
    List<NumberedLine> rows = lines.subList(start, lines.size());
    List<Pair> pairs = new ArrayList<>();
    TotalRow total = new TotalRow();
    for (NumberedLine line : rows) {
      List<String> cells = layout.split(line.text());
      if (line.equals(rows.getLast()) && total.matches(cells)) {
        warn(line, "skipped the total " + quote(line.text()));
      } else if (!cells.isEmpty() && !cells.equals(header)) {
        for (Pair pair : pairsOf(line, cells)) {
          pairs.add(pair);
          total.add(pair.count);
        }
      }
    }
    pairs.removeIf(pair -> pair.count == 0);
    if (pairs.isEmpty()) {
      throw new InputException(name, "holds no pairs");
    }
    if (header.isEmpty()) {
      warnOfOtherReadings(rows);
    }
    return pairs;
  }

  private void warnOfOtherReadings(List<NumberedLine> rows) {
    NumberedLine first = rows.getFirst();
    if (layout == PairLayout.COLON) {
      warn(first, "read " + quote(first.text()) + " with the misspelling first; " + COLON_ADVICE);
    } else if (searches && TYPED_NAME.matcher(first.text()).matches()) {
      warn(first, "read " + quote(first.text()) + " as a search; delete it if it is a header");
    } else if (isAlone(first)
        && rows.size() > 3
        && rows.stream().skip(1).noneMatch(this::isAlone)) {
      warn(first, "read " + quote(first.text()) + " as a search; delete it if it is a title");
    } else if (rows.stream().allMatch(this::isAlone)) {
      rows.stream()
          .filter(row -> !row.text().contains("\"") && TIGHT_MARK.matcher(row.text()).find())
          .findFirst()
          .ifPresent(
              row ->
                  warn(
                      row,
                      "read "
                          + quote(row.text())
                          + " as one search; put a tab before a correction"));
    }
  }

  private boolean isAlone(NumberedLine line) {
    return layout.split(line.text()).size() < 2;
  }

  private int headerLines(List<NumberedLine> lines) {
    int top = Math.min(lines.size(), MAX_TITLE_LINES + 1);
    for (int i = 0; i < top; i++) {
      List<String> cells = layout.split(lines.get(i).text());
      if (isHeader(cells)) {
        findColumns(cells, lines.get(i));
        return i + 1;
      }
      if (namesCounts(cells, lines, i)) {
        return i + 1;
      }
      // This line is data unless it is a title. A title may contain the separator, but it has
      // several words, or fewer cells than the line below.
      if (cells.size() > 1
          && !cells.getFirst().contains(" ")
          && !isAboveWiderRow(cells, lines, i)) {
        return 0;
      }
    }
    return 0;
  }

  private boolean isAboveWiderRow(List<String> cells, List<NumberedLine> lines, int index) {
    return index + 1 < lines.size()
        && layout.split(lines.get(index + 1).text()).size() > cells.size();
  }

  private static boolean isHeader(List<String> cells) {
    return column(cells, TYPED_NAME) >= 0 && meantColumn(cells) >= 0;
  }

  private static int meantColumn(List<String> cells) {
    int named = column(cells, MEANT_NAME);
    return named >= 0 ? named : column(cells, WORD_NAME);
  }

  private void findColumns(List<String> names, NumberedLine line) {
    header = names;
    typedColumn = column(names, TYPED_NAME);
    meantColumn = meantColumn(names);
    if (names.size() == 2) {
      return;
    }
    columns = names.size();
    int named = column(names, COUNT_NAME);
    countColumn = named < 0 ? columns : named;
    for (int column = 0; column < columns; column++) {
      if (column != typedColumn && column != meantColumn && column != countColumn) {
        warn(line, "ignored the column " + quote(names.get(column)));
      }
    }
  }

  private void warn(NumberedLine line, String message) {
    warnings.accept(InputException.place(name, line.number()) + ": " + message);
  }

  /**
   * Recognises a header in any language: its third cell is a word, and the cell below that is a
   * number.
   */
  private boolean namesCounts(List<String> cells, List<NumberedLine> lines, int index) {
    List<String> below =
        index + 1 < lines.size() ? layout.split(lines.get(index + 1).text()) : cells;
    return cells.size() == 3
        && !CountParser.isNumber(cells.get(2))
        && below.size() == 3
        && CountParser.isNumber(below.get(2));
  }

  private List<Pair> pairsOf(NumberedLine line, List<String> cells) throws InputException {
    if (searches && cells.size() == 1 && header.size() <= 2) {
      return List.of(new Pair(cells.getFirst(), cells.getFirst(), 1));
    }
    boolean counted = cells.size() == 3 && CountParser.isNumber(cells.get(2));
    if (layout != PairLayout.COLON || cells.size() < 2 || counted || header.size() > 2) {
      return List.of(pair(line, cells));
    }
    boolean spaced = !searches && words(cells.get(1)) > words(cells.get(0)) + 1;
    if (spaced || (cells.size() > 2 && meantColumn != 0)) {
      throw line.error(
          quote(line.text())
              + " has several words after its colon; "
              + COLON_ADVICE
              + ", and commas between the misspellings");
    }
    if (meantColumn != 0) {
      return List.of(pair(line, cells));
    }
    List<Pair> pairs = new ArrayList<>();
    for (String typed : cells.subList(1, cells.size())) {
      Matcher repeated = REPEATED.matcher(typed);
      pairs.add(
          pair(
              line,
              repeated.matches()
                  ? List.of(cells.getFirst(), repeated.group(1), repeated.group(2))
                  : List.of(cells.getFirst(), typed)));
    }
    return pairs;
  }

  private static long words(String cell) {
    return 1 + cell.chars().filter(c -> c == ' ').count();
  }

  private static String cell(List<String> cells, int column) {
    return column < cells.size() ? cells.get(column).replace('\u00A0', ' ') : "";
  }

  private Pair pair(NumberedLine line, List<String> cells) throws InputException {
    String typed = cell(cells, typedColumn);
    String meant =
        searches && cell(cells, meantColumn).isEmpty() ? typed : cell(cells, meantColumn);
    if (cells.size() > columns || typed.isEmpty() || meant.isEmpty()) {
      throw line.error(
          quote(line.text())
              + " is not a misspelling, its correction and an optional count, separated by "
              + layout.description());
    }
    String written = cell(cells, countColumn);
    long count = written.isEmpty() ? 1 : CountParser.parse(written).orElse(-1);
    if (count < 0) {
      throw line.error(
          "the count "
              + quote(written)
              + " is not a whole number from 0 to 2^63 - 1; give one correction a line");
    }
    if (CountParser.isNumber(meant) && typed.chars().noneMatch(Character::isDigit)) {
      throw line.error(quote(line.text()) + " pairs a word with a number; a count goes third");
    }
    return new Pair(typed, meant, count);
  }
}
