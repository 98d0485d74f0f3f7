package org.etfsr.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Formats a table with a row for each figure of a replay and a column for each system. A missing
 * figure is a dash.
 */
final class FigureTable<T> {
  private final List<T> systems;
  private final List<String> lines = new ArrayList<>();

  FigureTable(List<T> systems, Function<T, String> name) {
    this.systems = systems;
    row("", name);
  }

  FigureTable<T> row(String name, Function<T, String> cell) {
    lines.add(
        "%-35s".formatted(name)
            + systems.stream().map(cell).map("%15s"::formatted).collect(Collectors.joining()));
    return this;
  }

  FigureTable<T> percent(String name, Function<T, @Nullable Double> figure) {
    return row(name, it -> cell("%.1f%%", figure.apply(it)));
  }

  FigureTable<T> micros(String name, Function<T, @Nullable Double> figure) {
    return row(name, it -> cell("%.0f µs", figure.apply(it)));
  }

  List<String> lines() {
    return lines;
  }

  static String cell(String format, @Nullable Double value) {
    return value == null ? "-" : String.format(Locale.ROOT, format, value);
  }

  static @Nullable Double ratio(double part, double whole) {
    return whole == 0 ? null : Math.round(1e4 * part / whole) / 1e4;
  }

  static List<List<String>> tsv(String system, @Nullable Double... figures) {
    List<String> row = new ArrayList<>(List.of(system));
    for (Double figure : figures) {
      row.add(cell("%s", figure));
    }
    return List.of(row);
  }
}
