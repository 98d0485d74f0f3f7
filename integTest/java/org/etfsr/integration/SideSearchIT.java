package org.etfsr.integration;

import static org.etfsr.integration.Catalogue.allWords;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * A search that etfsr starts for a request sees what the request sees. The probe of {@code typos:
 * fallback} is the witness: the boat is found only if the probe sees no boot. {@link LongWalkIT}
 * has the timeout and the cancellation.
 */
@ExtendWith(SharedNode.class)
class SideSearchIT {
  private static final String FALLBACK = ", 'typos': 'fallback'";
  private static final String QUERY = allWords("boot", FALLBACK);
  private static final String REQUEST = "{'query': " + QUERY + "}";
  private static final List<String> BOAT = List.of("boat");

  @Test
  void itKeepsTheRoutingAndThePreference(TestNode node) throws IOException {
    TestIndex index = Catalogue.of(node, 2, "boot", "boat");
    assertEquals(List.of("boot"), index.values(QUERY));
    for (String parameter : List.of("?routing=" + index.routingTo(1), "?preference=_shards:1")) {
      assertEquals(BOAT, index.search(parameter, REQUEST).findValuesAsText("f"), parameter);
    }
  }

  @Test
  void eachSearchOfAnMsearchKeepsItsOwn(TestNode node) throws IOException {
    TestIndex index = Catalogue.of(node, 2, "boot", "boat");
    String routed = "{'routing': '" + index.routingTo(1) + "'}\n" + REQUEST + "\n";
    JsonNode reply =
        node.call(
            "POST",
            "/" + index.name() + "/_msearch?max_concurrent_searches=1",
            routed + "{}\n" + REQUEST + "\n" + routed);
    assertEquals(List.of("boat", "boot", "boat"), reply.findValuesAsText("f"));
  }

  @OnShards
  void itKeepsThePointInTime(int shards, TestNode node) throws IOException {
    TestIndex index = Catalogue.of(node, shards, "boat");
    String id = node.openPointInTime(index.name());
    index.addValues(List.of("boot"));
    String request = "{'pit': {'id': '%s', 'keep_alive': '1m'}, 'query': %s}".formatted(id, QUERY);
    assertEquals(BOAT, node.call("POST", "/_search", request).findValuesAsText("f"));
    node.closePointInTime(id);
  }

  @Test
  void anUnassignedShardFailsOnlyTheRequestsThatNeedIt(TestNode node) throws IOException {
    node.call(
        "PUT",
        "/test-half?wait_for_active_shards=0",
        "{'settings': {'number_of_shards': 2, 'number_of_replicas': 0, 'routing.allocation.total_shards_per_node': 1}}");
    TestIndex index = new TestIndex(node, "test-half");
    String states = "/_cat/shards/test-half?format=json&s=shard";
    TestNode.await("one shard", () -> node.call("GET", states, "").toString().contains("STARTED"));
    int started = node.call("GET", states, "").findValuesAsText("state").indexOf("STARTED");
    String routing = routingTo(started, node);
    index.addValues(routing, BOAT);
    String strict = "?allow_partial_search_results=false";
    assertEquals(BOAT, index.search(strict + "&routing=" + routing, REQUEST).findValuesAsText("f"));
    assertEquals(BOAT, index.send(REQUEST).body().findValuesAsText("f"));
    assertEquals(503, node.send("POST", "/test-half/_search" + strict, REQUEST).status());
  }

  /** A host will not say which key goes to an unassigned shard, so a whole index is asked. */
  private static String routingTo(int shard, TestNode node) throws IOException {
    return Catalogue.of(node, 2).routingTo(shard);
  }

  @Test
  void aShardThatFailsInItDoesNotFailTheRequest(TestNode node) throws IOException {
    String numbers = Catalogue.of(node, 1, "boot").name();
    TestIndex words = node.indexOf("text", BOAT);
    String request =
        "{'query': "
            + allWords("boot", FALLBACK + ", 'filter': {'term': {'price': 'no number'}}")
            + "}";
    String path = "/" + numbers + "," + words.name() + "/_search";
    assertEquals(200, node.send("POST", path, request).status());
    node.assertRefused("POST", path + "?allow_partial_search_results=false", request, "no number");
  }

  @Test
  @OnElasticsearch
  void itKeepsRuntimeFields(TestNode node) throws IOException {
    TestIndex index =
        node.createIndex("{'mappings': {'dynamic': false, 'properties': {'f': {'type': 'text'}}}}");
    index.addDocuments("", List.of("{'f': 'boot', 'tag': 'shoes'}", "{'f': 'boat'}"));
    String request =
        "{'runtime_mappings': {'tag': {'type': 'keyword'}}, 'query': "
            + allWords("boot", FALLBACK + ", 'filter': {'term': {'tag': 'shoes'}}")
            + "}";
    assertEquals(List.of("boot"), index.search(request).findValuesAsText("f"));
  }

  /** The pipeline does not exist, so it fails any search that asks for it. */
  @Test
  @OnOpenSearch
  void itSkipsTheIndexsSearchPipeline(TestNode node) throws IOException {
    TestIndex index = Catalogue.of(node, 1, "boot", "boat");
    node.call("PUT", "/" + index.name() + "/_settings", "{'search.default_pipeline': 'absent'}");
    assertEquals(400, index.send(REQUEST).status());
    assertEquals(
        List.of("boot"), index.search("?search_pipeline=_none", REQUEST).findValuesAsText("f"));
  }

  /** The test distributions run no scripts, so the slow log shows what the shard was sent. */
  @Test
  @OnOpenSearch
  void itKeepsDerivedFields(TestNode node) throws IOException {
    TestIndex index = node.createIndex("{'settings': {'search.slowlog.threshold.query.warn': 0}}");
    index.addValues(BOAT);
    index.search(
        "{'derived': {'tag': {'type': 'keyword', 'script': 'unused'}}, 'query': " + QUERY + "}");
    Path log = node.local().installation().home().resolve("logs/etfsr_index_search_slowlog.log");
    TestNode.await(
        "the probe and its derived field in the slow log",
        () ->
            Files.readAllLines(log).stream()
                .anyMatch(line -> line.contains("terminate_after") && line.contains("derived")));
  }
}
