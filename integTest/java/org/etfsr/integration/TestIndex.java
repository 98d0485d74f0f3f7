package org.etfsr.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.etfsr.node.JsonClient.Reply;

/** An index on the test node. Each document keeps the value that identifies it in {@code f}. */
record TestIndex(TestNode node, String name) {
  private static final Pattern COMPILED = Pattern.compile("compiled (\\d+) of (\\d+) segments");

  /** The type whose one field holds all of an object's values. */
  static final String FLATTENED = TestNode.HOST.isOpenSearch() ? "flat_object" : "flattened";

  static String fuzzy(String field, String options) {
    return "{'etfsr_fuzzy': {'" + field + "': {" + options + "}}}";
  }

  /** The same request with stock's query in place of etfsr's. */
  static String stock(String request) {
    return request.replace("etfsr_fuzzy", "fuzzy");
  }

  /** An {@code etfsr_match} on {@code f}. Options start with a comma. */
  static String match(String text, String options) {
    return "{'etfsr_match': {'fields': ['f'], 'query': '" + text + "'" + options + "}}";
  }

  /** The definition of an index whose {@code f} is lower-cased and then goes through a filter. */
  static String filteredBy(String filter) {
    return """
        {'settings': {'number_of_replicas': 0, 'analysis': {
           'filter': {'ours': {%s}},
           'analyzer': {'ours': {'tokenizer': 'standard', 'filter': ['lowercase', 'ours']}}}},
         'mappings': {'properties': {
           'f': {'type': 'text', 'analyzer': 'ours', 'search_analyzer': 'standard'}}}}
        """
        .formatted(filter);
  }

  void addValues(Iterable<String> values) throws IOException {
    addValues("", values);
  }

  /** Adds a searchable document for each value, on the shard that a routing key picks. */
  void addValues(String routing, Iterable<String> values) throws IOException {
    List<String> documents = new ArrayList<>();
    values.forEach(value -> documents.add("{'f': '" + value + "'}"));
    addDocuments(routing, documents);
  }

  void addDocuments(String routing, List<String> documents) throws IOException {
    StringBuilder bulk = new StringBuilder();
    documents.forEach(document -> bulk.append("{'index': {}}\n").append(document).append('\n'));
    String path = "/" + name + "/_bulk?refresh" + (routing.isEmpty() ? "" : "&routing=" + routing);
    JsonNode reply = node.call("POST", path, bulk.toString());
    assertFalse(reply.get("errors").asBoolean(), reply::toString);
  }

  String routingTo(int shard) throws IOException {
    for (int key = 0; ; key++) {
      assertNotEquals(100, key, "no key routes to shard " + shard);
      JsonNode reply = node.call("GET", "/" + name + "/_search_shards?routing=" + key, "");
      if (reply.at("/shards/0/0/shard").asInt() == shard) {
        return Integer.toString(key);
      }
    }
  }

  /** A request for one suggestion, {@code s}, from {@code f}. Options start with a comma. */
  static String suggest(String suggester, String text, String options) {
    return "{'suggest': {'s': {'text': '%s', '%s': {'field': 'f'%s}}}}"
        .formatted(text, suggester, options);
  }

  /** The options for the first word of a text, or for the whole of it. */
  JsonNode options(String suggester, String text, String options) throws IOException {
    JsonNode found = search(suggest(suggester, text, options)).at("/suggest/s/0/options");
    assertTrue(found.isArray());
    return found;
  }

  List<String> offered(String suggester, String text, String options) throws IOException {
    return options(suggester, text, options).findValuesAsText("text");
  }

  Reply send(String request) throws IOException {
    return node.send("POST", "/" + name + "/_search", request);
  }

  JsonNode search(String request) throws IOException {
    return search("", request);
  }

  /** Runs a search that must succeed on every shard. */
  JsonNode search(String parameters, String request) throws IOException {
    JsonNode reply = node.call("POST", "/" + name + "/_search" + parameters, request);
    assertEquals(0, reply.at("/_shards/failed").asInt(), reply::toString);
    return reply;
  }

  /** Every hit of a query, best first. */
  List<JsonNode> hits(String query) throws IOException {
    return hitsOf(search("{'size': 10000, 'query': " + query + "}"));
  }

  /** The value of every hit of a query, best first. */
  List<String> values(String query) throws IOException {
    return hits(query).stream().map(TestIndex::valueOf).toList();
  }

  static List<JsonNode> hitsOf(JsonNode reply) {
    return reply.at("/hits/hits").valueStream().toList();
  }

  static String valueOf(JsonNode hit) {
    return hit.at("/_source/f").asText();
  }

  /** The best hit's {@code f}, with brackets around each run of highlighted words. */
  String marked(String highlighter, String query) throws IOException {
    JsonNode reply =
        search(
            "{'query': %s, 'highlight': {'pre_tags': ['['], 'post_tags': [']'], 'fields': {'f': {'type': '%s'}}}}"
                .formatted(query, highlighter));
    return reply.at("/hits/hits/0/highlight/f/0").asText().replace("] [", " ");
  }

  void assertRefused(String query, String message) throws IOException {
    assertRequestRefused("{'query': " + query + "}", message);
  }

  void assertRequestRefused(String request, String message) throws IOException {
    node.assertRefused("POST", "/" + name + "/_search", request, message);
  }

  /** Whether a profiled search of {@code f} takes this path in every segment. */
  boolean takes(WalkPath path) throws IOException {
    String everyTerm = fuzzy("f", "'value': '', 'prefix': true, 'max_expansions': 1");
    String profile =
        search("{'profile': true, 'query': " + everyTerm + "}").get("profile").toString();
    List<MatchResult> shards = COMPILED.matcher(profile).results().toList();
    assertFalse(shards.isEmpty(), profile);
    return shards.stream()
        .allMatch(shard -> shard.group(1).equals(path == WalkPath.DIRECT ? "0" : shard.group(2)));
  }

  /** Makes the searches of {@code f} take this path for the rest of the test. */
  TestIndex on(WalkPath path) throws IOException {
    if (path == WalkPath.DIRECT) {
      node.set("breaker.etfsr.limit", "0b");
    }
    TestNode.await("the " + path + " path", () -> takes(path));
    return this;
  }
}
