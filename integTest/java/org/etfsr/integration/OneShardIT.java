package org.etfsr.integration;

import static org.etfsr.integration.Catalogue.allWords;
import static org.etfsr.integration.Wrapped.all;
import static org.etfsr.integration.Wrapped.etfsr;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A request's only shard decides a text by itself, where that is safe. */
@ExtendWith(SharedNode.class)
class OneShardIT {
  private static final String TYPED = all("brsas lantren");

  /** The searches that the shard runs for one request, which must get its correction. */
  private static long searchesFor(TestIndex index, String query, String options, TestNode node)
      throws IOException {
    String stats = "/" + index.name() + "/_stats/search";
    String total = "/_all/total/search/query_total";
    long before = node.call("GET", stats, "").at(total).asLong();
    JsonNode reply = index.search("{'query': " + query + options + "}");
    assertEquals(List.of("brass lantern"), Wrapped.reported(reply.at("/hits/hits/0")), query);
    return node.call("GET", stats, "").at(total).asLong() - before;
  }

  @Test
  void itNeedsNoRound(TestNode node) throws IOException {
    TestIndex index = Catalogue.of(node, 1, "brass lantern", "brass hook");
    String likely = allWords("brsas lantren", ", 'typos': 'likely', 'report': true");
    for (String query :
        List.of(etfsr(TYPED), etfsr("{'bool': {'should': " + TYPED + "}}"), likely)) {
      assertEquals(1, searchesFor(index, query, "", node), query);
    }
  }

  @Test
  void aDecisionThatMayHaveToBeStoppedTakesOne(TestNode node) throws IOException {
    TestIndex index = Catalogue.of(node, 1, "brass lantern", "brass hook");
    String filtered = "{'bool': {'must': " + TYPED + ", 'filter': {'exists': {'field': 'f'}}}}";
    assertEquals(2, searchesFor(index, etfsr(TYPED), ", 'timeout': '1m'", node));
    assertEquals(2, searchesFor(index, etfsr(TYPED, ", 'fuzziness': 3"), "", node));
    assertEquals(2, searchesFor(index, etfsr(filtered), "", node));
  }

  @Test
  void anAliasFilterStillJudges(TestNode node) throws IOException {
    TestIndex index =
        Catalogue.of(node, 1, "{'f': 'boot', 'tag': 'shoes'}", "{'f': 'boat', 'tag': 'toys'}");
    node.call(
        "PUT", "/" + index.name() + "/_alias/only-toys", "{'filter': {'term': {'tag': 'toys'}}}");
    assertEquals(List.of("boat"), new TestIndex(node, "only-toys").values(etfsr(all("boot"))));
  }
}
