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
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.etfsr.node.JsonClient.Reply;

/**
 * Searches and writes that go on while a cluster changes. Both name the model {@code shop}, which
 * must know "lantern". The written index corrects it with a filter, and has a replica.
 */
final class Traffic implements AutoCloseable {
  private static final String SHOP = ", 'model': 'shop'";

  /** Each request, with the one hit or the best suggestion that it gives. */
  private static final Map<String, String> SEARCHES =
      Map.of(
          "{'query': " + fuzzy("f", "'value': 'lantren'" + SHOP) + "}",
          "old brass lantern",
          "{'query': " + match("bras telscope", ", 'operator': 'and'" + SHOP) + "}",
          "brass telescope",
          suggest("etfsr_term", "lantren", SHOP),
          "lantern");

  /** Leaves the processors to a node that is starting. */
  private static final Duration PAUSE = Duration.ofMillis(100);

  private final String searched;
  private final String written;
  private final AtomicInteger sent = new AtomicInteger();
  private final AtomicInteger answered = new AtomicInteger();
  private final Set<String> acknowledged = ConcurrentHashMap.newKeySet();
  private final Repeating searches;
  private final Repeating writes;
  private volatile TestNode coordinator;

  /** Makes the indices, and starts. */
  Traffic(TestNode coordinator) throws IOException {
    this.coordinator = coordinator;
    // A shard of a node that has left is otherwise not copied for a minute.
    String layout =
        "'number_of_shards': 2, 'number_of_replicas': 1, 'unassigned.node_left.delayed_timeout': 0";
    TestIndex texts = coordinator.createIndex("{'settings': {" + layout + "}}");
    searched = texts.name();
    String filtered = filteredBy("'type': 'etfsr_correct'" + SHOP);
    written = coordinator.createIndex(filtered.replace("'number_of_replicas': 0", layout)).name();
    coordinator.awaitHealth("", "green");
    texts.addValues(List.of("old brass lantern", "brass telescope", "glass bell"));
    searches = new Repeating(this::search);
    writes = new Repeating(this::write);
  }

  /** The index that the searches read. */
  TestIndex textsOn(TestNode node) {
    return new TestIndex(node, searched);
  }

  /** Returns once no request is under way on the node before. */
  void sendTo(TestNode node) throws IOException {
    coordinator = node;
    searches.awaitMoreRounds(2);
    writes.awaitMoreRounds(2);
  }

  /** A fetch from a dying node is not retried, in stock too. Such a reply says so. */
  private void search() throws IOException {
    for (Map.Entry<String, String> search : SEARCHES.entrySet()) {
      Reply reply = textsOn(coordinator).send(search.getKey());
      JsonNode body = reply.body();
      if (reply.status() == 200 && body.at("/_shards/successful").asInt() == 2) {
        List<String> found =
            body.has("suggest")
                ? List.of(body.at("/suggest/s/0/options/0/text").asText())
                : hitsOf(body).stream().map(TestIndex::valueOf).toList();
        assertEquals(List.of(search.getValue()), found, body::toString);
        answered.incrementAndGet();
      } else {
        assertFalse(body.toString().matches("(?s).*(etfsr|\\[model\\]).*"), body::toString);
      }
      LockSupport.parkNanos(PAUSE.toNanos());
    }
  }

  /** A write may fail while there is no master, but never for its model. */
  private void write() throws IOException {
    String id = Integer.toString(sent.incrementAndGet());
    Reply reply = coordinator.send("PUT", "/" + written + "/_doc/" + id, "{'f': 'lantren'}");
    if (reply.status() / 100 == 2) {
      acknowledged.add(id);
    } else {
      assertFalse(reply.toString().contains("[model]"), reply::toString);
    }
    LockSupport.parkNanos(PAUSE.toNanos());
  }

  /** Waits for more whole answers and more acknowledged writes. */
  void awaitProgress() throws IOException {
    int wantedAnswers = answered.get() + 2 * SEARCHES.size();
    int wantedWrites = acknowledged.size() + 10;
    TestNode.await(
        "searches and writes to succeed",
        () -> answered.get() >= wantedAnswers && acknowledged.size() >= wantedWrites);
  }

  /** Once it is closed: each of these nodes has every acknowledged document, corrected. */
  void assertNothingLost(List<String> nodes) throws IOException {
    coordinator.call("POST", "/" + written + "/_refresh", "");
    String request = "{'size': 10000, '_source': false, 'query': {'term': {'f': 'lantern'}}}";
    assertFalse(acknowledged.isEmpty());
    for (String node : nodes) {
      JsonNode reply =
          new TestIndex(coordinator, written).search("?preference=_only_nodes:" + node, request);
      Set<String> lost = new TreeSet<>(acknowledged);
      reply.findValuesAsText("_id").forEach(lost::remove);
      assertEquals(Set.of(), lost, node);
    }
  }

  @Override
  public void close() throws Exception {
    try {
      searches.close();
    } finally {
      writes.close();
    }
  }
}
