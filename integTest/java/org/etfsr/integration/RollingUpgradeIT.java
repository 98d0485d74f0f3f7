package org.etfsr.integration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.etfsr.integration.TestIndex.hitsOf;
import static org.etfsr.integration.TestIndex.match;
import static org.etfsr.integration.TestIndex.suggest;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Two nodes go from the {@link EarlierRelease} to this one, as the manual says, under traffic. */
@OnMainHost
@Tag("slow")
class RollingUpgradeIT {
  private static final String EXCLUSIONS = "/_cluster/voting_config_exclusions";

  /** Options that the earlier release lacks, each with a text that finds one document by it. */
  private static final Map<String, String> NEW_OPTIONS =
      Map.of(
          "prefix", match("teles", ", 'prefix': true"),
          "typos", match("lantren", ", 'typos': 'fallback'"),
          "syntax", match("brass -old", ", 'syntax': 'simple'"));

  private static TestNode start(EarlierRelease release, String name, String key, String value)
      throws IOException {
    Map<String, String> settings = new HashMap<>(Map.of("node.name", name, key, value));
    settings.put("discovery.type", "multi-node");
    // A restart changes a node's port, so the other must learn it from a file.
    settings.put("discovery.seed_providers", "file");
    return new TestNode(release.plugin(), settings);
  }

  @Test
  void nothingIsLostAndNothingMisread() throws Exception {
    EarlierRelease release = EarlierRelease.build();
    byte[] model = release.compile(List.of("brass", "lantern", "telescope"));
    try (TestNode first = start(release, "first", "cluster.initial_master_nodes", "first");
        TestNode second =
            start(release, "second", "discovery.seed_hosts", first.local().transportAddress())) {
      first.writeConfig("etfsr/shop.etfsr", model);
      second.writeConfig("etfsr/shop.etfsr", model);
      Traffic traffic = new Traffic(first);
      try (traffic) {
        traffic.awaitProgress();
        upgrade(second, "second", first, traffic);
        traffic.sendTo(second);
        traffic.awaitProgress();
        assertMixed(traffic.textsOn(first), traffic.textsOn(second));
        upgrade(first, "first", second, traffic);
      }
      traffic.assertNothingLost(List.of("first", "second"));
      for (String query : NEW_OPTIONS.values()) {
        assertEquals(1, hits(traffic.textsOn(second), "first", query), query);
      }
    }
  }

  private static void upgrade(TestNode node, String name, TestNode other, Traffic traffic)
      throws IOException {
    // Of two nodes only one has the vote, and it must be the one that stays.
    other.call("POST", EXCLUSIONS + "?node_names=" + name, "");
    node.local().stop();
    traffic.awaitProgress();
    node.local().installation().runTool("elasticsearch-plugin", "remove", "etfsr");
    node.local().installation().installPlugin(TestNode.HOST.plugin(TestNode.TARGET));
    node.writeConfig("unicast_hosts.txt", other.local().transportAddress().getBytes(UTF_8));
    node.restart();
    other.call("DELETE", EXCLUSIONS + "?wait_for_removal=false", "");
    other.call("GET", "/_cluster/health?wait_for_nodes=2&wait_for_status=green&timeout=90s", "");
    traffic.awaitProgress();
  }

  /** The first node has the earlier release, and the second this one. */
  private static void assertMixed(TestIndex viaOld, TestIndex viaNew) throws IOException {
    String known = match("bras telscope", ", 'operator': 'and'");
    assertEquals(1, hits(viaOld, "second", known));
    assertEquals(1, hits(viaNew, "first", known));
    for (Map.Entry<String, String> option : NEW_OPTIONS.entrySet()) {
      String request = "{'query': " + option.getValue() + "}";
      viaOld.assertRequestRefused(request, "unknown field [" + option.getKey() + "]");
      assertRefusedOnFirst(viaNew, request, "of a newer etfsr; upgrade this node's plugin");
    }
    assertRefusedOnFirst(
        viaNew,
        suggest("etfsr_phrase", "bras lantren", ", 'require_hit': true"),
        "[etfsr_phrase] has no option [require_hit]");
  }

  private static void assertRefusedOnFirst(TestIndex index, String request, String message)
      throws IOException {
    String path = "/" + index.name() + "/_search?preference=_only_nodes:first";
    index.node().assertRefused("POST", path, request, message);
  }

  private static int hits(TestIndex index, String shardsOn, String query) throws IOException {
    return hitsOf(index.search("?preference=_only_nodes:" + shardsOn, "{'query': " + query + "}"))
        .size();
  }
}
