package org.etfsr.cli.documents;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.etfsr.io.LineReader;

/**
 * The rows of a table, without the blank ones.
 *
 * @param faultyLine the line on which a row with broken quotes ended the parsing, or 0 if none did
 */
record TableRows(char separator, List<Row> rows, long faultyLine) {
  private static final List<Character> SEPARATORS = List.of('\t', ',', ';', '|');
  private static final Pattern FENCE = Pattern.compile("```\\w*");

  /** A row's trimmed cells, and the line on which it starts. */
  record Row(long line, List<String> cells) {
    List<String> filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }
  }

  /**
   * Parses with the separator that gives the most rows of equal width. A single column is parsed
   * with tabs.
   */
  static TableRows sample(List<String> lines) throws IOException {
    String text = String.join("\n", lines);
    TableRows best = parse(text, '\t');
    long bestRows = 0;
    for (char separator : SEPARATORS) {
      TableRows table = parse(text, separator);
      int width = table.width();
      long even = table.countOfWidth(width);
      boolean wider = even == bestRows && best.separator != '\t' && width > best.width();
      if (width > 1 && (even > bestRows || wider)) {
        best = table;
        bestRows = even;
      }
    }
    return best;
  }

  /**
   * Parses a table. Databases write tab-separated text without quoting, so a stray quote is
   * ordinary text there.
   */
  static TableRows parse(String text, char separator) throws IOException {
    CSVFormat.Builder format =
        CSVFormat.RFC4180.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true);
    TableRows quoted = parse(text, separator, format.get());
    if (quoted.faultyLine == 0 || separator != '\t') {
      return quoted;
    }
    TableRows plain = parse(text, separator, format.setQuote(null).get());
    return plain.countOfWidth(plain.width()) == plain.rows.size() ? plain : quoted;
  }

  private static TableRows parse(String text, char separator, CSVFormat format) throws IOException {
    List<Row> rows = new ArrayList<>();
    long line = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord cells : parser) {
        Row row = new Row(line, cells.stream().map(LineReader::trim).toList());
        if (!row.filled().isEmpty() && !FENCE.matcher(row.cells().getFirst()).matches()) {
          rows.add(row);
        }
        line = parser.getCurrentLineNumber() + 1;
      }
    } catch (UncheckedIOException e) {
      return new TableRows(separator, rows, line);
    }
    return new TableRows(separator, rows, 0);
  }

  private long countOfWidth(int width) {
    return rows.stream().filter(row -> row.cells.size() == width).count();
  }

  /**
   * Returns whether more rows follow this one, and nearly all have as many cells. Prose with commas
   * fails this test.
   */
  boolean isEvenFrom(int index) {
    TableRows rest = new TableRows(separator, rows.subList(index, rows.size()), faultyLine);
    return rest.rows.size() > 1
        && 10 * rest.countOfWidth(rows.get(index).cells.size()) >= 9L * rest.rows.size();
  }

  /** Returns the most common number of cells in a row. The greater number wins a tie. */
  int width() {
    Map<Integer, Integer> counts = new HashMap<>();
    rows.forEach(row -> counts.merge(row.cells.size(), 1, Integer::sum));
    return counts.entrySet().stream()
        .max(Map.Entry.<Integer, Integer>comparingByValue().thenComparing(Map.Entry::getKey))
        .map(Map.Entry::getKey)
        .orElse(0);
  }
}
