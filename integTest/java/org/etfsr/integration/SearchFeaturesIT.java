package org.etfsr.integration;

import static org.etfsr.integration.TestIndex.fuzzy;
import static org.etfsr.integration.TestIndex.hitsOf;
import static org.etfsr.integration.TestIndex.stock;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code etfsr_fuzzy} among the other parts of a search request. */
@ExtendWith(SharedNode.class)
class SearchFeaturesIT {
  private static final String LANTREN = "'value': 'lantren'";

  private static TestIndex index;

  @BeforeAll
  static void fill(TestNode node) throws IOException {
    index =
        node.createIndex(
            """
            {'settings': {'number_of_shards': 2},
             'mappings': {'properties': {'f': {'type': 'text', 'fields': {
               'offsets': {'type': 'text', 'index_options': 'offsets'},
               'vectors': {'type': 'text', 'term_vector': 'with_positions_offsets'}}}}}}
            """);
    index.addValues(
        List.of("old brass lantern", "lantern of brass", "two lanterns", "lantren", "brass bell"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "constant_score",
        "constant_score_blended",
        "constant_score_boolean",
        "scoring_boolean",
        "top_terms_1",
        "top_terms_10",
        "top_terms_boost_10",
        "top_terms_blended_freqs_10"
      })
  void rewriteSelectsStockScores(String rewrite) throws IOException {
    String query = fuzzy("f", LANTREN + ", 'rewrite': '" + rewrite + "'");
    // OpenSearch 2 lacks the blended method, whose scores are the same.
    Map<String, Double> expected =
        scores(index.hits(stock(query.replace("score_blended", "score"))));
    assertFalse(expected.isEmpty());
    assertEquals(expected, scores(index.hits(query)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ", 'rewrite': 'top_terms_5'", ", 'rewrite': 'constant_score'"})
  void worksInSpans(String rewrite) throws IOException {
    String query =
        "{'span_near': {'slop': 0, 'clauses': [{'span_term': {'f': 'brass'}},"
            + (" {'span_multi': {'match': " + fuzzy("f", LANTREN + rewrite) + "}}]}}");
    assertEquals(List.of("old brass lantern"), index.values(stock(query)));
    assertEquals(List.of("old brass lantern"), index.values(query));
    assertEquals(
        List.of("old brass lantern"),
        index.values(query.replace(LANTREN, "'value': 'lxnxexn', 'fuzziness': 3")));
  }

  @ParameterizedTest
  @CsvSource({"unified,f", "unified,f.offsets", "unified,f.vectors", "plain,f", "fvh,f.vectors"})
  void highlightsTheMatchedWords(String highlighter, String field) throws IOException {
    for (String options :
        List.of(
            LANTREN,
            LANTREN + ", 'scoring': 'relevance'",
            LANTREN + ", 'rewrite': 'constant_score'",
            "'value': 'lxnxern', 'fuzziness': 3")) {
      String request =
          "{'query': %s, 'highlight': {'type': '%s', 'fields': {'%s': {}}}}"
              .formatted(fuzzy(field, options), highlighter, field);
      List<String> fragments =
          hitsOf(index.search(request)).stream()
              .map(hit -> hit.path("highlight").path(field).path(0).asText())
              .toList();
      assertEquals(
          Set.of(
              "old brass <em>lantern</em>",
              "<em>lantern</em> of brass",
              "two <em>lanterns</em>",
              "<em>lantren</em>"),
          Set.copyOf(fragments),
          request);
    }
  }

  @Test
  void reportsItsName() throws IOException {
    String named = fuzzy("f", LANTREN + ", '_name': 'typo'");
    List<JsonNode> hits = index.hits("{'bool': {'should': [{'match_all': {}}, " + named + "]}}");
    assertEquals(5, hits.size());
    for (JsonNode hit : hits) {
      assertEquals(
          TestIndex.valueOf(hit).contains("lant") ? "typo" : "",
          hit.at("/matched_queries/0").asText());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"closest_first", "relevance"})
  void boostsAndExplainsItsScores(String scoring) throws IOException {
    String options = LANTREN + ", 'scoring': '" + scoring + "'";
    for (String type :
        List.of("?search_type=query_then_fetch", "?search_type=dfs_query_then_fetch")) {
      Map<String, Double> plain =
          scores(hitsOf(index.search(type, "{'query': " + fuzzy("f", options) + "}")));
      List<JsonNode> boosted =
          hitsOf(
              index.search(
                  type,
                  "{'explain': true, 'query': " + fuzzy("f", options + ", 'boost': 3") + "}"));
      assertEquals(4, boosted.size());
      for (JsonNode hit : boosted) {
        double score = hit.get("_score").asDouble();
        assertEquals(3 * plain.get(TestIndex.valueOf(hit)), score, 1e-5);
        assertEquals(score, hit.at("/_explanation/value").asDouble(), 1e-5);
      }
    }
  }

  @Test
  void filtersAndExcludes() throws IOException {
    String query = fuzzy("f", LANTREN);
    assertEquals(4, index.hits("{'bool': {'filter': " + query + "}}").size());
    assertEquals(List.of("brass bell"), index.values("{'bool': {'must_not': " + query + "}}"));
    JsonNode reply = index.search("{'size': 0, 'aggs': {'typos': {'filter': " + query + "}}}");
    assertEquals(4, reply.at("/aggregations/typos/doc_count").asInt());
  }

  @Test
  void validates() throws IOException {
    String path = "/" + index.name() + "/_validate/query?rewrite";
    JsonNode reply = index.node().call("POST", path, "{'query': " + fuzzy("f", LANTREN) + "}");
    assertTrue(reply.get("valid").asBoolean(), reply::toString);
  }

  @ParameterizedTest
  @CsvSource({
    "fuzziness,7",
    "prefix_length,-1",
    "max_expansions,0",
    "transpositions,maybe",
    "scoring,best",
    "rewrite,fastest",
    "boost,-1",
    "fuzzyness,1"
  })
  void aBadOptionIsNamedEvenOnAnUnmappedField(String option, String value) throws IOException {
    index.assertRefused(
        fuzzy("unmapped", LANTREN + ", '" + option + "': '" + value + "'"), "[" + option + "]");
  }

  @Test
  void takesValuesAsLongAsATerm() throws IOException {
    String longest = "a".repeat(32_766);
    assertEquals(List.of(), index.values(fuzzy("f", "'value': '" + longest + "', 'fuzziness': 6")));
    index.assertRefused(fuzzy("f", "'value': 'a" + longest + "'"), "at most 32766 bytes");
  }

  private static Map<String, Double> scores(List<JsonNode> hits) {
    Map<String, Double> scores = new TreeMap<>();
    hits.forEach(hit -> scores.put(TestIndex.valueOf(hit), hit.get("_score").asDouble()));
    return scores;
  }
}
