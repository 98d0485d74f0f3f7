package org.etfsr.cli;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How well one ranking did. The shares are percentages of the pairs, weighted by their counts.
 *
 * @param meanRank among the corrections in the first ten; null if there is none
 */
record Accuracy(
    String ranking,
    long pairs,
    double top1,
    double top3,
    double top5,
    double top10,
    @Nullable Double meanRank)
    implements CommandResult {
  static final int DEPTH = 10;

  private static final String TEXT_LINE = "%-9s %8s %7s %7s %7s %7s %10s";

  static final String TEXT_HEADER =
      TEXT_LINE.formatted("ranking", "pairs", "top 1", "top 3", "top 5", "top 10", "mean rank");

  /**
   * Computes the figures from the total weight of the pairs at each rank of their correction. Index
   * 0 holds the pairs whose correction was not found.
   */
  static Accuracy of(String ranking, long pairs, double[] weightByRank) {
    double[] within = new double[DEPTH + 1];
    double rankSum = 0;
    for (int rank = 1; rank <= DEPTH; rank++) {
      within[rank] = within[rank - 1] + weightByRank[rank];
      rankSum += rank * weightByRank[rank];
    }
    double total = within[DEPTH] + weightByRank[0];
    return new Accuracy(
        ranking,
        pairs,
        round(100 * within[1] / total),
        round(100 * within[3] / total),
        round(100 * within[5] / total),
        round(100 * within[DEPTH] / total),
        within[DEPTH] == 0 ? null : round(rankSum / within[DEPTH]));
  }

  private static double round(double value) {
    return Math.round(100 * value) / 100.0;
  }

  @Override
  public List<String> textLines() {
    return List.of(TEXT_LINE.formatted(cells("%").toArray()));
  }

  @Override
  public List<List<String>> tsvRows() {
    return List.of(cells(""));
  }

  private List<String> cells(String unit) {
    return List.of(
        ranking,
        Long.toString(pairs),
        decimal(top1) + unit,
        decimal(top3) + unit,
        decimal(top5) + unit,
        decimal(top10) + unit,
        meanRank == null ? "-" : decimal(meanRank));
  }

  private static String decimal(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }
}
