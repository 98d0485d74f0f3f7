package org.etfsr.cli;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.etfsr.cli.replay.Keystrokes;
import org.etfsr.cli.replay.Keystrokes.Completion;
import org.jspecify.annotations.Nullable;

/**
 * How one typist did on a log. Shares are percentages, weighted by the queries' counts. A figure is
 * null if no query gives it.
 */
record TypingFigures(
    String system,
    @Nullable Double mistypedWithHits,
    @Nullable Double blankMistyped,
    @Nullable Double blankRight,
    @Nullable Double firstCompletion,
    @Nullable Double deadCompletions,
    @Nullable Double firstCompletionOfAll,
    @Nullable Double deadCompletionsOfAll,
    @Nullable Double keystrokeMicros,
    @Nullable Double completionMicros)
    implements CommandResult {

  static TypingFigures of(String system, List<Keystrokes> all) {
    List<Keystrokes> mistyped = all.stream().filter(it -> it.query().isMistyped()).toList();
    List<Keystrokes> stocked =
        all.stream().filter(it -> !it.query().isMistyped() && it.stocked()).toList();
    return new TypingFigures(
        system,
        ratio(mistyped, it -> it.endsWithHits() ? 100 : 0, it -> 1),
        blank(mistyped),
        blank(stocked),
        first(stocked),
        dead(stocked),
        first(all),
        dead(all),
        ratio(all, Keystrokes::meanMicros, it -> 1),
        ratio(all, sum(Completion::micros), sum(it -> 1)));
  }

  private static @Nullable Double blank(List<Keystrokes> queries) {
    return ratio(queries, it -> it.wentBlank() ? 100 : 0, it -> it.endsWithHits() ? 1 : 0);
  }

  private static @Nullable Double first(List<Keystrokes> queries) {
    return ratio(queries, sum(it -> it.firstIsMeant() ? 100 : 0), sum(it -> 1));
  }

  private static @Nullable Double dead(List<Keystrokes> queries) {
    return ratio(queries, sum(it -> 100.0 * it.dead()), sum(Completion::offered));
  }

  private static ToDoubleFunction<Keystrokes> sum(ToDoubleFunction<Completion> figure) {
    return it -> it.completions().stream().mapToDouble(figure).sum();
  }

  private static @Nullable Double ratio(
      List<Keystrokes> queries,
      ToDoubleFunction<Keystrokes> part,
      ToDoubleFunction<Keystrokes> whole) {
    return FigureTable.ratio(
        queries.stream()
            .mapToDouble(it -> part.applyAsDouble(it) * (double) it.query().count())
            .sum(),
        queries.stream()
            .mapToDouble(it -> whole.applyAsDouble(it) * (double) it.query().count())
            .sum());
  }

  static List<String> table(List<TypingFigures> systems) {
    return new FigureTable<>(systems, TypingFigures::system)
        .percent("mistyped queries that end with hits", it -> it.mistypedWithHits)
        .percent("  of those, blank on the way", it -> it.blankMistyped)
        .percent("right and stocked, blank on the way", it -> it.blankRight)
        .percent("  first completion is the word", it -> it.firstCompletion)
        .percent("  completions that find nothing", it -> it.deadCompletions)
        .percent("all right: first completion", it -> it.firstCompletionOfAll)
        .percent("  completions that find nothing", it -> it.deadCompletionsOfAll)
        .micros("a keystroke, mean", it -> it.keystrokeMicros)
        .micros("a completion, mean", it -> it.completionMicros)
        .lines();
  }

  @Override
  public List<String> textLines() {
    return table(List.of(this));
  }

  @Override
  public List<List<String>> tsvRows() {
    return FigureTable.tsv(
        system,
        mistypedWithHits,
        blankMistyped,
        blankRight,
        firstCompletion,
        deadCompletions,
        firstCompletionOfAll,
        deadCompletionsOfAll,
        keystrokeMicros,
        completionMicros);
  }
}
