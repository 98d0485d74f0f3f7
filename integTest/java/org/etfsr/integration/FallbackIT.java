package org.etfsr.integration;

import static java.util.Collections.nCopies;
import static org.etfsr.integration.Catalogue.allWords;
import static org.etfsr.integration.Catalogue.assertFinds;
import static org.etfsr.integration.Catalogue.assertFoundWhileTyping;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.etfsr.node.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code typos: fallback}. On several shards, the boot and the boat lie apart. */
@ExtendWith(SharedNode.class)
class FallbackIT {
  private static final String FALLBACK = ", 'typos': 'fallback'";
  private static final String BOOT = "{'f': 'boot', 'tag': 'shoes', 'price': 90}";
  private static final String BOAT = "{'f': 'boat', 'tag': 'toys', 'price': 5}";
  private static final String TOYS = "{'term': {'tag': 'toys'}}";
  private static final String QUERY = allWords("boot", FALLBACK);
  private static final String REQUEST = "{'query': " + QUERY + "}";

  private static String within(String filter) {
    return "{'bool': {'must': %s, 'filter': %s}}"
        .formatted(allWords("boot", FALLBACK + ", 'filter': " + filter), filter);
  }

  private static void assertSortedAndCounted(
      TestIndex index, String query, List<String> values, List<String> tags) throws IOException {
    JsonNode reply =
        index.search(
            "{'query': "
                + query
                + ", 'sort': 'price', 'aggs': {'a': {'terms': {'field': 'tag'}}}}");
    assertEquals(values, reply.findValuesAsText("f"), query);
    assertEquals(tags, reply.get("aggregations").findValuesAsText("key"), query);
  }

  @OnShards
  void aSortAndAFacetSeeOneDecision(int shards, TestNode node) throws IOException {
    TestIndex index = Catalogue.of(node, shards, BOOT, BOAT);
    assertSortedAndCounted(index, QUERY, List.of("boot"), List.of("shoes"));
    assertSortedAndCounted(index, within(TOYS), List.of("boat"), List.of("toys"));
    assertSortedAndCounted(
        index, allWords("boit", FALLBACK), List.of("boat", "boot"), List.of("shoes", "toys"));
  }

  @OnShards
  void theFilterDecidesButHidesNothing(int shards, TestNode node) throws IOException {
    TestIndex index = Catalogue.of(node, shards, BOOT, BOAT);
    assertFinds(index, allWords("boot", FALLBACK + ", 'filter': " + TOYS), "boot", "boat");
    assertFinds(index, within("{'range': {'price': {'gt': 1}}}"), "boot");
  }

  @OnShards
  void theFilterMayLookUpItsTerms(int shards, TestNode node) throws IOException {
    TestIndex index = Catalogue.of(node, shards, BOOT, BOAT);
    String lists = node.createIndex("{}").name();
    node.call("PUT", "/" + lists + "/_doc/1", "{'few': ['toys'], 'all': ['toys', 'shoes']}");
    String lookup = "{'terms': {'tag': {'index': '" + lists + "', 'id': '1', 'path': '%s'}}}";
    assertFinds(index, within(lookup.formatted("few")), "boat");
    assertFinds(index, within(lookup.formatted("all")), "boot");
    String facet = "{'aggs': {'a': {'filter': " + within(lookup.formatted("all")) + "}}}";
    assertEquals(1, index.search(facet).at("/aggregations/a/doc_count").asInt());
    String many = String.join(", ", nCopies(20, within(lookup.formatted("all"))));
    assertFinds(index, "{'bool': {'should': [" + many + "]}}", "boot");
  }

  @OnShards
  void anUnfinishedWordCountsAsTyped(int shards, TestNode node) throws IOException {
    TestIndex index = Catalogue.of(node, shards, "red boots", "red boats");
    String query = allWords("%s", FALLBACK + ", 'prefix': true");
    assertFinds(index, query.formatted("red bo"), "red boots", "red boats");
    assertFinds(index, query.formatted("red boot"), "red boots");
    assertFinds(index, query.formatted("red boit"), "red boots", "red boats");
    assertFoundWhileTyping(index, query, "red botos", "red boots");
  }

