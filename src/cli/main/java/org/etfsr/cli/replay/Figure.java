package org.etfsr.cli.replay;

/**
 * What a replay measures. The names are the JSON keys and the order is that of the TSV columns, so
 * a new figure goes to the end of its trial's.
 */
public enum Figure {
  CORRECTED("first suggestion is the meant query", Unit.PERCENT),
  RIGHT_CHANGED("right queries that get a suggestion", Unit.PERCENT),
  FOUND_MISTYPED("meant top ten found, mistyped", Unit.PERCENT),
  FOUND_RIGHT("meant top ten found, right", Unit.PERCENT),
  NDCG_MISTYPED("nDCG@10 (over stock), mistyped", Unit.GAIN),
  NDCG_RIGHT("nDCG@10 (over stock), right", Unit.GAIN),
  SEARCH_MICROS("a search, mean", Unit.MICROS),
  SUGGEST_MICROS("a suggestion, mean", Unit.MICROS),
  EXACT_MISTYPED("exactly the meant hits, mistyped", Unit.PERCENT),
  EXACT_RIGHT("exactly its own hits, right", Unit.PERCENT),

  MISTYPED_WITH_HITS("mistyped queries that end with hits", Unit.PERCENT),
  BLANK_MISTYPED("  of those, blank on the way", Unit.PERCENT),
  BLANK_RIGHT("right and stocked, blank on the way", Unit.PERCENT),
  FIRST_COMPLETION("  first completion is the word", Unit.PERCENT),
  DEAD_COMPLETIONS("  completions that find nothing", Unit.PERCENT),
  FIRST_COMPLETION_OF_ALL("all right: first completion", Unit.PERCENT),
  DEAD_COMPLETIONS_OF_ALL("  completions that find nothing", Unit.PERCENT),
  KEYSTROKE_MICROS("a keystroke, mean", Unit.MICROS),
  COMPLETION_MICROS("a completion, mean", Unit.MICROS);

  enum Unit {
    PERCENT("%.1f%%"),
    GAIN("%.3f"),
    MICROS("%.0f µs");

    final String format;

    Unit(String format) {
      this.format = format;
    }
  }

  final String label;
  final Unit unit;

  Figure(String label, Unit unit) {
    this.label = label;
    this.unit = unit;
  }
}
