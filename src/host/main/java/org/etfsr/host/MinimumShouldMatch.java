package org.etfsr.host;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Stock's {@code minimum_should_match}: {@code 2}, {@code -1}, {@code 75%}, or steps such as {@code
 * 2<-25% 9<-3}.
 */
public final class MinimumShouldMatch {
  private MinimumShouldMatch() {}

  /** From the number of words to how many must match. */
  public static IntUnaryOperator parse(String text) {
    try {
      return text.contains("<") ? steps(text) : amount(text);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("[minimum_should_match] cannot be [" + text + "]", e);
    }
  }

  /** All words are needed up to the first bound. Above a bound, its amount holds up to the next. */
  private static IntUnaryOperator steps(String text) {
    List<Integer> bounds = new ArrayList<>();
    List<IntUnaryOperator> amounts = new ArrayList<>();
    for (String step : text.strip().replaceAll("\\s*<\\s*", "<").split(" ", -1)) {
      String[] parts = step.split("<", -1);
      bounds.add(Integer.parseInt(parts[0]));
      amounts.add(amount(parts.length > 1 ? parts[1] : ""));
    }
    return words -> {
      int passed = 0;
      while (passed < bounds.size() && words > bounds.get(passed)) {
        passed++;
      }
      return passed == 0 ? words : amounts.get(passed - 1).applyAsInt(words);
    };
  }

  /** A negative amount counts the words that may be missing. A share is rounded towards zero. */
  private static IntUnaryOperator amount(String text) {
    String stripped = text.strip();
    boolean percent = stripped.endsWith("%");
    int number =
        Integer.parseInt(percent ? stripped.substring(0, stripped.length() - 1) : stripped);
    return words -> {
      // Stock multiplies by a float's hundredth, which decides some roundings.
      int count = percent ? (int) (words * number * 0.01f) : number;
      return Math.max(0, number < 0 ? words + count : count);
    };
  }
}