  @OnShards
  void anAliasDecidesWithinItsFilter(int shards, TestNode node) throws IOException {
    TestIndex index = Catalogue.of(node, shards, BOOT, BOAT);
    String alias = index.name() + "-toys";
    node.call("PUT", "/" + index.name() + "/_alias/" + alias, "{'filter': " + TOYS + "}");
    assertFinds(new TestIndex(node, alias), QUERY, "boat");
    assertFinds(new TestIndex(node, alias + "*"), QUERY, "boat");
    assertFinds(index, QUERY, "boot");
  }

  @Test
  void justTheRequestsIndicesDecide(TestNode node) throws IOException {
    node.deleteIndices();
    String boots = Catalogue.of(node, 1, BOOT).name();
    String boats = Catalogue.of(node, 1, BOAT).name();
    String unmapped = node.createIndex("{}").name();
    assertFinds(new TestIndex(node, boats + "," + boots + "," + unmapped), QUERY, "boot");
    assertFinds(new TestIndex(node, boats + ",absent*"), QUERY, "boat");
    assertFinds(new TestIndex(node, "test*,-" + boots), QUERY, "boat");
    assertFinds(new TestIndex(node, "absent*"), QUERY);
    assertEquals(List.of("boot"), node.call("POST", "/_search", REQUEST).findValuesAsText("f"));
    JsonNode lenient =
        new TestIndex(node, boats + ",absent").search("?ignore_unavailable=true", REQUEST);
    assertEquals(List.of("boat"), lenient.findValuesAsText("f"));
    assertEquals(404, new TestIndex(node, "absent").send(REQUEST).status());
  }

  @OnShards
  void nestedDocumentsDecideForANestedQuery(int shards, TestNode node) throws IOException {
    TestIndex index =
        Catalogue.of(
            node,
            shards,
            "{'f': 'walker', 'parts': [{'name': 'boot', 'tag': 'shoes'}, {'tag': 'toys'}]}",
            "{'f': 'sailor', 'parts': {'name': 'boat', 'tag': 'toys'}}");
    String nested = "{'nested': {'path': 'parts', 'inner_hits': {}, 'query': %s}}";
    String query = nested.formatted(allWords("'parts.name'", "%s", FALLBACK + "%s"));
    assertFinds(index, query.formatted("boot", ""), "walker");
    assertFinds(index, query.formatted("boit", ""), "walker", "sailor");
    String toys = ", 'filter': {'term': {'parts.tag': 'toys'}}";
    assertFinds(index, query.formatted("boot", toys), "walker", "sailor");
    assertFinds(index, query.formatted("boat", toys), "sailor");
  }

  @OnShards
  void nestedDocumentsDoNotDecideForTheirParents(int shards, TestNode node) throws IOException {
    TestIndex index = Catalogue.of(node, shards, "{'f': 'kit', 'parts': {'name': 'boot'}}", BOAT);
    assertFinds(index, allWords("'*'", "boot", FALLBACK), "boat");
    assertFinds(index, allWords("", "boot", FALLBACK), "boat");
  }

  @OnShards
  void otherRoutesDecideAlike(int shards, TestNode node) throws IOException {
    TestIndex index = Catalogue.of(node, shards, BOOT, BOAT);
    String path = "/" + index.name();
    // OpenSearch 2 tells a query its indices only in a search, so elsewhere the boat's shard
    // decides alone.
    boolean alone = TestNode.HOST == Host.OS2 && shards > 1;
    assertEquals(1, node.call("POST", path + "/_count", REQUEST).get("count").asInt());
    String two = "{}\n" + REQUEST + "\n{}\n{'query': " + within(TOYS) + "}\n";
    assertEquals(
        List.of("boot", "boat"), node.call("POST", path + "/_msearch", two).findValuesAsText("f"));
    for (JsonNode hit : index.hits("{'match_all': {}}")) {
      String explain =
          path
              + "/_explain/"
              + hit.get("_id").asText()
              + "?routing="
              + hit.get("_routing").asText();
      boolean matched = node.call("POST", explain, REQUEST).get("matched").asBoolean();

      assertEquals(alone || TestIndex.valueOf(hit).equals("boot"), matched, hit::toString);
    }
    JsonNode valid = node.call("POST", path + "/_validate/query?rewrite&all_shards", REQUEST);
    assertTrue(valid.get("valid").asBoolean(), valid::toString);
    assertTrue(valid.toString().contains("boot"), valid::toString);
    assertEquals(alone, valid.toString().contains("boat"), valid::toString);
  }

