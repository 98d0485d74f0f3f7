package org.etfsr.edit;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An edit budget: a fixed number, or one that grows with the length of the input. */
public final class Fuzziness {
  /** No search allows more edits than this. */
  public static final int MAX_EDITS = 6;

  /** Allows no edit below 3 code points, one below 6, and two from there on. */
  public static final Fuzziness AUTO = new Fuzziness(0, 3, 6);

  private static final String AUTO_PREFIX = "AUTO:";
  private static final int MAX_NUMBER_LENGTH = 32;

  private final int baseEdits;

  /** Each of these input lengths allows one more edit. They are in ascending order. */
  private final int[] thresholds;

  private Fuzziness(int baseEdits, int... thresholds) {
    this.baseEdits = baseEdits;
    this.thresholds = thresholds;
  }

  /** Returns a fixed budget of 0 to {@link #MAX_EDITS} edits. */
  public static Fuzziness of(int edits) {
    if (edits < 0 || edits > MAX_EDITS) {
      throw invalid(Integer.toString(edits));
    }
    return new Fuzziness(edits);
  }

  /**
   * Reads a whole number, {@code AUTO}, {@code AUTO:a,b} or {@code AUTO:a,b,c}, in any letter case.
   *
   * @throws IllegalArgumentException if the text is none of these
   */
  public static Fuzziness parse(String text) {
    String upper = text.strip().toUpperCase(Locale.ROOT);
    if (upper.equals("AUTO")) {
      return AUTO;
    }
    try {
      if (upper.startsWith(AUTO_PREFIX)) {
        int[] lengths =
            Arrays.stream(upper.substring(AUTO_PREFIX.length()).split(","))
                .mapToInt(length -> Integer.parseInt(length.strip()))
                .toArray();
        if (lengths.length >= 2 && lengths.length <= 3 && ascendFromZero(lengths)) {
          return new Fuzziness(0, lengths);
        }
      } else if (upper.length() <= MAX_NUMBER_LENGTH) {
        // Elasticsearch also takes "1.0".
        return of(new BigDecimal(upper).intValueExact());
      }
    } catch (NumberFormatException | ArithmeticException e) {
      throw invalid(text);
    }
    throw invalid(text);
  }

  private static boolean ascendFromZero(int[] lengths) {
    int previous = 0;
    for (int length : lengths) {
      if (length < previous) {
        return false;
      }
      previous = length;
    }
    return true;
  }

  private static IllegalArgumentException invalid(String text) {
    return new IllegalArgumentException(
        "[fuzziness] must be a whole number from 0 to "
            + MAX_EDITS
            + ", AUTO, AUTO:a,b or AUTO:a,b,c with ascending lengths, but was ["
            + text
            + "]");
  }

  /** Returns the edits allowed for this input, whose length is counted in code points. */
  public int editsFor(String input) {
    int edits = baseEdits;
    int length = input.codePointCount(0, input.length());
    for (int threshold : thresholds) {
      if (length >= threshold) {
        edits++;
      }
    }
    return edits;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Fuzziness that
        && baseEdits == that.baseEdits
        && Arrays.equals(thresholds, that.thresholds);
  }

  @Override
  public int hashCode() {
    return 31 * baseEdits + Arrays.hashCode(thresholds);
  }

  /** Returns the form that {@link #parse} reads. */
  @Override
  public String toString() {
    if (thresholds.length == 0) {
      return Integer.toString(baseEdits);
    }
    if (equals(AUTO)) {
      return "AUTO";
    }
    return Arrays.stream(thresholds)
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(",", AUTO_PREFIX, ""));
  }
}
