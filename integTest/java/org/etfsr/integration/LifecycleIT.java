package org.etfsr.integration;

import static org.etfsr.integration.TestIndex.filteredBy;
import static org.etfsr.integration.TestIndex.fuzzy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.etfsr.model.Model;
import org.etfsr.node.JsonClient.Reply;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What becomes of indices when a node starts without a model, or without the plugin. */
@Tag("slow")
class LifecycleIT {
  private static final String ALL = "{'match_all': {}}";

  @Test
  void nothingIsLost() throws IOException {
    try (TestNode node = new TestNode()) {
      Model shop = Model.builder().word("lantern", 1).build();
      node.writeModel("shop", shop);
      TestIndex filtered = node.createIndex(filteredBy("'type': 'etfsr_correct', 'model': 'shop'"));
      TestIndex unused =
          node.createIndex(
              "{'settings': {'analysis.filter.spare': {'type': 'etfsr_correct', 'model': 'shop'}}}");
      // Never flushed, so a restart must analyse it again from the translog.
      filtered.addValues(List.of("lantren"));

      node.local().kill();
      Files.delete(node.local().installation().home().resolve("config/etfsr/shop.etfsr"));
      node.restart();
      awaitUnassigned(filtered, "there is no file config/etfsr/shop.etfsr");
      node.awaitHealth(unused.name(), "yellow");
      node.writeModel("shop", shop);
      retryUntilGreen(filtered);
      assertEquals(List.of("lantren"), filtered.values("{'term': {'f': 'lantern'}}"));

      removeThePlugin(node, filtered);

      node.local().stop();
      node.local().installation().installPlugin(TestNode.HOST.plugin(TestNode.TARGET));
      node.restart();
      retryUntilGreen(filtered);
      assertEquals(List.of("lantren"), filtered.values(ALL));
    }
  }

  private static void removeThePlugin(TestNode node, TestIndex filtered) throws IOException {
    TestIndex queried = node.indexOf("text", List.of("lantern")).on(WalkPath.COMPILED);
    TestIndex warmed =
        node.createIndex("{'settings': {'number_of_replicas': 0, 'etfsr.warm_fields': 'f'}}");
    warmed.addValues(List.of("lantern"));
    TestIndex prepared = node.createIndex(filteredBy("'type': 'etfsr_correct', 'model': 'shop'"));
    prepared.addValues(List.of("lantren"));
    reopen(prepared, "{'analysis.filter.ours': {'type': 'stop', 'stopwords': '_none_'}}");
    node.set("etfsr.max_steps", 1000);
    node.call(
        "PUT",
        "/_ingest/pipeline/fix",
        "{'processors': [{'etfsr_suggest': {'field': 'f', 'model': 'en'}}]}");
    node.local().stop();
    node.local().installation().runTool(TestNode.HOST.program() + "-plugin", "remove", "etfsr");
    node.restart();

    node.awaitHealth(queried.name(), "yellow");
    assertEquals(List.of("lantern"), queried.values("{'fuzzy': {'f': 'lantren'}}"));
    queried.assertRefused(fuzzy("f", "'value': 'a'"), "unknown query [etfsr_fuzzy]");
    Reply ingested = node.send("POST", "/" + queried.name() + "/_doc?pipeline=fix", "{'f': 'a'}");
    assertTrue(ingested.toString().contains("[fix] could not be loaded"), ingested::toString);
    assertTrue(node.call("GET", "/_cluster/settings", "").at("/persistent/archived").has("etfsr"));
    node.call("PUT", "/_cluster/settings", "{'persistent': {'archived.*': null}}");

    if (TestNode.HOST.isOpenSearch()) {
      // It archives the unknown setting as it starts.
      reopen(warmed, "{'archived.*': null}");
    } else {
      awaitUnassigned(warmed, "unknown setting [index.etfsr.warm_fields]");
      reopen(warmed, "");
      node.call("PUT", "/" + warmed.name() + "/_settings", "{'archived.*': null}");
    }
    assertEquals(List.of("lantern"), warmed.values(ALL));

    assertEquals(List.of("lantren"), prepared.values("{'term': {'f': 'lantern'}}"));
    awaitUnassigned(filtered, "Unknown filter type [etfsr_correct]");
  }

  private static void reopen(TestIndex index, String newSettings) throws IOException {
    String path = "/" + index.name();
    // Closing fails while the master is still trying to start the shard.
    TestNode.await(
        "the index to close",
        () ->
            index
                .node()
                .call("POST", path + "/_close?wait_for_active_shards=0", "")
                .get("acknowledged")
                .asBoolean());
    if (!newSettings.isEmpty()) {
      index.node().call("PUT", path + "/_settings", newSettings);
    }
    index.node().call("POST", path + "/_open?wait_for_active_shards=0", "");
    retryUntilGreen(index);
  }

  private static void awaitUnassigned(TestIndex index, String reason) throws IOException {
    String shard = "{'index': '" + index.name() + "', 'shard': 0, 'primary': true}";
    TestNode.await(
        reason,
        () ->
            index
                .node()
                .send("POST", "/_cluster/allocation/explain", shard)
                .toString()
                .contains(reason));
  }

  private static void retryUntilGreen(TestIndex index) throws IOException {
    String health = "/_cluster/health/" + index.name() + "?wait_for_status=green&timeout=1s";
    TestNode.await(
        "the shard to start",
        () -> {
          index.node().call("POST", "/_cluster/reroute?retry_failed", "");
          return index.node().send("GET", health, "").status() == 200;
        });
  }
}
