package org.etfsr.host;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes an ingest processor's options out of its map. The host refuses those that are left. */
public final class ProcessorConfig {
  /** Makes the host's own error, which a client gets as a 400. */
  public interface Errors {
    RuntimeException of(@Nullable String option, String reason);
  }

  private final Map<String, Object> config;
  final Errors errors;

  public ProcessorConfig(Map<String, Object> config, Errors errors) {
    this.config = config;
    this.errors = errors;
  }

  /** The option is required if it has no default. */
  <T> T take(String option, Class<T> type, @Nullable T standard) {
    Object value = config.remove(option);
    if (value == null) {
      if (standard == null) {
        throw errors.of(option, "required property is missing");
      }
      return standard;
    }
    if (!type.isInstance(value)) {
      throw errors.of(
          option,
          "must be a "
              + type.getSimpleName().toLowerCase(Locale.ROOT)
              + ", but was ["
              + value
              + "]");
    }
    return type.cast(value);
  }

  int takePositive(String option, int standard, int most) {
    String text = take(option, Object.class, standard).toString();
    long value = text.matches("[+]?[0-9]{1,10}") ? Long.parseLong(text) : 0;
    if (value < 1 || value > most) {
      throw errors.of(option, "must be from 1 to " + most + ", but was [" + text + "]");
    }
    return (int) value;
  }
}
