package org.etfsr.host;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.etfsr.model.Model;
import org.etfsr.spell.Corrector;
import org.etfsr.spell.UnknownWord;
import org.etfsr.walk.StepBudget;
import org.etfsr.walk.StepLimitException;
import org.jspecify.annotations.Nullable;

/** The {@code etfsr_suggest} ingest processor: stores a text's unknown words, or its correction. */
public final class TextProcessor {
  public static final String TYPE = "etfsr_suggest";

  private static final String SUGGESTIONS = "suggestions";
  private static final String CORRECTED = "corrected";
  private static final int DEFAULT_SIZE = 5;
  private static final int MAX_SIZE = 100;

  /** A long novel. The work cannot be cancelled, and holds all of a text's words. */
  private static final int DEFAULT_MAX_LENGTH = 1_000_000;

  /** For a whole document. */
  private static final long MAX_STEPS = 500_000_000;

  private final NodeServices node;
  private final String field;
  private final String model;
  private final String mode;
  private final String targetField;
  private final boolean ignoreMissing;
  private final int size;
  private final int maxLength;

  public TextProcessor(NodeServices node, ProcessorConfig config) {
    this.node = node;
    field = config.take("field", String.class, null);
    model = config.take("model", String.class, null);
    mode = config.take("mode", String.class, SUGGESTIONS);
    if (!mode.equals(SUGGESTIONS) && !mode.equals(CORRECTED)) {
      throw config.errors.of("mode", "must be suggestions or corrected, but was [" + mode + "]");
    }
    targetField = config.take("target_field", String.class, field + "_" + mode);
    ignoreMissing = config.take("ignore_missing", Boolean.class, false);
    size = config.takePositive("size", DEFAULT_SIZE, MAX_SIZE);
    maxLength = config.takePositive("max_length", DEFAULT_MAX_LENGTH, Integer.MAX_VALUE);
    try {
      checkModel();
    } catch (IllegalArgumentException e) {
      // Any other exception would reach the client as a 500.
      throw config.errors.of(null, String.valueOf(e.getMessage()));
    }
  }

  /** Refuses the pipeline that a user stores, but not the one that a starting node is given. */
  private void checkModel() {
    NodeModels.requirePlainName(model);
    Model builtIn = NodeThreads.isClusterState() ? null : node.models().locate(model);
    if (builtIn != null) {
      requireWords(builtIn);
    }
  }

  private Model requireWords(Model found) {
    if (!found.hasWords()) {
      throw new IllegalArgumentException(
          "[%s] needs a [model] that has words, but [%s] has only an error model"
              .formatted(TYPE, model));
    }
    return found;
  }

  /**
   * Processes one document.
   *
   * @param get reads a field; its second argument says whether the field may be missing
   * @param set writes a field
   */
  public void run(
      BiFunction<String, Boolean, @Nullable Object> get, BiConsumer<String, @Nullable Object> set) {
    Object value = get.apply(field, ignoreMissing);
    if (value == null) {
      if (ignoreMissing) {
        return;
      }
      throw new IllegalArgumentException("the field [" + field + "] is null");
    }
    long length = lengthOf(value);
    if (length > maxLength) {
      throw new IllegalArgumentException(
          "the field [%s] has %s characters, more than the [max_length] of %s"
              .formatted(field, length, maxLength));
    }
    Corrector corrector = requireWords(node.models().get(model).model).corrector();
    try {
      set.accept(targetField, process(value, corrector, new StepBudget(MAX_STEPS, () -> {})));
    } catch (StepLimitException e) {
      throw new IllegalArgumentException(
          "the field [%s] has too many words that the model [%s] does not know; is it in another language?"
              .formatted(field, model));
    }
  }

  private long lengthOf(@Nullable Object value) {
    return switch (value) {
      case null -> 0;
      case String text -> text.length();
      case List<?> values -> values.stream().mapToLong(this::lengthOf).sum();
      default ->
          throw new IllegalArgumentException(
              "the field [" + field + "] must hold a string, or an array of strings");
    };
  }

  /** An array gives an array of the same shape. Later processors may change the results. */
  private @Nullable Object process(@Nullable Object value, Corrector corrector, StepBudget steps) {
    if (value instanceof String text && mode.equals(CORRECTED)) {
      return corrector.correct(text, steps);
    }
    List<@Nullable Object> results = new ArrayList<>();
    if (value instanceof String text) {
      corrector.unknownWords(text, size, steps).forEach(word -> results.add(toMap(word)));
    } else if (value instanceof List<?> values) {
      values.forEach(element -> results.add(process(element, corrector, steps)));
    }
    return value == null ? null : results;
  }

  private static Map<String, Object> toMap(UnknownWord word) {
    Map<String, Object> map = new LinkedHashMap<>();
    map.put("word", word.word());
    map.put("start_offset", word.start());
    map.put("end_offset", word.end());
    map.put(SUGGESTIONS, new ArrayList<>(word.suggestions()));
    return map;
  }
}
