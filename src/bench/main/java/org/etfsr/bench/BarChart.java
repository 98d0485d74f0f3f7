package org.etfsr.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Groups of horizontal bars on a logarithmic scale from 1 to 10,000, as SVG. */
final class BarChart {
  private static final int LEFT = 190;
  private static final int DECADE = 110;
  private static final int ROW = 20;

  private final StringBuilder shapes = new StringBuilder();
  private int top = 24;

  BarChart(String title) {
    text(10, title, "font-weight=\"bold\"");
    top += ROW / 2;
  }

  void group(String label) {
    top += ROW + ROW / 3;
    text(10, label, "font-weight=\"bold\"");
  }

  void bar(String label, double value, boolean ours) {
    if (Double.isNaN(value)) {
      return;
    }
    top += ROW;
    int width = (int) Math.max(2, DECADE * Math.log10(value));
    text(LEFT - 8, label, "text-anchor=\"end\"");
    append(
        "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"14\" fill=\"%s\"/>",
        LEFT, top - 12, width, ours ? "#0b6bcb" : "#9aa3ad");
    text(LEFT + width + 6, Table.number(value), "");
  }

  void write(Path file) throws IOException {
    Files.writeString(
        file,
        String.format(
            Locale.ROOT,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\""
                + " font-family=\"sans-serif\" font-size=\"13\">%n"
                + "<rect width=\"100%%\" height=\"100%%\" fill=\"white\"/>%n%s</svg>%n",
            LEFT + 4 * DECADE + 40,
            top + ROW,
            shapes));
  }

  private void text(int x, String text, String attributes) {
    append("<text x=\"%d\" y=\"%d\" %s>%s</text>", x, top, attributes, text);
  }

  private void append(String format, Object... arguments) {
    shapes.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }
}
