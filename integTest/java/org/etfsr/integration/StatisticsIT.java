package org.etfsr.integration;

import static org.etfsr.integration.Catalogue.allWords;
import static org.etfsr.integration.TestIndex.fuzzy;
import static org.etfsr.integration.TestIndex.hitsOf;
import static org.etfsr.integration.TestIndex.match;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Scores under {@code dfs_query_then_fetch}, and over the fields of {@code cross_fields}. */
@ExtendWith(SharedNode.class)
class StatisticsIT {
  private static final String FIELDS = "'f': {'type': 'text'}, 'g': {'type': 'text'}";

  /** By shard. Each has another of the near words as its most frequent, and the last has none. */
  private static final List<List<String>> VALUES =
      List.of(
          List.of("garden hose", "harden", "harden it", "harden steel", "warden", "gardener"),
          List.of("garden", "old garden hose", "warden two", "warden three", "harden more"),
          List.of("hose", "red hose", "tin", "tin cup"));

  private static Map<String, Double> scores(TestIndex index, String query) throws IOException {
    Map<String, Double> scores = new TreeMap<>();
    hitsOf(
            index.search(
                "?search_type=dfs_query_then_fetch", "{'size': 99, 'query': " + query + "}"))
        .forEach(hit -> scores.put(TestIndex.valueOf(hit), hit.get("_score").asDouble()));
    return scores;
  }

  @Test
  void manyShardsScoreAsOne(TestNode node) throws IOException {
    TestIndex one = Analyzers.index(node, 1, FIELDS);
    TestIndex many = Analyzers.index(node, VALUES.size(), FIELDS);
    for (int shard = 0; shard < VALUES.size(); shard++) {
      one.addValues(VALUES.get(shard));
      many.addValues(many.routingTo(shard), VALUES.get(shard));
    }
    String near = fuzzy("f", "'value': 'garden', 'fuzziness': 1, 'scoring': 'relevance'");
    String start = fuzzy("f", "'value': 'garden', 'fuzziness': 0, 'prefix': true");
    String exact = ", 'fuzziness': 0";
    for (String query :
        List.of(
            near,
            "{'bool': {'should': [" + near + ", " + start + "]}}",
            "{'bool': {'must': [" + near + ", {'term': {'f': 'hose'}}]}}",
            allWords("garden hose", exact),
            match("garden hose", exact + ", 'type': 'phrase'"),
            allWords("garden hose", ""),
            // Only one shard has the word, and the others have its neighbours.
            match("gardener", ""),
            match("arden hose", ""),
            match("gardn steel", ", 'model': 'en', 'morphology': true"),
            match("red har", ", 'type': 'bool_prefix'"),
            match("gardenhose", ""),
            fuzzy("f", "'value': 'garden', 'fuzziness': 2, 'max_expansions': 2"),
            fuzzy("f", "'value': 'gardener', 'fuzziness': 2, 'relax': true"),
            "{'constant_score': {'filter': "
                + fuzzy("f", "'value': 'gardener', 'fuzziness': 2, 'relax': true")
                + "}}")) {
      Map<String, Double> expected = scores(one, query);
      Map<String, Double> actual = scores(many, query);
      assertFalse(expected.isEmpty(), query);
      assertEquals(expected.keySet(), actual.keySet(), query);
      expected.forEach((value, score) -> assertEquals(score, actual.get(value), 1e-4, query));
    }
  }

  @Test
  void aShardThatLacksAWordDoesNotTakeItForATypo(TestNode node) throws IOException {
    TestIndex one = Analyzers.index(node, 1, FIELDS);
    TestIndex many = Analyzers.index(node, 2, FIELDS);
    List<List<String>> values = List.of(List.of("marlow", "tin"), List.of("barlow", "barlow road"));
    for (int shard = 0; shard < values.size(); shard++) {
      one.addValues(values.get(shard));
      many.addValues(many.routingTo(shard), values.get(shard));
    }
    String query = match("marlow", "");
    Map<String, Double> actual = scores(many, query);
    assertEquals(3, actual.size());
    scores(one, query).forEach((value, score) -> assertEquals(score, actual.get(value), 1e-4));
  }

  @Test
  void highlightsAndExplanationsFollowAllShards(TestNode node) throws IOException {
    TestIndex many = Analyzers.index(node, 2, FIELDS);
    many.addValues(many.routingTo(0), List.of("marlow"));
    many.addValues(many.routingTo(1), List.of("barlow road"));
    String relaxed = fuzzy("f", "'value': 'marlow', 'relax': true");
    List<JsonNode> hits =
        hitsOf(
            many.search(
                "?search_type=dfs_query_then_fetch",
                "{'explain': true, 'highlight': {'fields': {'f': {}}}, 'query': {'bool': {'should': [%s, %s]}}}"
                    .formatted(relaxed, match("raod", ""))));
    assertEquals(
        Set.of("<em>marlow</em>", "barlow <em>road</em>"),
        hits.stream().map(it -> it.at("/highlight/f/0").asText()).collect(Collectors.toSet()));
    for (JsonNode hit : hits) {
      assertEquals(hit.get("_score").asDouble(), hit.at("/_explanation/value").asDouble(), 1e-4);
    }
  }

  @OnShards
  void crossFieldsDoesNotPreferTheFieldWhereAWordIsRare(int shards, TestNode node)
      throws IOException {
    TestIndex index = Analyzers.index(node, shards, FIELDS);
    List<String> documents =
        new ArrayList<>(Collections.nCopies(9, "{'f': 'peter', 'g': 'smith'}"));
    documents.add("{'f': 'smith', 'g': 'jones'}");
    index.addDocuments("", documents);
    String query = allWords("'f', 'g'", "smith", ", 'type': 'cross_fields'");
    Map<String, Double> scores = scores(index, query);
    assertEquals(scores.get("peter"), scores.get("smith"), 1e-4);
  }
}