  /** The boat's shard does not change, so only the request's key can keep its old reply out. */
  @OnShards
  void theRequestCacheFollowsTheDecision(int shards, TestNode node) throws IOException {
    TestIndex index = Catalogue.of(node, shards, BOAT);
    for (int i = 0; i < 2; i++) {
      assertEquals(
          List.of("boat"), index.search("?request_cache=true", REQUEST).findValuesAsText("f"));
    }
    JsonNode stats = node.call("GET", "/" + index.name() + "/_stats/request_cache", "");
    assertTrue(stats.findValue("hit_count").asInt() > 0, stats::toString);
    index.addDocuments(index.routingTo(shards - 1), List.of(BOOT));
    assertEquals(
        List.of("boot"), index.search("?request_cache=true", REQUEST).findValuesAsText("f"));
  }

  @OnShards
  void everyPageOfAPointInTimeDecidesAlike(int shards, TestNode node) throws IOException {
    TestIndex index =
        Catalogue.of(node, shards, BOAT, "{'f': 'bolt', 'price': 6}", "{'f': 'boom', 'price': 7}");
    String id = node.openPointInTime(index.name());
    String page = "{'pit': {'id': '%s'}, 'size': 1, 'sort': 'price', 'query': %s%s}";
    List<String> found = new ArrayList<>();
    String after = "";
    for (int i = 0; i < 3; i++) {
      JsonNode reply = node.call("POST", "/_search", page.formatted(id, QUERY, after));
      found.addAll(reply.findValuesAsText("f"));
      after = ", 'search_after': " + reply.findValue("sort");
      index.addDocuments(index.routingTo(i % shards), List.of(BOOT));
    }
    node.closePointInTime(id);
    assertEquals(List.of("boat", "bolt", "boom"), found);
    assertFinds(index, QUERY, "boot", "boot", "boot");
  }

  @OnShards
  void aNamedClauseTellsWhetherTyposWereForgiven(int shards, TestNode node) throws IOException {
    TestIndex index = Catalogue.of(node, shards, BOOT, BOAT);
    String query =
        "{'bool': {'must': %s, 'should': %s}}"
            .formatted(
                allWords("%1$s", FALLBACK),
                allWords("%1$s", ", 'typos': 'never', '_name': 'as_typed', 'boost': 0"));
    List<JsonNode> right = index.hits(query.formatted("boot"));
    assertEquals(
        List.of("as_typed"),
        right.stream().map(it -> it.at("/matched_queries/0").asText()).toList());
    List<JsonNode> mistyped = index.hits(query.formatted("boit"));
    assertEquals(
        List.of(false, false), mistyped.stream().map(it -> it.has("matched_queries")).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"boot", "boit"})
  void theNameAndTheBoostAreKept(String text, TestNode node) throws IOException {
    TestIndex index = Catalogue.of(node, 2, BOOT);
    String options = FALLBACK + ", 'filter': {'bool': {}}";
    JsonNode plain = index.hits(allWords(text, options)).getFirst();
    JsonNode hit = index.hits(allWords(text, options + ", '_name': 'n', 'boost': 3")).getFirst();
    assertEquals(3 * plain.get("_score").asDouble(), hit.get("_score").asDouble(), 1e-3);
    assertEquals("[\"n\"]", hit.get("matched_queries").toString());
  }
}
