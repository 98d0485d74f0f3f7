package org.etfsr.adapter;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.elasticsearch.common.ParsingException;
import org.elasticsearch.xcontent.ObjectParser;
import org.elasticsearch.xcontent.ObjectParser.ValueType;
import org.elasticsearch.xcontent.ParseField;
import org.elasticsearch.xcontent.XContentParser;
import org.elasticsearch.xcontent.XContentParser.Token;
import org.etfsr.host.RequestOption;

/** Teaches the host's parser a table of options. */
final class OptionParser {
  private OptionParser() {}

  /** A parser that sets the options on a part of its target. */
  static <T, R> ObjectParser<T, Void> of(
      String name, Map<String, RequestOption<R>> options, Function<T, R> part) {
    ObjectParser<T, Void> parser = new ObjectParser<>(name);
    options.forEach(
        (key, option) ->
            parser.declareField(
                (target, value) -> option.setter().accept(part.apply(target), value),
                in -> read(in, option.shape()),
                new ParseField(key),
                typeOf(option.shape())));
    return parser;
  }

  private static ValueType typeOf(RequestOption.Shape shape) {
    return switch (shape) {
      case INT, NUMBER_AS_TEXT, INT_OR_STRING -> ValueType.INT;
      case FLOAT -> ValueType.FLOAT;
      case BOOLEAN, BOOLEAN_OR_STRING -> ValueType.BOOLEAN;
      case STRING -> ValueType.STRING;
      case STRINGS -> ValueType.STRING_ARRAY;
      case SCALAR -> ValueType.VALUE;
      case OBJECT, QUERY -> ValueType.OBJECT;
    };
  }

  private static Object read(XContentParser in, RequestOption.Shape shape) throws IOException {
    return switch (shape) {
      case INT -> in.intValue();
      case FLOAT -> in.floatValue();
      case BOOLEAN -> in.booleanValue();
      case STRING, NUMBER_AS_TEXT -> in.text();
      case STRINGS -> strings(in);
      case SCALAR -> scalar(in);
      case INT_OR_STRING -> in.currentToken() == Token.VALUE_NUMBER ? in.intValue() : in.text();
      case BOOLEAN_OR_STRING -> in.isBooleanValue() ? in.booleanValue() : in.text();
      case OBJECT -> in.map();
      case QUERY -> RequestQueryBuilder.parseFilter(in);
    };
  }

  static String scalar(XContentParser in) throws IOException {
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

  private static List<String> strings(XContentParser in) throws IOException {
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
}
