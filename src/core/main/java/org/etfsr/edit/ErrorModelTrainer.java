package org.etfsr.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.etfsr.edit.ErrorCounts.Change;
import org.etfsr.edit.ErrorCounts.Context;

/**
 * Learns an error model from misspellings and their corrections. Each pair is aligned, and a rule's
 * probability is how often its error was made, divided by how often it could have been. A context
 * gets a rule of its own only where the counts show a significant difference.
 */
public final class ErrorModelTrainer {
  private static final int ALIGNMENT_ROUNDS = 2;

  /**
   * A context's rate is smoothed towards the rate without a context, which weighs as much as this
   * many errors.
   */
  private static final double PRIOR_ERRORS = 3;

  /** A context gets a rule if its likelihood-ratio statistic reaches this value. */
  private static final double SIGNIFICANT = 5;

  private static final int MIN_SEQUENCE_COUNT = 2;

  /**
   * A rule of several symbols must be this many nats cheaper than the single edits that it
   * replaces.
   */
  private static final double MIN_SEQUENCE_GAIN = 0.5;

  private static final double UNSEEN_COUNT = 0.3;

  private final ErrorCounts counts;
  private final ErrorModel aligner;

  private ErrorModelTrainer(List<Misspelling> pairs, ErrorModel aligner) {
    this.aligner = aligner;
    counts = new ErrorCounts(pairs, aligner);
  }

  /**
   * Returns the base model with learned rules added. Its free rules stay free, and its locale is
   * used to lower-case the pairs. Pairs that are equal, mostly different or very long are ignored.
   *
   * @throws IllegalArgumentException if no pair is left
   */
  public static ErrorModel train(List<Misspelling> pairs, ErrorModel base) {
    List<Misspelling> usable =
        pairs.stream()
            .filter(pair -> isUsable(pair.typed()) && isUsable(pair.meant()))
            .map(
                pair ->
                    new Misspelling(
                        pair.typed().toLowerCase(base.locale()),
                        pair.meant().toLowerCase(base.locale())))
            .toList();
    ErrorModel aligner = base;
    for (int round = 0; round < ALIGNMENT_ROUNDS; round++) {
      aligner = new ErrorModelTrainer(usable, aligner).estimate(base, false);
    }
    return new ErrorModelTrainer(usable, aligner).estimate(base, true);
  }

  private static boolean isUsable(String word) {
    return word.length() <= RuleLattice.MAX_LENGTH && !word.contains(Rule.EDGE);
  }

  private ErrorModel estimate(ErrorModel base, boolean detailed) {
    if (counts.made.isEmpty()) {
      throw new IllegalArgumentException("no pair is a misspelling of its correction");
    }
    List<Rule> rules = new ArrayList<>();
    counts.made.forEach(
        (change, made) -> {
          Map<Context, Double> chances = counts.chances.getOrDefault(change.meant(), Map.of());
          // Adding ten chances keeps a symbol that occurred once, in an error, from getting a rate
          // of 1.
          double rate = count(made, Context.ANY) / (count(chances, Context.ANY) + 10.0);
          // A rule learned from one that is free only in its context would be free outside it too.
          if (change.free() && !base.rules.isFreeAnywhere(change.typed(), change.meant())) {
            return;
          }
          boolean single = isSingleEdit(change);
          if (single || (detailed && isWorthARule(change, count(made, Context.ANY), rate))) {
            rules.add(rule(change, Context.ANY, rate));
            if (detailed) {
              addContexts(change, rate, made, chances, rules);
            }
          }
        });
    StringBuilder text = new StringBuilder(base.text()).append(plainCosts());
    rules.stream()
        .map(RuleSyntax::format)
        .sorted(Comparator.naturalOrder())
        .forEach(line -> text.append(line).append('\n'));
    return ErrorModel.parseTrusted(text.toString());
  }

