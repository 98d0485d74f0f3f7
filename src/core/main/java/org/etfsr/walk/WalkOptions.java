package org.etfsr.walk;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.etfsr.edit.ErrorModel;
import org.etfsr.edit.Fuzziness;
import org.jspecify.annotations.Nullable;

/**
 * The options of a search for near words. Immutable: start from {@link #DEFAULT}, and each {@code
 * with} method returns a copy.
 */
public final class WalkOptions {
  /**
   * This allows a few seconds of work, which is far more than two edits need on ten million words.
   */
  public static final long DEFAULT_MAX_STEPS = 50_000_000;

  /** An input may have this many code points. No Lucene term is longer. */
  public static final int MAX_INPUT_LENGTH = 32_766;

  /**
   * Finds all whole words within {@link Fuzziness#AUTO}, and counts a transposition as one edit.
   */
  public static final WalkOptions DEFAULT = new WalkOptions(new Values());

  /** These values change only before the options that hold them are constructed. */
  private static final class Values {
    Fuzziness fuzziness = Fuzziness.AUTO;
    ErrorModel errorModel = ErrorModel.PLAIN;
    boolean transpositions = true;
    int prefixLength;
    boolean prefix;
    boolean relax;
    int limit = Integer.MAX_VALUE;
    long maxSteps = DEFAULT_MAX_STEPS;
  }

  private final Values values;

  private WalkOptions(Values values) {
    this.values = values;
  }

  private WalkOptions with(Consumer<Values> change) {
    Values copy = new Values();
    copy.fuzziness = values.fuzziness;
    copy.errorModel = values.errorModel;
    copy.transpositions = values.transpositions;
    copy.prefixLength = values.prefixLength;
    copy.prefix = values.prefix;
    copy.relax = values.relax;
    copy.limit = values.limit;
    copy.maxSteps = values.maxSteps;
    change.accept(copy);
    return new WalkOptions(copy);
  }

  /** Sets how many edits an input may have. */
  public WalkOptions withFuzziness(Fuzziness fuzziness) {
    return with(copy -> copy.fuzziness = Objects.requireNonNull(fuzziness, "fuzziness"));
  }

  /** Lets a model's rules count as one edit each, or as none if they are free. */
  public WalkOptions withErrorModel(ErrorModel errorModel) {
    return with(copy -> copy.errorModel = Objects.requireNonNull(errorModel, "errorModel"));
  }

  /**
   * Sets whether swapping two neighbours is one edit (optimal string alignment) or two (Levenshtein
   * distance).
   */
  public WalkOptions withTranspositions(boolean transpositions) {
    return with(copy -> copy.transpositions = transpositions);
  }

  /**
   * Requires words to start with this many of the input's code points, unchanged. It must not be
   * negative.
   */
  public WalkOptions withPrefixLength(int prefixLength) {
    requireAtLeast("prefix_length", prefixLength, 0);
    return with(copy -> copy.prefixLength = prefixLength);
  }

  /** Sets whether the input may be the mistyped start of a word, as "telsec" is of "telescope". */
  public WalkOptions withPrefix(boolean prefix) {
    return with(copy -> copy.prefix = prefix);
  }

  /**
   * Sets whether to try 0 edits, then 1, and so on, and stop at the first budget that finds a word.
   */
  public WalkOptions withRelax(boolean relax) {
    return with(copy -> copy.relax = relax);
  }

  /**
   * Keeps only this many matches, the closest first. It must be at least 1. Once there are enough,
   * the walk skips the paths that cannot do better.
   */
  public WalkOptions withLimit(int limit) {
    requireAtLeast("limit", limit, 1);
    return with(copy -> copy.limit = limit);
  }

  /** Bounds the work. Trying an arc costs one step, and keeping a word costs 32 plus its length. */
  public WalkOptions withMaxSteps(long maxSteps) {
    requireAtLeast("max_steps", maxSteps, 1);
    return with(copy -> copy.maxSteps = maxSteps);
  }

  private static void requireAtLeast(String option, long value, int minimum) {
    if (value < minimum) {
      throw new IllegalArgumentException(
          "[" + option + "] must be at least " + minimum + ", but was [" + value + "]");
    }
  }

  public Fuzziness fuzziness() {
    return values.fuzziness;
  }

  public ErrorModel errorModel() {
    return values.errorModel;
  }

  public boolean transpositions() {
    return values.transpositions;
  }

  public int prefixLength() {
    return values.prefixLength;
  }

  public boolean prefix() {
    return values.prefix;
  }

  public boolean relax() {
    return values.relax;
  }

  public int limit() {
    return values.limit;
  }

  public long maxSteps() {
    return values.maxSteps;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WalkOptions that && all().equals(that.all());
  }

  @Override
  public int hashCode() {
    return all().hashCode();
  }

  private List<Object> all() {
    return List.of(
        fuzziness(),
        errorModel(),
        transpositions(),
        prefixLength(),
        prefix(),
        relax(),
        limit(),
        maxSteps());
  }

  @Override
  public String toString() {
    return "fuzziness="
        + fuzziness()
        + (errorModel().equals(ErrorModel.PLAIN) ? "" : " " + errorModel())
        + (transpositions() ? "" : " transpositions=false")
        + (prefixLength() == 0 ? "" : " prefix_length=" + prefixLength())
        + (prefix() ? " prefix" : "")
        + (relax() ? " relax" : "")
        + (limit() == Integer.MAX_VALUE ? "" : " limit=" + limit())
        + (maxSteps() == DEFAULT_MAX_STEPS ? "" : " max_steps=" + maxSteps());
  }
}
