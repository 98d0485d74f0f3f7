package org.etfsr.cli;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.etfsr.cli.replay.ReplayOutcome;
import org.jspecify.annotations.Nullable;

/**
 * How one contender did on a log. Shares are percentages of the queries, weighted by their counts.
 * A figure is null if no query gives it.
 */
record ReplayFigures(
    String system,
    @Nullable Double corrected,
    @Nullable Double rightChanged,
    @Nullable Double foundMistyped,
    @Nullable Double foundRight,
    @Nullable Double ndcgMistyped,
    @Nullable Double ndcgRight,
    @Nullable Double searchMicros,
    @Nullable Double suggestMicros)
    implements CommandResult {

  static ReplayFigures of(String system, List<ReplayOutcome> all) {
    List<ReplayOutcome> mistyped = all.stream().filter(it -> it.query().isMistyped()).toList();
    List<ReplayOutcome> right = all.stream().filter(it -> !it.query().isMistyped()).toList();
    return new ReplayFigures(
        system,
        mean(mistyped, it -> 100 * it.suggestedRight()),
        mean(right, it -> 100 - 100 * it.suggestedRight()),
        mean(mistyped, it -> 100 * it.found()),
        mean(right, it -> 100 * it.found()),
        mean(mistyped, ReplayOutcome::ndcg),
        mean(right, ReplayOutcome::ndcg),
        mean(all, ReplayOutcome::searchMicros),
        mean(all, ReplayOutcome::suggestMicros));
  }

  private static @Nullable Double mean(
      List<ReplayOutcome> outcomes, ToDoubleFunction<ReplayOutcome> figure) {
    double sum = 0;
    double weight = 0;
    for (ReplayOutcome outcome : outcomes) {
      if (!Double.isNaN(figure.applyAsDouble(outcome))) {
        sum += figure.applyAsDouble(outcome) * (double) outcome.query().count();
        weight += (double) outcome.query().count();
      }
    }
    return FigureTable.ratio(sum, weight);
  }

  /** Formats the table, with each nDCG also as a ratio to that of the first system. */
  static List<String> table(List<ReplayFigures> systems) {
    ReplayFigures stock = systems.getFirst();
    return new FigureTable<>(systems, ReplayFigures::system)
        .percent("first suggestion is the meant query", it -> it.corrected)
        .percent("right queries that get a suggestion", it -> it.rightChanged)
        .percent("meant top ten found, mistyped", it -> it.foundMistyped)
        .percent("meant top ten found, right", it -> it.foundRight)
        .row("nDCG@10 (over stock), mistyped", it -> beside(it.ndcgMistyped, stock.ndcgMistyped))
        .row("nDCG@10 (over stock), right", it -> beside(it.ndcgRight, stock.ndcgRight))
        .micros("a search, mean", it -> it.searchMicros)
        .micros("a suggestion, mean", it -> it.suggestMicros)
        .lines();
  }

  private static String beside(@Nullable Double ndcg, @Nullable Double stock) {
    return FigureTable.cell("%.3f", ndcg)
        + (ndcg == null || stock == null || stock == 0
            ? ""
            : FigureTable.cell(" (%.3f)", ndcg / stock));
  }

  @Override
  public List<String> textLines() {
    return table(List.of(this));
  }

  @Override
  public List<List<String>> tsvRows() {
    return FigureTable.tsv(
        system,
        corrected,
        rightChanged,
        foundMistyped,
        foundRight,
        ndcgMistyped,
        ndcgRight,
        searchMicros,
        suggestMicros);
  }
}
