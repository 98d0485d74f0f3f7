package org.etfsr.integration;

import static org.etfsr.integration.TestIndex.filteredBy;
import static org.etfsr.integration.TestIndex.fuzzy;
import static org.etfsr.integration.TestIndex.hitsOf;
import static org.etfsr.integration.TestIndex.match;
import static org.etfsr.integration.TestIndex.suggest;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etfsr.model.Model;
import org.etfsr.node.JsonClient.Reply;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Two nodes. The second holds data only, so the cluster outlives it. */
class ClusterIT {
  private static final String TURKISH = ", 'model': 'tr', 'morphology': true";
  private static final List<String> TEXTS =
      List.of(
          "old brass lantern",
          "brass telescope",
          "two lanterns",
          "evlerimizde kitap",
          "ev",
          "brass bell");
  private static final List<String> REQUESTS =
      Stream.concat(
              Stream.of(
                      fuzzy("f", "'value': 'lxntxrx', 'fuzziness': 3"),
                      fuzzy("f", "'value': 'lantren', 'rewrite': 'top_terms_5'"),
                      fuzzy("f", "'value': 'evlerimzde'" + TURKISH),
                      match("bras lantren", ", 'type': 'phrase', 'slop': 1"),
                      match("brass telsec", ", 'type': 'bool_prefix', 'operator': 'and'"),
                      match("bras lantren", ", 'typos': 'likely', 'report': true"),
                      Wrapped.etfsr(
                          "{'bool': {'must': "
                              + Wrapped.all("bras lantren")
                              + ", 'filter': {'exists': {'field': 'f'}}}}",
                          ", 'model': 'en', 'exact_words': ['bell'], 'boost': 2, '_name': 'all'"),
                      Wrapped.etfsr(
                          "{'simple_query_string': {'query': 'brsas -bell'}}",
                          ", 'fields': ['f'], 'fuzziness': 1, 'filter': {'exists': {'field': 'f'}}"),
                      match("kitaplarimzdan", TURKISH))
                  .map(query -> "{'sort': ['_score', 'f.raw'], 'query': " + query + "}"),
              Stream.of(
                  suggest("etfsr_term", "lantren", ", 'filter': " + match("bras", "")),
                  suggest("etfsr_term", "kitaplarımzdan", TURKISH),
                  suggest("etfsr_phrase", "bras lantren", ", 'model': 'en'"),
                  suggest("etfsr_completion", "brass telsec", "")))
          .toList();

  private static TestNode first;
  private static TestNode second;
  private static TestIndex index;

  @BeforeAll
  static void start() throws IOException {
    first =
        new TestNode(
            Map.of(
                "discovery.type", "multi-node",
                "node.name", "first",
                "cluster.initial_master_nodes", "first"));
    second =
        new TestNode(
            Map.of(
                "discovery.type", "multi-node",
                "node.name", "second",
                "node.roles", "data",
                "discovery.seed_hosts", first.local().transportAddress()));
    index =
        first.createIndex(
            """
            {'settings': {'number_of_shards': 3, 'number_of_replicas': 1, 'etfsr.warm_fields': 'f'},
             'mappings': {'properties': {'f': {'type': 'text', 'fields': {'raw': {'type': 'keyword'}}}}}}
            """);
    first.awaitHealth("", "green");
    index.addValues(TEXTS);
  }

  @AfterAll
  static void stop() throws Exception {
    for (TestNode node : new TestNode[] {second, first}) {
      if (node != null) {
        node.close();
      }
    }
  }

  /** The hits with their scores, or the suggestions, of each request. None is empty. */
  private static List<String> answers(TestNode coordinator, String parameters) throws IOException {
    List<String> answers = new ArrayList<>();
    for (String request : REQUESTS) {
      JsonNode reply =
          new TestIndex(coordinator, index.name())
              .search("?request_cache=false" + parameters, request);
      JsonNode answer = reply.at(reply.has("suggest") ? "/suggest/s/0/options" : "/hits/hits");
      assertFalse(answer.isEmpty(), request);
      answers.add(answer.toString());
    }
    return answers;
  }

