package org.etfsr.integration;

import static java.util.Collections.nCopies;
import static org.etfsr.integration.TestIndex.suggest;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.etfsr.node.JsonClient.Reply;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(SharedNode.class)
class SuggestersIT {
  private static final String TERM = "etfsr_term";
  private static final String PHRASE = "etfsr_phrase";

  private static TestNode node;
  private static TestIndex index;

  @BeforeAll
  static void fill(TestNode sharedNode) throws IOException {
    node = sharedNode;
    index =
        node.createIndex(
            "{'settings': {'number_of_shards': 5, 'merge.policy.deletes_pct_allowed': 50},"
                + " 'mappings': {'properties': {'f': {'type': 'text'}}}}");
    index.addValues(index.routingTo(0), List.of("harbor", "velvet", "velvit", "lantern"));
    index.addValues(index.routingTo(1), List.of("harbour", "mirrer", "nobel prize", "noble men"));
    index.addValues(List.of("zephyr x", "zephyr x", "zephyr y", "zephir y", "green tea pot"));
    index.addValues(
        Stream.of(nCopies(500, "mirror"), nCopies(60, "milk"), nCopies(40, "mild"))
            .flatMap(List::stream)
            .toList());
    String id = index.hits("{'term': {'f': 'velvit'}}").getFirst().get("_id").asText();
    String path = "/" + index.name() + "/_doc/" + id + "?refresh&routing=" + index.routingTo(0);
    node.call("DELETE", path, "");
  }

  @ParameterizedTest
  @ValueSource(strings = {TERM, PHRASE})
  void onlyLiveWordsAreOffered(String suggester) throws IOException {
    assertTrue(index.offered("term", "velvat", "").contains("velvit"), "it is still a term");
    assertEquals(List.of("velvet"), index.offered(suggester, "velvat", ""));
  }

  @Test
  void theFilterDecidesWordsAndCounts() throws IOException {
    String filter = ", 'filter': {'term': {'f': 'x'}}";
    JsonNode options = index.options(TERM, "zephar", filter);
    assertEquals(List.of("zephyr"), options.findValuesAsText("text"));
    assertEquals(List.of("2"), options.findValuesAsText("freq"));
    assertEquals(List.of("1"), options.findValuesAsText("edits"));
    assertEquals(List.of("3", "1"), index.options(TERM, "zephar", "").findValuesAsText("freq"));
    assertEquals(List.of("zephyr"), index.offered(PHRASE, "zephar", filter));
  }

  @ParameterizedTest
  @ValueSource(strings = {TERM, PHRASE})
  void allShardsDecideTogether(String suggester) throws IOException {
    assertEquals(List.of(), index.offered(suggester, "harbor", ""));
    assertEquals(List.of("mirror"), index.offered(suggester, "mirrer", ""));
    assertEquals(List.of(), index.offered(suggester, "mild", ""));
    assertEquals(List.of("lantern"), index.offered(suggester, "kantren", ""));
  }

  @Test
  void stockOptions() throws IOException {
    assertEquals(List.of(), index.offered(TERM, "mirrer", ", 'suggest_mode': 'missing'"));
    assertEquals(List.of("milk"), index.offered(TERM, "mild", ", 'suggest_mode': 'POPULAR'"));
    for (String distance :
        List.of("internal", "damerau_levenshtein", "levenshtein", "jaro_winkler", "ngram")) {
      for (String accuracy : List.of("0.5", "0.75", "0.9")) {
        String options =
            ", 'prefix_length': 0, 'string_distance': '%s', 'accuracy': %s"
                .formatted(distance, accuracy);
        assertEquals(
            index.offered("term", "lantren", options),
            index.offered(TERM, "lantren", options),
            options);
      }
    }
  }

  @Test
  void phrases() throws IOException {
    assertEquals(List.of("green tea pot"), index.offered(PHRASE, "gren teapot", ""));
    assertEquals(
        List.of(), index.offered(PHRASE, "gren teapot", ", 'max_errors': 1, 'require_hit': true"));
    assertEquals(List.of("nobel prize"), index.offered(PHRASE, "noble prize", ""));
    assertEquals(List.of(), index.offered(PHRASE, "noble prize", ", 'confidence': 1e9"));
  }

  @Test
  void eachOptionSaysWhetherItHasAHit() throws IOException {
    JsonNode without = index.options(PHRASE, "gren lantren", "").get(0);
    assertEquals("green lantern", without.get("text").asText());
    assertEquals("false", without.get("collate_match").toString());
    assertEquals(
        "true", index.options(PHRASE, "gren teapot", "").get(0).get("collate_match").toString());
    assertEquals(List.of(), index.offered(PHRASE, "gren lantren", ", 'require_hit': true"));
  }

  @ParameterizedTest
  @ValueSource(strings = {TERM, PHRASE})
  void longTextsAreRefused(String suggester) throws IOException {
    index.assertRequestRefused(
        suggest(suggester, "word ".repeat(10_000), ""), "[text] must have at most");
  }

  @Test
  void fieldsBehaveAsInStock() throws IOException {
    TestIndex typed =
        node.createIndex(
            "{'mappings': {'properties': {'f': {'type': 'text'}, 'k': {'type': 'keyword'},"
                + " 'a': {'type': 'alias', 'path': 'f'}, 'n': {'type': 'long'},"
                + " 'd': {'type': 'date'}, 'g': {'type': 'geo_point'}, 'b': {'type': 'binary'},"
                + " 'u': {'type': 'text', 'index': false}, 'e': {'type': 'text'},"
                + (" 'o': {'type': '" + TestIndex.FLATTENED + "'}}}}"));
    node.call(
        "POST",
        "/" + typed.name() + "/_doc?refresh",
        "{'f': 'Velvet', 'k': 'Velvet', 'n': 1, 'u': 'velvet', 'o': {'p': 'Velvet'}}");
    for (String field : List.of("f", "k", "a", "n", "d", "g", "b", "u", "e", "o", "_id", "none")) {
      String request = suggest("term", "Velvat", "").replace("'f'", "'" + field + "'");
      Reply stock = typed.send(request);
      for (String suggester : List.of(TERM, PHRASE)) {
        Reply ours = typed.send(request.replace("term", suggester));
        assertEquals(outcome(stock), outcome(ours), suggester + " on " + field);
      }
    }
  }

  private static List<Object> outcome(Reply reply) {
    return List.of(
        reply.status(),
        reply.body().at("/error/root_cause/0/reason"),
        reply.body().at("/suggest/s/0/options").findValuesAsText("text"));
  }
}
