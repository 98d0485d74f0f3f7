package org.etfsr.integration;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.etfsr.node.Host;

/** A random query of stock's, whose text clauses can be written in several ways. */
final class QueryTree {
  /**
   * A clause that searches for a text.
   *
   * @param pattern takes the text and further options
   * @param operator the name of that option, or empty for a phrase
   * @param options those that choose and score hits, and name the clause
   */
  record Clause(
      String typed,
      String pattern,
      String operator,
      String options,
      String fuzziness,
      boolean nested) {
    String asGiven() {
      return pattern.formatted(typed, options + fuzziness);
    }

    String searchingFor(String text) {
      return pattern.formatted(text, options);
    }

    String allTypedWords() {
      return pattern.formatted(typed, operator.isEmpty() ? options : ", '" + operator + "': 'and'");
    }
  }

  final List<Clause> clauses = new ArrayList<>();
  private final Draw draw;
  private final List<String> texts;

  /** It has {@code <N>} for each clause. */
  private final String pattern;

  /** The text fields are a, its twin a2, b and parts.c. Keywords are k, tag and parts.tag. */
  QueryTree(Draw draw, List<String> texts) {
    this.draw = draw;
    this.texts = texts;
    pattern = tree(draw.between(0, 3), false);
  }

  String write(Function<Clause, String> writer) {
    String query = pattern;
    for (int i = 0; i < clauses.size(); i++) {
      query = query.replace("<" + i + ">", writer.apply(clauses.get(i)));
    }
    return query;
  }

  private String tree(int depth, boolean nested) {
    if (depth == 0) {
      return clause(nested);
    }
    int kind = draw.between(0, nested ? 4 : 5);
    String inner = tree(depth - 1, nested || kind == 5);
    String body =
        switch (kind) {
          case 0 ->
              "'bool': {'must': %s, '%s': %s"
                  .formatted(inner, draw.of("filter", "filter", "must_not"), filter(nested));
          case 1 ->
              "'bool': {'%s': [%s, %s]"
                  .formatted(draw.of("should", "should", "must"), inner, other(depth, nested));
          case 2 ->
              "'dis_max': {'queries': [%s, %s]%s"
                  .formatted(inner, other(depth, nested), draw.option("tie_breaker", "0.3"));
          case 3 ->
              "'boosting': {'positive': %s, 'negative': %s, 'negative_boost': 0.25"
                  .formatted(inner, filter(nested));
          case 4 ->
              "'function_score': {'query': %s, 'functions': [{'filter': %s, 'weight': 3}]%s%s"
                  .formatted(
                      inner,
                      filter(nested),
                      draw.option("boost_mode", "'sum'", "'max'"),
                      draw.option("max_boost", "2"));
          default ->
              "'nested': {'path': 'parts', 'query': %s%s"
                  .formatted(inner, draw.option("score_mode", "'max'", "'sum'"));
        };
    return "{" + body + boostAndName() + "}}";
  }

  private String other(int depth, boolean nested) {
    return draw.oneIn(5) ? filter(nested) : tree(draw.between(0, depth - 1), nested);
  }

  private String filter(boolean nested) {
    return "{'term': {'%s': '%s'}}".formatted(nested ? "parts.tag" : "tag", draw.of("x", "y"));
  }

  private String boostAndName() {
    return draw.option("boost", "2", "0.5")
        + draw.option("_name", "'n" + draw.between(0, 1_000_000_000) + "'");
  }

  private String clause(boolean nested) {
    String name =
        draw.of(
            "match",
            "match",
            "multi_match",
            "match_phrase",
            "match_phrase_prefix",
            "match_bool_prefix",
            TestNode.HOST == Host.OS2 ? "multi_match" : "combined_fields",
            "simple_query_string",
            "query_string");
    String type =
        name.equals("multi_match")
            ? draw.of(
                "best_fields",
                "most_fields",
                "cross_fields",
                "phrase",
                "phrase_prefix",
                "bool_prefix")
            : name;
    boolean phrase = type.contains("phrase");
    List<String> fields =
        nested
            ? List.of("parts.c")
            : name.equals("combined_fields")
                ? List.of("a^2", "a2")
                : Stream.generate(() -> draw.oneIn(8) && !phrase ? "k" : draw.of("a", "b"))
                    .limit(2)
                    .distinct()
                    .toList();
    String body =
        name.startsWith("match")
            ? "'" + fields.getFirst() + "': {'query': '%s'%s}"
            : "'query': '%s'%s, 'fields': "
                + fields.stream().map(it -> "'" + it + "'").toList()
                + (name.equals(type) ? "" : ", 'type': '" + type + "'");
    String operator = phrase ? "" : name.endsWith("string") ? "default_operator" : "operator";
    String options =
        phrase
            ? draw.option("slop", "1", "2")
            : draw.oneIn(2)
                ? ", '" + operator + "': 'and'"
                : draw.option("minimum_should_match", "'67%'");
    boolean fuzzy = !phrase && !type.endsWith("string") && !type.matches("c.*_fields");
    clauses.add(
        new Clause(
            draw.of(texts),
            "{'" + name + "': {" + body + "}}",
            operator,
            options + boostAndName(),
            fuzzy ? draw.option("fuzziness", "'AUTO'", "1", "2") : "",
            nested));
    return "<" + (clauses.size() - 1) + ">";
  }
}