  private static boolean isSingleEdit(Change change) {
    return change.free()
        || Math.max(Rule.length(change.typed()), Rule.length(change.meant())) == 1
        || isSwap(change);
  }

  private static boolean isSwap(Change change) {
    return Rule.length(change.typed()) == 2
        && new StringBuilder(change.typed()).reverse().toString().equals(change.meant());
  }

  private boolean isWorthARule(Change change, double count, double rate) {
    return count >= MIN_SEQUENCE_COUNT
        && -Math.log(rate) + MIN_SEQUENCE_GAIN < aligner.cost(change.typed(), change.meant());
  }

  private static void addContexts(
      Change change,
      double rate,
      Map<Context, Double> made,
      Map<Context, Double> chances,
      List<Rule> rules) {
    Map<Context, Double> smoothed = new HashMap<>();
    Map<Context, Double> written = new HashMap<>();
    chances.forEach(
        (context, chance) -> {
          if (context.before().isEmpty() != context.after().isEmpty()) {
            smoothed.put(context, smooth(count(made, context), chance, rate));
            if (differs(count(made, context), chance, rate)) {
              written.put(context, smooth(count(made, context), chance, rate));
            }
          }
        });
    written.forEach((context, own) -> rules.add(rule(change, context, own)));
    chances.forEach(
        (context, chance) -> {
          Context before = new Context(context.before(), "");
          Context after = new Context("", context.after());
          if (context.equals(before) || context.equals(after)) {
            return;
          }
          double prior =
              smoothed.getOrDefault(before, rate) * smoothed.getOrDefault(after, rate) / rate;
          // Without a rule for both sides, the cheaper of the two one-sided rules would apply.
          double prevailing =
              Math.max(written.getOrDefault(before, 0.0), written.getOrDefault(after, 0.0));
          if (differs(count(made, context), chance, prevailing > 0 ? prevailing : rate)) {
            rules.add(rule(change, context, smooth(count(made, context), chance, prior)));
          }
        });
  }

  private static double smooth(double made, double chances, double prior) {
    return Math.min(1, prior * (made + PRIOR_ERRORS) / (chances * prior + PRIOR_ERRORS));
  }

  private static boolean differs(double made, double chances, double rate) {
    double expected = chances * rate;
    double statistic = 2 * ((made == 0 ? 0 : made * Math.log(made / expected)) - made + expected);
    return statistic >= SIGNIFICANT && (made > 1 || made < expected);
  }

  /**
   * Writes the default costs, which make an edit that was never seen rarer than one that was seen
   * once.
   */
  private String plainCosts() {
    double symbols = 0;
    double squares = 0;
    for (var entry : counts.chances.entrySet()) {
      if (Rule.length(entry.getKey()) == 1) {
        double chances = count(entry.getValue(), Context.ANY);
        symbols += chances;
        squares += chances * chances;
      }
    }
    double typicalChances = symbols == 0 ? 0 : squares / symbols;
    StringBuilder text = new StringBuilder();
    for (PlainEdit edit : PlainEdit.values()) {
      double chances =
          switch (edit) {
            case EXTRA -> symbols;
            case WRONG -> typicalChances;
            case MISSING, SWAPPED -> typicalChances / 10;
          };
      double cost = Math.max(PlainEdit.DEFAULT_COST, Math.log(chances / UNSEEN_COUNT));
      text.append(String.format(Locale.ROOT, "default %s cost=%.1f\n", edit.keyword(), cost));
    }
    return text.toString();
  }

  private static double count(Map<Context, Double> counts, Context context) {
    return counts.getOrDefault(context, 0.0);
  }

  private static Rule rule(Change change, Context context, double rate) {
    return new Rule(
        change.typed(),
        change.meant(),
        context.before().isEmpty() ? List.of() : List.of(context.before()),
        context.after().isEmpty() ? List.of() : List.of(context.after()),
        change.free(),
        (float) Math.max(0.1, -Math.log(rate)),
        "");
  }
}
