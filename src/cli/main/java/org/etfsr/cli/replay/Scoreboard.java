package org.etfsr.cli.replay;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sums up each system's outcomes of one trial, with the queries weighted by their counts. */
public final class Scoreboard {
  private final Trial trial;
  private final List<Column> columns;
  private int mistyped;
  private int right;

  private record Column(Contender system, Outcome total) {}

  /** The first system is the one that gains are compared with. */
  public Scoreboard(Trial trial, List<Contender> systems) {
    this.trial = trial;
    columns = systems.stream().map(it -> new Column(it, new Outcome())).toList();
  }

  /**
   * Puts a query to each system in turn, so that a change in the machine's load affects them alike.
   * If one throws, the query counts for none.
   */
  public void play(LoggedQuery query) throws IOException {
    List<Outcome> outcomes = new ArrayList<>();
    for (Column column : columns) {
      outcomes.add(trial.run(query, column.system));
    }
    for (int i = 0; i < outcomes.size(); i++) {
      columns.get(i).total.addAll(outcomes.get(i), (double) query.count());
    }
    mistyped += query.isMistyped() ? 1 : 0;
    right += query.isMistyped() ? 0 : 1;
  }

  public String queryCounts() {
    return mistyped + " mistyped and " + right + " right queries";
  }

  /** Formats a row for each figure and a column for each system. A missing figure is a dash. */
  public List<String> table() {
    List<String> lines = new ArrayList<>();
    lines.add(row("", columns.stream().map(it -> it.system.name())));
    for (Figure figure : trial.figures()) {
      lines.add(row(figure.label, columns.stream().map(it -> cell(figure, it.total))));
    }
    return lines;
  }

  private static String row(String label, Stream<String> cells) {
    return "%-35s".formatted(label) + cells.map("%15s"::formatted).collect(Collectors.joining());
  }

  private String cell(Figure figure, Outcome total) {
    Double value = total.mean(figure);
    if (value == null) {
      return "-";
    }
    Double stock = columns.getFirst().total.mean(figure);
    String text = String.format(Locale.ROOT, figure.unit.format, value);
    return figure.unit == Figure.Unit.GAIN && stock != null && stock != 0
        ? text + String.format(Locale.ROOT, " (%.3f)", value / stock)
        : text;
  }

  /** Returns each system's name and figures by their JSON keys. A missing figure is null. */
  public List<Map<String, Object>> cells() {
    List<Map<String, Object>> all = new ArrayList<>();
    for (Column column : columns) {
      Map<String, Object> cells = new LinkedHashMap<>(Map.of("system", column.system.name()));
      for (Figure figure : trial.figures()) {
        cells.put(figure.name().toLowerCase(Locale.ROOT), column.total.mean(figure));
      }
      all.add(cells);
    }
    return all;
  }

  /** Returns those of the last system. */
  public List<Outcome.Miss> worstMisses(int limit) {
    return columns.getLast().total.misses.stream()
        .sorted(Comparator.comparingDouble(Outcome.Miss::harm).reversed())
        .limit(limit)
        .toList();
  }
}
