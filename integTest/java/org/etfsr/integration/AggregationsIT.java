package org.etfsr.integration;

import static org.etfsr.integration.TestIndex.fuzzy;
import static org.etfsr.integration.TestIndex.match;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Facets beside etfsr's queries. Hosts' shortcuts for these rewrite and weigh a query by
 * themselves.
 */
@ExtendWith(SharedNode.class)
class AggregationsIT {
  private static final String MEANT = "{'match': {'f': 'lantern'}}";

  private static TestIndex index;

  @BeforeAll
  static void fill(TestNode node) throws IOException {
    index =
        Analyzers.index(
            node,
            2,
            "'f': {'type': 'text'}, 'price': {'type': 'long'}, 'day': {'type': 'date'},"
                + " 'brand': {'type': 'keyword'}");
    for (int shard = 0; shard < 2; shard++) {
      index.addDocuments(
          index.routingTo(shard),
          IntStream.rangeClosed(1, 9)
              .mapToObj(
                  i ->
                      "{'f': '%s', 'price': %d, 'day': '2020-0%d-01', 'brand': 'b%d'}"
                          .formatted(i % 3 == 0 ? "brass bell" : "brass lantern", 10 * i, i, i % 4))
              .toList());
    }
  }

  /** QUERY stands for the query under test. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "'range': {'field': 'price', 'ranges': [{'to': 50}, {'from': 50}]}",
        "'date_histogram': {'field': 'day', 'calendar_interval': 'month'}",
        "'cardinality': {'field': 'brand'}",
        "'terms': {'field': 'brand'}",
        "'significant_terms': {'field': 'brand', 'min_doc_count': 1, 'background_filter': QUERY}",
        "'composite': {'sources': [{'d': {'date_histogram': {'field': 'day', 'calendar_interval': 'month'}}}]}",
        "'min': {'field': 'price'}",
        "'filters': {'filters': {'ours': QUERY, 'cheap': {'range': {'price': {'lt': 50}}}}}",
        "'global': {}, 'aggs': {'b': {'filter': QUERY}}"
      })
  void countWhatTheMeantQueryWould(String aggregation) throws IOException {
    JsonNode expected = aggregate("query_then_fetch", MEANT, aggregation);
    for (String type : List.of("query_then_fetch", "dfs_query_then_fetch")) {
      for (String query : List.of(match("lantren", ""), fuzzy("f", "'value': 'lantren'"))) {
        assertEquals(expected, aggregate(type, query, aggregation), type + " " + query);
      }
    }
  }

  private static JsonNode aggregate(String type, String query, String aggregation)
      throws IOException {
    JsonNode reply =
        index.search(
            "?search_type=" + type,
            "{'query': QUERY, 'aggs': {'a': {%s}}}".formatted(aggregation).replace("QUERY", query));
    assertEquals(12, reply.at("/hits/total/value").asInt());
    // OpenSearch 2 gives an empty "meta" to each aggregation whose query was rewritten.
    while (reply.findParent("meta") instanceof ObjectNode it) {
      it.remove("meta");
    }
    return reply.get("aggregations");
  }
}
