package org.etfsr.cli.documents;

import java.util.List;
import java.util.regex.Pattern;
import org.etfsr.cli.documents.TableRows.Row;
import org.jspecify.annotations.Nullable;

/**
 * The row of a table that names its columns.
 *
 * @param index its place among the rows; those above it are titles
 * @param certain whether its names, or the numbers below them, prove that it is a header and not a
 *     document
 */
record TableHeader(int index, boolean certain) {
  private static final int MAX_TITLE_ROWS = 5;
  private static final int MAX_NAME_LENGTH = 60;
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)_?id|(\\w+[ _])?(id|sku|title|name|description)|text|body|content|category|price");
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d[\\d.,]*");

  /** Returns whether a cell is a common name for a column, such as "title". */
  static boolean isName(String cell) {
    return NAME.matcher(cell).matches();
  }

  /**
   * Returns the header, or null if there is none. A cell that equals one of the fields counts as a
   * column's name.
   */
  static @Nullable TableHeader find(TableRows table, List<String> fields) {
    List<Row> rows = table.rows();
    int width = table.width();
    for (int i = 0; i < Math.min(rows.size(), MAX_TITLE_ROWS + 1); i++) {
      Row row = rows.get(i);
      List<String> cells = row.filled();
      boolean narrow = row.cells().size() < width && !isNamed(row, fields);
      if (width > 1 && (cells.size() == 1 || narrow)) {
        continue;
      }
      if (isNamed(row, fields)) {
        return new TableHeader(i, true);
      }
      // A row with gaps above the names only groups the columns, so the header is the next row.
      if (cells.size() < width && i + 1 < rows.size() && isNamed(rows.get(i + 1), fields)) {
        continue;
      }
      boolean mayBeNames =
          width > 1
              && table.isEvenFrom(i)
              && cells.stream().noneMatch(it -> isNumber(it) || it.length() > MAX_NAME_LENGTH);
      return mayBeNames ? new TableHeader(i, standsAboveNumbers(rows, i)) : null;
    }
    return null;
  }

  /**
   * Returns whether a row looks like column names. A document may have a cell such as "Brand name"
   * too, so the row must also have few numbers.
   */
  static boolean isNamed(Row row, List<String> fields) {
    List<String> cells = row.filled();
    return cells.stream().anyMatch(fields::contains)
        || cells.stream().filter(TableHeader::isName).count()
            > cells.stream().filter(TableHeader::isNumber).count()
        || cells.stream().anyMatch(RawDocument.ID_KEYS::contains);
  }

  private static boolean standsAboveNumbers(List<Row> rows, int index) {
    return index + 1 < rows.size()
        && rows.get(index + 1).cells().stream().anyMatch(TableHeader::isNumber);
  }

  static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }
}
