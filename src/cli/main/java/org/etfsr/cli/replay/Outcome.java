package org.etfsr.cli.replay;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How a system did on one query, or on many. Each figure is a sum of parts over one of wholes. */
public final class Outcome {
  private final Map<Figure, Ratio> ratios = new EnumMap<>(Figure.class);
  final List<Miss> misses = new ArrayList<>();

  private record Ratio(double part, double whole) {}

  /**
   * A query on which a system failed.
   *
   * @param harm orders the misses, the greatest first
   * @param cells the same as the text, by JSON key
   */
  public record Miss(double harm, String text, Map<String, Object> cells) {}

  /** Counts one case. A value of NaN says that the figure does not apply to it. */
  void add(Figure figure, double value) {
    if (!Double.isNaN(value)) {
      add(figure, value, 1);
    }
  }

  void add(Figure figure, boolean holds) {
    add(figure, holds ? 1 : 0, 1);
  }

  void add(Figure figure, double part, double whole) {
    ratios.merge(
        figure, new Ratio(part, whole), (a, b) -> new Ratio(a.part + b.part, a.whole + b.whole));
  }

  void addAll(Outcome other, double times) {
    other.ratios.forEach((figure, it) -> add(figure, it.part * times, it.whole * times));
    misses.addAll(other.misses);
  }

  /** Notes a miss, and returns its cells so that the caller can add those after the typed text. */
  Map<String, Object> miss(LoggedQuery query, double harm, String text) {
    Map<String, Object> cells = new LinkedHashMap<>(Map.of("typed", query.typed()));
    misses.add(new Miss(harm * (double) query.count(), text, cells));
    return cells;
  }

  /** Returns a figure to four decimals, or null if no query gives it. */
  @Nullable Double mean(Figure figure) {
    Ratio ratio = ratios.getOrDefault(figure, new Ratio(0, 0));
    double part = figure.unit == Figure.Unit.PERCENT ? 100 * ratio.part : ratio.part;
    return ratio.whole == 0 ? null : Math.round(1e4 * part / ratio.whole) / 1e4;
  }
}
