package org.etfsr.host;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One option of a request: the JSON that it takes, and what its value sets. A host's parser is
 * declared from a table of these, so an option that is added to a table appears on every host.
 */
public record RequestOption<T>(Shape shape, BiConsumer<T, Object> setter) {
  /** The JSON that a host accepts for an option, and the Java value that it hands over. */
  public enum Shape {
    INT,
    FLOAT,
    BOOLEAN,
    STRING,
    /** A list of strings. One string stands for a list of one. */
    STRINGS,
    /** A string, number or boolean, spelt as stock spells it: 1.50 is "1.5". */
    SCALAR,
    /** A number or a string, as it was written. */
    NUMBER_AS_TEXT,
    /** A number cut to an {@code Integer}, or else a string. */
    INT_OR_STRING,
    BOOLEAN_OR_STRING,
    /** A JSON object, as a map. */
    OBJECT,
    /** A query in the host's own DSL. */
    QUERY
  }

  static <T> RequestOption<T> ofInt(BiConsumer<T, Integer> setter) {
    return new RequestOption<>(Shape.INT, (to, it) -> setter.accept(to, (Integer) it));
  }

  static <T> RequestOption<T> ofBoolean(BiConsumer<T, Boolean> setter) {
    return new RequestOption<>(Shape.BOOLEAN, (to, it) -> setter.accept(to, (Boolean) it));
  }

  static <T> RequestOption<T> ofFloat(BiConsumer<T, Float> setter) {
    return new RequestOption<>(Shape.FLOAT, (to, it) -> setter.accept(to, (Float) it));
  }

  static <T> RequestOption<T> ofString(BiConsumer<T, String> setter) {
    return ofName(text -> text, setter);
  }

  static <T> RequestOption<T> ofScalar(BiConsumer<T, String> setter) {
    return new RequestOption<>(Shape.SCALAR, (to, it) -> setter.accept(to, (String) it));
  }

  static <T> RequestOption<T> ofStrings(BiConsumer<T, List<String>> setter) {
    return new RequestOption<>(Shape.STRINGS, (to, it) -> setter.accept(to, strings(it)));
  }

  /** A string that stands for a value, such as an enum's constant. */
  static <T, V> RequestOption<T> ofName(Function<String, V> meaning, BiConsumer<T, V> setter) {
    return new RequestOption<>(
        Shape.STRING, (to, it) -> setter.accept(to, meaning.apply((String) it)));
  }

  static List<String> strings(@Nullable Object list) {
    return list == null ? List.of() : ((List<?>) list).stream().map(String.class::cast).toList();
  }

  /** The same options, but each only notes its value in a map, to be sent and applied later. */
  static <T> Map<String, RequestOption<T>> noting(
      Map<String, ? extends RequestOption<?>> options, Function<T, Map<String, Object>> given) {
    Map<String, RequestOption<T>> noting = new HashMap<>();
    options.forEach(
        (name, option) ->
            noting.put(
                name,
                new RequestOption<>(
                    option.shape(), (to, value) -> given.apply(to).put(name, value))));
    return noting;
  }

  /** Applies noted values. They may come from a newer node, whose options are never passed over. */
  static <T> void applyAll(
      String request, Map<String, RequestOption<T>> options, Map<String, Object> given, T target) {
    given.forEach(
        (name, value) -> {
          RequestOption<T> known = options.get(name);
          if (known == null) {
            throw new IllegalArgumentException(
                "[" + request + "] has no option [" + name + "] on this node; upgrade its plugin");
          }
          known.setter.accept(target, value);
        });
  }
}
