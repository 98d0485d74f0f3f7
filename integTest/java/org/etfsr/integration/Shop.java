package org.etfsr.integration;

import static org.etfsr.integration.Catalogue.allWords;
import static org.etfsr.integration.Wrapped.etfsr;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.function.Executable;

/** An index that is searched both with {@code etfsr} and with {@code typos: likely}. */
final class Shop {
  static final String LIKELY = ", 'typos': 'likely'";

  final TestIndex index;
  private final List<Executable> checks;
  private String options = "";
  private String own = "";
  private String fields = "'f'";
  private UnaryOperator<String> clause = Wrapped::all;

  /** What is expected of it goes into the checks, so that one failure hides no other. */
  Shop(TestIndex index, List<Executable> checks) {
    this.index = index;
    this.checks = checks;
  }

  /**
   * Its analyzer {@code ours} has a tokenizer and filters parted by {@code >}, and {@code f} a
   * mapping.
   */
  static TestIndex index(TestNode node, String mapping, String tokenizer, String filters)
      throws IOException {
    List<String> names = new ArrayList<>();
    List<String> defined = new ArrayList<>();
    for (String filter : filters.split(" > ", -1)) {
      names.add(filter.startsWith("{") ? "'own" + names.size() + "'" : filter);
      defined.addAll(filter.startsWith("{") ? List.of(names.getLast() + ": " + filter) : List.of());
    }
    return node.createIndex(
        """
            {'settings': {'number_of_replicas': 0, 'analysis': {'filter': {%s},
               'analyzer': {'ours': {'tokenizer': '%s', 'filter': %s}}}},
             'mappings': {'properties': {
               'f': {'type': 'text', %s}, 'b': {'type': 'text', 'analyzer': 'standard'}}}}
            """
            .formatted(String.join(", ", defined), tokenizer, names, mapping));
  }

  /** A document is an object, or else the value of {@code f}. Bars part them. */
  Shop holding(String documents) throws IOException {
    return holding(1, documents);
  }

  Shop holding(int times, String documents) throws IOException {
    index.addDocuments(
        "",
        Stream.of(documents.split(" \\| ", -1))
            .map(it -> it.startsWith("{") ? it : "{'f': '" + it.replace("'", "\\u0027") + "'}")
            .flatMap(it -> Collections.nCopies(times, it).stream())
            .toList());
    return this;
  }

  Shop with(String newOptions) {
    options = ", " + newOptions;
    return this;
  }

  Shop model(String name) {
    return with("'model': '" + name + "'");
  }

  /** Searches with a {@code multi_match} of this type. */
  Shop as(String type, String newFields) {
    fields = newFields;
    own = ", 'type': '" + type + "'";
    String body = own + ", 'operator': 'and', 'fields': [" + fields + "]}}";
    clause = text -> "{'multi_match': {'query': '" + text + "'" + body;
    return this;
  }

  /** Each text finds just these values. Bars part both. */
  Shop finds(String texts, String values) {
    List<String> expected =
        Stream.of(values.split(" \\| ", -1)).filter(it -> !it.isEmpty()).sorted().toList();
    return check(texts, expected, found -> found.stream().distinct().sorted().toList());
  }

  Shop findsFirst(String texts, String value) {
    return check(texts, List.of(value), found -> found.stream().limit(1).toList());
  }

  Shop findsWhileTyping(String text, String value) {
    as("bool_prefix", fields);
    for (int end = 1; end <= text.length(); end++) {
      check(
          text.substring(0, end),
          List.of(value),
          found -> found.stream().filter(value::equals).toList());
    }
    return this;
  }

  private Shop check(String texts, List<String> expected, UnaryOperator<List<String>> view) {
    for (String text : texts.replace("'", "\\u0027").split(" \\| ", -1)) {
      for (String query :
          List.of(
              etfsr(clause.apply(text), options),
              allWords(fields, text, LIKELY + ", 'report': true" + own + options))) {
        checks.add(
            () ->
                assertEquals(
                    expected,
                    view.apply(index.values(query)),
                    query + " read as " + Wrapped.meant(index, query)));
      }
    }
    return this;
  }
}
