package org.etfsr.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.etfsr.model.Model;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Three nodes, of which any may be the master and all hold shards. */
@Tag("slow")
class MasterFailureIT {
  private static TestNode start(String name, String discovery, String value) throws IOException {
    return new TestNode(
        Map.of("discovery.type", "multi-node", "node.name", name, discovery, value));
  }

  private static TestNode join(String name, TestNode master) throws IOException {
    return start(name, "discovery.seed_hosts", master.local().transportAddress());
  }

  private static String masterSeenBy(TestNode node) throws IOException {
    String path = TestNode.HOST.isOpenSearch() ? "/_cat/cluster_manager" : "/_cat/master";
    return node.call("GET", path + "?format=json", "").findValue("node").asText();
  }

  @Test
  void killingTheMasterUnderLoadLosesNoDocument() throws Exception {
    try (TestNode first = start("first", "cluster.initial_master_nodes", "first");
        TestNode second = join("second", first);
        TestNode third = join("third", first)) {
      for (TestNode node : List.of(first, second, third)) {
        node.writeModel("shop", Model.builder().word("lantern", 1).build());
      }
      TestNode.await(
          "all three to have a vote",
          () ->
              first
                      .call("GET", "/_cluster/state/metadata", "")
                      .findValue("last_committed_config")
                      .size()
                  == 3);
      Traffic traffic = new Traffic(second);
      try (traffic) {
        traffic.awaitProgress();
        assertEquals("first", masterSeenBy(second));
        first.local().kill();
        traffic.awaitProgress();
        // The dead node's shards are copied while the writes go on.
        second.call(
            "GET", "/_cluster/health?wait_for_nodes=2&wait_for_status=green&timeout=90s", "");
        traffic.awaitProgress();
      }
      assertNotEquals("first", masterSeenBy(third));
      traffic.assertNothingLost(List.of("second", "third"));
    }
  }
}
