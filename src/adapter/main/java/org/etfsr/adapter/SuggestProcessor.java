package org.etfsr.adapter;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.elasticsearch.ingest.AbstractProcessor;
import org.elasticsearch.ingest.ConfigurationUtils;
import org.elasticsearch.ingest.IngestDocument;
import org.etfsr.host.NodeModels;
import org.etfsr.host.NodeThreads;
import org.etfsr.model.Model;
import org.etfsr.spell.Corrector;
import org.etfsr.spell.UnknownWord;
import org.etfsr.walk.StepBudget;
import org.etfsr.walk.StepLimitException;
import org.jspecify.annotations.Nullable;

/** The {@code etfsr_suggest} ingest processor: stores a text's unknown words, or its correction. */
final class SuggestProcessor extends AbstractProcessor {
  static final String TYPE = "etfsr_suggest";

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

  SuggestProcessor(NodeServices node, String tag, String description, Map<String, Object> config) {
    super(tag, description);
    this.node = node;
    field = take(config, "field", String.class, null);
    model = take(config, "model", String.class, null);
    mode = take(config, "mode", String.class, SUGGESTIONS);
    if (!mode.equals(SUGGESTIONS) && !mode.equals(CORRECTED)) {
      throw refusal("mode", "must be suggestions or corrected, but was [" + mode + "]");
    }
    targetField = take(config, "target_field", String.class, field + "_" + mode);
    ignoreMissing = take(config, "ignore_missing", Boolean.class, false);
    size = takePositive(config, "size", DEFAULT_SIZE, MAX_SIZE);
    maxLength = takePositive(config, "max_length", DEFAULT_MAX_LENGTH, Integer.MAX_VALUE);
    try {
      checkModel();
    } catch (IllegalArgumentException e) {
      // Any other exception would reach the client as a 500.
      throw refusal(null, String.valueOf(e.getMessage()));
    }
  }

  /**
   * Takes an option out of the map, since the host refuses those that are left. It is required if
   * it has no default.
   */
  private <T> T take(
      Map<String, Object> config, String option, Class<T> type, @Nullable T standard) {
    Object value = config.remove(option);
    if (value == null) {
      if (standard == null) {
        throw refusal(option, "required property is missing");
      }
      return standard;
    }
    if (!type.isInstance(value)) {
      throw refusal(
          option,
          "must be a "
              + type.getSimpleName().toLowerCase(Locale.ROOT)
              + ", but was ["
              + value
              + "]");
    }
    return type.cast(value);
  }

  private int takePositive(Map<String, Object> config, String option, int standard, int most) {
    String text = take(config, option, Object.class, standard).toString();
    long value = text.matches("[+]?[0-9]{1,10}") ? Long.parseLong(text) : 0;
    if (value < 1 || value > most) {
      throw refusal(option, "must be from 1 to " + most + ", but was [" + text + "]");
    }
    return (int) value;
  }

  /** A client gets it as a 400. */
  private RuntimeException refusal(@Nullable String option, String reason) {
    return ConfigurationUtils.newConfigurationException(TYPE, getTag(), option, reason);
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

  @Override
  public String getType() {
    return TYPE;
  }

  @Override
  public IngestDocument execute(IngestDocument document) {
    Object value = document.getFieldValue(field, Object.class, ignoreMissing);
    if (value == null) {
      if (ignoreMissing) {
        return document;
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
      document.setFieldValue(
          targetField, process(value, corrector, new StepBudget(MAX_STEPS, () -> {})));
      return document;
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
