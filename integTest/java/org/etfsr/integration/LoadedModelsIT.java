package org.etfsr.integration;

import static org.etfsr.integration.TestIndex.filteredBy;
import static org.etfsr.integration.TestIndex.fuzzy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.etfsr.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Loaded models are charged to a breaker, and a filter is checked when an index gains it. */
@ExtendWith(SharedNode.class)
class LoadedModelsIT {
  private static final Model LANTERN = Model.builder().word("lantern", 1).build();

  private static String query(String model) {
    return fuzzy("f", "'value': 'lantren', 'model': '" + model + "'");
  }

  private static long charged(TestNode node) throws IOException {
    return node.breaker("fielddata").get("estimated_size_in_bytes").asLong();
  }

  /** Other indices' field data is charged to the same breaker, and is freed a little later. */
  private static void awaitChargeOfModels(TestNode node) throws IOException {
    TestNode.await(
        "the breaker to hold just the models",
        () -> {
          JsonNode models = node.call("GET", "/_etfsr/stats", "").findValue("models");
          return charged(node)
              == models.findValues("size_in_bytes").stream().mapToLong(JsonNode::asLong).sum();
        });
  }

  private static void deleteModel(TestNode node, String name) throws IOException {
    Files.delete(node.local().installation().home().resolve("config/etfsr/" + name + ".etfsr"));
  }

  @Test
  void aModelIsChargedUntilItIsRemoved(TestNode node) throws IOException {
    node.set("breaker.etfsr.limit", "0b");
    node.call("POST", "/_etfsr/_reload", "");
    awaitChargeOfModels(node);
    long before = charged(node);
    node.writeModel("charged", LANTERN);
    assertEquals(1, node.indexOf("text", List.of("lantern")).hits(query("charged")).size());
    long small = charged(node);
    assertTrue(small > before);

    node.writeModel("charged", LANTERN.toBuilder().word("telescope", 1).build());
    node.call("POST", "/_etfsr/_reload", "");
    assertTrue(charged(node) > small);
    awaitChargeOfModels(node);

    deleteModel(node, "charged");
    node.call("POST", "/_etfsr/_reload", "");
    assertEquals(before, charged(node));
  }

  @Test
  void aFullBreakerRefusesAFileToSearchesOnly(TestNode node) throws IOException {
    node.writeModel("unfit", LANTERN);
    TestIndex index = node.indexOf("text", List.of("lantern"));
    node.set("indices.breaker.fielddata.limit", "1b");
    index.assertRefused(query("unfit"), "raise [indices.breaker.fielddata.limit]");
    assertEquals(1, index.hits(query("en")).size());

    TestIndex filtered = node.createIndex(filteredBy("'type': 'etfsr_correct', 'model': 'unfit'"));
    filtered.addValues(List.of("lantren"));
    assertEquals(1, filtered.hits("{'term': {'f': 'lantern'}}").size());
    awaitChargeOfModels(node);
  }

  private static String withFilter(String model) {
    return """
        {'analysis': {'filter': {'added': {'type': 'etfsr_correct', 'model': '%s'}},
         'analyzer': {'added': {'tokenizer': 'standard', 'filter': ['added']}}}}
        """
        .formatted(model);
  }

  @Test
  void aFilterIsCheckedWhenAnIndexGainsIt(TestNode node) throws IOException {
    String path = "/" + node.indexOf("text", List.of("lantern")).name();
    String settings = path + "/_settings";
    node.call("POST", path + "/_close", "");
    node.assertRefused("PUT", settings, withFilter("absent"), "config/etfsr/absent.etfsr");
    node.assertRefused("PUT", settings, withFilter("latin"), "has words");
    node.call("PUT", settings, withFilter("en"));
    node.assertRefused("PUT", settings, withFilter("absent"), "config/etfsr/absent.etfsr");
    node.call("POST", path + "/_open", "");
    JsonNode tokens =
        node.call("POST", path + "/_analyze", "{'analyzer': 'added', 'text': 'recieve'}");
    assertTrue(tokens.findValuesAsText("token").contains("receive"), tokens::toString);
  }

  @Test
  @OnElasticsearch
  void aFilterIsCheckedWhenAnUpdateReopensTheIndex(TestNode node) throws IOException {
    String path = "/" + node.createIndex("{}").name() + "/_settings?reopen=true";
    // Elasticsearch reopens the index only for settings that are named in full.
    String settings = "{'index': " + withFilter("absent") + "}";
    node.assertRefused("PUT", path, settings, "config/etfsr/absent.etfsr");
  }

  @Test
  void aLostFileBlocksNoOtherUpdateNorItsRepair(TestNode node) throws IOException {
    node.writeModel("lost", LANTERN);
    TestIndex index = node.createIndex(filteredBy("'type': 'etfsr_correct', 'model': 'lost'"));
    String path = "/" + index.name();
    deleteModel(node, "lost");
    node.call("PUT", path + "/_settings", "{'refresh_interval': '5s'}");
    node.call("POST", path + "/_close", "");
    node.call("PUT", path + "/_settings", "{'analysis.filter.ours.model': 'en'}");
    node.call("POST", path + "/_open", "");
    index.addValues(List.of("recieve"));
    assertEquals(1, index.hits("{'term': {'f': 'receive'}}").size());
  }
}
