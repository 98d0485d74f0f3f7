package org.etfsr.io;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Recognises a row such as "Total,1234", with which a spreadsheet or a report sums up the rows
 * above.
 */
public final class TotalRow {
  private static final String LABELS =
      "(grand |sub)?totals?|sum|summe|gesamt|totale|totaal|suma|razem|toplam|итого|всего|合计|合計";
  private static final Pattern LABEL = Pattern.compile("(?iu)(" + LABELS + ") ?:?");
  private static final Pattern SUMMARY =
      Pattern.compile("(?iu)(" + LABELS + ") ?: ?\\d+( \\p{L}+)?|\\(\\d+ rows\\)");

  private long rows;
  private long sum;

  TotalRow() {}

  public static boolean isLabel(String cell) {
    return LABEL.matcher(cell).matches();
  }

  void add(long count) {
    rows++;
    sum += count;
  }

  /**
   * Returns whether the last row is the total. Since "total" is also an ordinary word, its number
   * must equal the sum.
   */
  boolean matches(List<String> cells) {
    if (rows < 2 || cells.isEmpty()) {
      return false;
    }
    if (cells.size() == 1) {
      return SUMMARY.matcher(cells.getFirst()).matches();
    }
    return (cells.getFirst().isEmpty() || isLabel(cells.getFirst()))
        && cells.stream().skip(1).allMatch(cell -> cell.isEmpty() || CountParser.isNumber(cell))
        && cells.stream().anyMatch(cell -> CountParser.parse(cell).orElse(-1) == sum);
  }

  /**
   * Returns whether a last row that is not skipped deserves a warning, because its label or its
   * number is that of a total.
   */
  boolean resembles(String entry, long count) {
    boolean labelled = isLabel(entry) && (count > sum || Character.isUpperCase(entry.charAt(0)));
    return rows >= 2 && (labelled || (rows > 2 && count == sum));
  }
}
