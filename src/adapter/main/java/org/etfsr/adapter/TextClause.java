package org.etfsr.adapter;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.etfsr.edit.Fuzziness;
import org.etfsr.lucene.match.SearchSyntax;
import org.jspecify.annotations.Nullable;

/**
 * One of the host's clauses that searches for a typed text, as the JSON that the host prints for
 * it. In that form a copy keeps every option, also those that only some versions have.
 */
record TextClause(String name, Map<String, Object> body) {
  private static final Set<String> OF_ONE_FIELD =
      Set.of("match", "match_phrase", "match_phrase_prefix", "match_bool_prefix");
  private static final String SIMPLE = "simple_query_string";
  private static final String FULL = "query_string";
  private static final Set<String> OF_MANY_FIELDS =
      Set.of("multi_match", "combined_fields", SIMPLE, FULL);
  private static final String QUERY = "query";
  private static final String FUZZINESS = "fuzziness";

  static boolean isOne(String name) {
    return OF_ONE_FIELD.contains(name) || OF_MANY_FIELDS.contains(name);
  }

  /** Takes the whole query, with its name as the only key. */
  static TextClause of(Map<String, Object> json) {
    String name = json.keySet().iterator().next();
    return new TextClause(name, object(json.get(name)));
  }

  private static Map<String, Object> object(@Nullable Object json) {
    Map<String, Object> copy = new TreeMap<>();
    ((Map<?, ?>) Objects.requireNonNull(json))
        .forEach((key, value) -> copy.put(key.toString(), value));
    return copy;
  }

  private Map<String, Object> options() {
    return OF_ONE_FIELD.contains(name) ? object(body.values().iterator().next()) : body;
  }

  Map<String, Object> toJson() {
    return Map.of(name, body);
  }

  /** Empty for a number or a boolean, which has no typos. */
  String text() {
    return options().get(QUERY) instanceof String text ? text : "";
  }

  /** Names with wildcards; none for the index's default fields. */
  Set<String> fields() {
    if (OF_ONE_FIELD.contains(name)) {
      return body.keySet();
    }
    return body.get("default_field") instanceof String field
        ? Set.of(field)
        : FieldNames.parse("fields", RequestOption.strings(body.get("fields"))).keySet();
  }

  Object option(String option, Object otherwise) {
    return options().getOrDefault(option, otherwise);
  }

  @Nullable String analyzer() {
    return (String) options().get("analyzer");
  }

  /** Whether its name or its {@code type} ends so. */
  boolean isOfType(String ending) {
    return name.endsWith(ending) || String.valueOf(options().get("type")).endsWith(ending);
  }

  SearchSyntax syntax() {
    if (name.equals(SIMPLE)) {
      return SearchSyntax.ofFlags((Integer) body.getOrDefault("flags", -1));
    }
    return name.equals(FULL) && !Objects.equals(body.get("escape"), true)
        ? SearchSyntax.QUERY_STRING
        : SearchSyntax.PLAIN;
  }

  /** That of {@code query_string} is only the default of {@code word~}, which runs as in stock. */
  @Nullable Fuzziness fuzziness() {
    Object given = name.equals(FULL) ? null : options().get(FUZZINESS);
    return given == null ? null : Fuzziness.parse(given.toString());
  }

  /** This clause for another text, and without the fuzziness that the decision has used. */
  TextClause searchingFor(String text) {
    return with(
        options -> {
          options.computeIfPresent(QUERY, (key, typed) -> typed instanceof String ? text : typed);
          options.keySet().removeAll(fuzziness() == null ? Set.of() : Set.of(FUZZINESS));
        });
  }

  /** The clause for the documents that hold all words of its text. */
  TextClause needingAllWords() {
    return searchingFor(text())
        .with(
            options -> {
              options.keySet().removeAll(Set.of("minimum_should_match", "_name"));
              if (!name.startsWith("match_phrase")) {
                options.put(name.endsWith(FULL) ? "default_operator" : "operator", "and");
              }
            });
  }

  private TextClause with(Consumer<Map<String, Object>> change) {
    Map<String, Object> options = new TreeMap<>(options());
    change.accept(options);
    return new TextClause(
        name,
        OF_ONE_FIELD.contains(name) ? Map.of(body.keySet().iterator().next(), options) : options);
  }
}
