package org.etfsr.integration;

import static java.util.Collections.nCopies;
import static org.etfsr.integration.TestIndex.suggest;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedNode.class)
class CompletionIT {
  private static final String COMPLETION = "etfsr_completion";

  private static TestNode node;
  private static TestIndex index;

  @BeforeAll
  static void fill(TestNode sharedNode) throws IOException {
    node = sharedNode;
    index =
        node.createIndex(
            "{'settings': {'number_of_shards': 3, 'merge.policy.deletes_pct_allowed': 50},"
                + " 'mappings': {'properties': {'f': {'type': 'text',"
                + " 'fields': {'k': {'type': 'keyword'}}}}}}");
    index.addValues(nCopies(20, "old television"));
    index.addValues(nCopies(4, "Brass telescope"));
    index.addValues(index.routingTo(0), List.of("telegram", "velvet", "lantern", "çiçekler"));
    String id = index.hits("{'term': {'f': 'telegram'}}").getFirst().get("_id").asText();
    String path = "/" + index.name() + "/_doc/" + id + "?refresh&routing=" + index.routingTo(0);
    node.call("DELETE", path, "");
  }

  @Test
  void liveWordsAreRankedOnAllShardsCounts() throws IOException {
    JsonNode options = index.options(COMPLETION, "tele", "");
    assertEquals(List.of("television", "telescope"), options.findValuesAsText("text"));
    assertEquals(List.of("20", "4"), options.findValuesAsText("freq"));
    assertEquals(List.of("telescope"), index.offered(COMPLETION, "barss tle", ", 'size': 1"));
    assertEquals(List.of("telescope"), index.offered(COMPLETION, "brass ", ""));
    assertEquals(List.of(), index.offered(COMPLETION, "brass ", ", 'next_word': false"));
  }

  @Test
  void options() throws IOException {
    assertEquals(
        List.of("telescope"),
        index.offered(COMPLETION, "t", ", 'filter': {'term': {'f': 'brass'}}"));
    assertEquals(List.of("lantern"), index.offered(COMPLETION, "alnte", ""));
    for (String option :
        List.of("'fuzziness': 0", "'prefix_length': 1", "'transpositions': false")) {
      assertEquals(List.of(), index.offered(COMPLETION, "alnte", ", " + option), option);
    }
    assertEquals(List.of("çiçekler"), index.offered(COMPLETION, "cice", ", 'model': 'tr'"));
    index.assertRequestRefused(suggest(COMPLETION, "t", ", 'fuzziness': 7"), "fuzziness");
  }

  @OnShards
  void aCompletionLeadsToAHit(int shards) throws IOException {
    TestIndex shop = Catalogue.of(node, shards, "brass telescope", "cordless telephone");
    shop.addValues(nCopies(3, "brass telescope"));
    shop.addValues(nCopies(24, "cordless telephone"));
    assertEquals(List.of("telescope"), shop.offered(COMPLETION, "brass tele", ""));
    assertEquals(List.of("telescope"), shop.offered(COMPLETION, "brsas tele", ""));
    assertEquals(List.of("telephone", "telescope"), shop.offered(COMPLETION, "xqzvw tele", ""));
  }

  @OnShards
  void aSpaceBringsTheNextWords(int shards) throws IOException {
    TestIndex shop = Catalogue.of(node, shards, "brass hook", "brass hook", "steel sink");
    shop.addValues(nCopies(6, "brass lantern"));
    shop.addValues(nCopies(11, "steel sink"));
    assertEquals(List.of("lantern", "hook"), shop.offered(COMPLETION, "brass ", ""));
    String hooks = ", 'filter': {'term': {'f': 'hook'}}";
    assertEquals(List.of("hook"), shop.offered(COMPLETION, "brass ", hooks));
    shop.assertRequestRefused(suggest(COMPLETION, "brass ", ", 'next_word': 'x'"), "next_word");
  }

  @Test
  void keywordsAreCompletedWhole() throws IOException {
    String request = suggest(COMPLETION, "Brsas te", "").replace("'f'", "'f.k'");
    JsonNode options = index.search(request).at("/suggest/s/0/options");
    assertEquals(List.of("Brass telescope"), options.findValuesAsText("text"));
  }
}
