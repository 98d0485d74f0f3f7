package org.etfsr.integration;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;

/** Writes {@code etfsr} queries, and reads their reports. */
final class Wrapped {
  private static final String MARK = "etfsr:";

  private Wrapped() {}

  /** An {@code etfsr} query that reports. Options start with a comma. */
  static String etfsr(String query, String options) {
    return "{'etfsr': {'report': true, 'query': " + query + options + "}}";
  }

  static String etfsr(String query) {
    return etfsr(query, "");
  }

  /** Stock's {@code match} for all words of a text. Options start with a comma. */
  static String all(String field, String text, String options) {
    return "{'match': {'%s': {'query': '%s', 'operator': 'and'%s}}}"
        .formatted(field, text, options);
  }

  static String all(String text) {
    return all("f", text, "");
  }

  /** The names of the queries that a hit matched, reports included, in alphabetical order. */
  static List<String> names(JsonNode hit) {
    return hit.path("matched_queries").valueStream().map(JsonNode::asText).sorted().toList();
  }

  static boolean isReport(String name) {
    return name.startsWith(MARK);
  }

  /** The texts that a hit reports. */
  static List<String> reported(JsonNode hit) {
    return names(hit).stream()
        .filter(Wrapped::isReport)
        .map(it -> it.substring(MARK.length()))
        .toList();
  }

  /** A request with one hit, so that it has the query's report even if the query finds nothing. */
  static String withAnyHit(String query) {
    return "{'size': 1, 'query': {'bool': {'should': [" + query + ", {'match_all': {}}]}}}";
  }

  /** The texts that a query changed, as it searched for them. */
  static List<String> meant(TestIndex index, String query) throws IOException {
    return reported(index.search(withAnyHit(query)).at("/hits/hits/0"));
  }
}
