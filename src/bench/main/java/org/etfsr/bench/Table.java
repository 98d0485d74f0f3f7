package org.etfsr.bench;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** A Markdown table on standard output, printed a row at a time. */
final class Table {
  private static final MathContext THREE_DIGITS = new MathContext(3);

  private static final PrintStream OUT = System.out;

  /** Leaves standard output to the tables. JMH echoes its forks' warnings there. */
  static void divertOtherOutput() {
    System.setOut(System.err);
  }

  Table(String title, String... columns) {
    OUT.println("\n" + title + "\n");
    row((Object[]) columns);
    OUT.println("|---".repeat(columns.length) + "|");
  }

  /** Doubles are rounded to three digits. */
  void row(Object... cells) {
    OUT.println(
        Arrays.stream(cells)
            .map(cell -> cell instanceof Double value ? number(value) : cell.toString())
            .collect(Collectors.joining(" | ", "| ", " |")));
  }

  static String number(double value) {
    if (Double.isNaN(value)) {
      return "";
    }
    BigDecimal rounded = new BigDecimal(value, THREE_DIGITS);
    return value >= 100 ? String.format(Locale.ROOT, "%,.0f", rounded) : rounded.toPlainString();
  }

  /** How many times faster we are. */
  static String times(double theirs, double ours) {
    return Double.isNaN(theirs) ? "" : number(theirs / ours) + "×";
  }

  static String percent(double part, double whole) {
    return number(100 * part / whole) + "%";
  }
}