  @Test
  void everyRequestCrossesTheWire() throws IOException {
    for (String type : List.of("query_then_fetch", "dfs_query_then_fetch")) {
      String on = "&search_type=" + type + "&preference=_only_nodes:";
      List<String> local = answers(first, on + "first");
      assertEquals(local, answers(first, on + "second"));
      assertEquals(local, answers(second, on + "first"));
    }
  }

  @Test
  void aKilledNodeLosesNothing() throws Exception {
    TestIndex corrected =
        first.createIndex(
            filteredBy("'type': 'etfsr_correct', 'model': 'en'")
                .replace(
                    "'number_of_replicas': 0", "'number_of_replicas': 1, 'number_of_shards': 2"));
    first.awaitHealth("", "green");
    List<String> expected = answers(first, "");
    AtomicInteger acknowledged = new AtomicInteger();
    try (Repeating searches = new Repeating(() -> searchThroughAFailure(expected));
        Repeating writes =
            new Repeating(
                () -> {
                  String path = "/" + corrected.name() + "/_doc/" + acknowledged.get();
                  first.call("PUT", path, "{'f': 'recieve'}");
                  acknowledged.incrementAndGet();
                })) {
      searches.awaitMoreRounds(2);
      writes.awaitMoreRounds(10);
      second.local().kill();
      searches.awaitMoreRounds(2);
      writes.awaitMoreRounds(10);
    }
    second.restart();
    first.call("GET", "/_cluster/health?wait_for_nodes=2&wait_for_status=green&timeout=60s", "");
    first.call("POST", "/_refresh", "");
    assertEquals(expected, answers(first, "&preference=_only_nodes:second"));
    JsonNode count =
        corrected.search(
            "?preference=_only_nodes:second&track_total_hits=true",
            "{'query': {'term': {'f': 'receive'}}}");
    assertEquals(acknowledged.get(), count.at("/hits/total/value").asInt());
  }

  /**
   * A fetch from the dying node is not retried, in stock too. Such a reply says that it is partial.
   */
  private static void searchThroughAFailure(List<String> expected) throws IOException {
    for (int i = 0; i < REQUESTS.size(); i++) {
      Reply reply = index.send(REQUESTS.get(i));
      JsonNode body = reply.body();
      if (reply.status() == 200 && body.at("/_shards/failed").asInt() == 0) {
        assertEquals(
            expected.get(i),
            body.at(body.has("suggest") ? "/suggest/s/0/options" : "/hits/hits").toString());
      } else {
        String causes = body.path("error").toString() + body.path("_shards");
        assertFalse(causes.contains("etfsr"), body::toString);
      }
    }
  }

  @Test
  void aModelThatOneNodeLacksIsNamedWithTheNode() throws IOException {
    Model shop = Model.builder().word("lantern", 1).build();
    first.writeModel("shop", shop);
    String request = "{'query': " + fuzzy("f", "'value': 'lantren', 'model': 'shop'") + "}";
    assertEquals(2, hitsOf(index.search("?preference=_only_nodes:first", request)).size());
    first.assertRefused(
        "POST",
        "/" + index.name() + "/_search?preference=_only_nodes:second",
        request,
        "[model] [shop] cannot be used on the node [second]");
    assertEquals(
        Map.of("first", true, "second", false), hasShop(second.call("GET", "/_etfsr/stats", "")));

    second.writeModel("shop", shop);
    assertEquals(
        Map.of("first", true, "second", true), hasShop(first.call("POST", "/_etfsr/_reload", "")));
    assertEquals(2, hitsOf(index.search("?preference=_only_nodes:second", request)).size());
  }

  private static Map<String, Boolean> hasShop(JsonNode reply) {
    return reply
        .get("nodes")
        .valueStream()
        .collect(
            Collectors.toMap(it -> it.get("name").asText(), it -> it.get("models").has("shop")));
  }
}
