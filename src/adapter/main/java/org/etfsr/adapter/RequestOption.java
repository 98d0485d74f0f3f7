package org.etfsr.adapter;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.apache.lucene.util.IOFunction;
import org.elasticsearch.common.ParsingException;
import org.elasticsearch.index.query.QueryBuilder;
import org.elasticsearch.xcontent.ObjectParser;
import org.elasticsearch.xcontent.ObjectParser.ValueType;
import org.elasticsearch.xcontent.ParseField;
import org.elasticsearch.xcontent.XContentParser;
import org.elasticsearch.xcontent.XContentParser.Token;
import org.etfsr.edit.Fuzziness;
import org.jspecify.annotations.Nullable;

/**
 * One option of a request: the JSON that it takes, and what its value sets. A request's parser is
 * declared from a table of these.
 */
record RequestOption<T>(
    ValueType type, IOFunction<XContentParser, Object> reader, BiConsumer<T, Object> setter) {
  private static <T, V> RequestOption<T> of(
      ValueType type,
      Class<V> value,
      IOFunction<XContentParser, V> reader,
      BiConsumer<T, V> setter) {
    return new RequestOption<>(type, reader::apply, (to, it) -> setter.accept(to, value.cast(it)));
  }

  static <T> RequestOption<T> ofInt(BiConsumer<T, Integer> setter) {
    return of(ValueType.INT, Integer.class, XContentParser::intValue, setter);
  }

  static <T> RequestOption<T> ofBoolean(BiConsumer<T, Boolean> setter) {
    return of(ValueType.BOOLEAN, Boolean.class, XContentParser::booleanValue, setter);
  }

  static <T> RequestOption<T> ofFloat(BiConsumer<T, Float> setter) {
    return of(ValueType.FLOAT, Float.class, XContentParser::floatValue, setter);
  }

  static <T> RequestOption<T> ofString(BiConsumer<T, String> setter) {
    return of(ValueType.STRING, String.class, XContentParser::text, setter);
  }

  /** A string that stands for a value, such as an enum's constant. */
  static <T, V> RequestOption<T> ofName(Function<String, V> meaning, BiConsumer<T, V> setter) {
    return ofString((to, name) -> setter.accept(to, meaning.apply(name)));
  }

  /** A string, number or boolean, spelt as stock spells it: 1.50 is "1.5". */
  static <T> RequestOption<T> ofScalar(BiConsumer<T, String> setter) {
    return of(ValueType.VALUE, String.class, RequestOption::readScalar, setter);
  }

  /** A number or a string, as it was written. */
  static <T> RequestOption<T> ofNumberAsText(BiConsumer<T, String> setter) {
    return of(ValueType.INT, String.class, XContentParser::text, setter);
  }

  /** A list of strings. One string stands for a list of one. */
  static <T> RequestOption<T> ofStrings(BiConsumer<T, List<String>> setter) {
    return new RequestOption<>(
        ValueType.STRING_ARRAY,
        RequestOption::readStrings,
        (to, it) -> setter.accept(to, strings(it)));
  }

  /** As in stock, the number 1.5 is cut to 1, although the string "1.5" is refused. */
  static <T> RequestOption<T> ofFuzziness(BiConsumer<T, Fuzziness> setter) {
    return new RequestOption<>(
        ValueType.INT,
        in -> in.currentToken() == Token.VALUE_NUMBER ? in.intValue() : in.text(),
        (to, it) ->
            setter.accept(
                to,
                it instanceof Integer edits ? Fuzziness.of(edits) : Fuzziness.parse((String) it)));
  }

  static <T> RequestOption<T> ofQuery(BiConsumer<T, QueryBuilder> setter) {
    return of(ValueType.OBJECT, QueryBuilder.class, RequestQueryBuilder::parseInner, setter);
  }

  static <T> ObjectParser<T, Void> parser(String request, Map<String, RequestOption<T>> options) {
    ObjectParser<T, Void> parser = new ObjectParser<>(request);
    options.forEach(
        (name, option) ->
            parser.declareField(
                option.setter, in -> option.reader.apply(in), new ParseField(name), option.type));
    return parser;
  }

  static String readScalar(XContentParser in) throws IOException {
    return switch (in.currentToken()) {
      case VALUE_STRING, VALUE_NUMBER, VALUE_BOOLEAN -> in.objectText().toString();
      default ->
          throw new ParsingException(
              in.getTokenLocation(),
              "the query needs a string, number or boolean for [{}], but found [{}]",
              in.currentName(),
              in.currentToken());
    };
  }

  private static List<String> readStrings(XContentParser in) throws IOException {
    if (in.currentToken().isValue()) {
      return List.of(in.text());
    }
    List<String> strings = new ArrayList<>();
    while (in.nextToken() != Token.END_ARRAY) {
      if (!in.currentToken().isValue()) {
        throw new IllegalArgumentException("it must be a list of strings");
      }
      strings.add(in.text());
    }
    return strings;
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
                    option.type(),
                    option.reader(),
                    (to, value) -> given.apply(to).put(name, value))));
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
