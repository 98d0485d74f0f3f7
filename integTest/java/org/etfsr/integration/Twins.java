package org.etfsr.integration;

import static java.util.Collections.nCopies;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Indices with the same visible documents, whose {@code group} is "shown". The first three also
 * have the same term statistics in each shard, so a restricted user must get the same replies from
 * them, scores included.
 *
 * @param base hides well paid blue boots and badly paid red boats
 * @param otherPay hides the same texts, but there the boats are well paid
 * @param otherPairs hides the same words, but there the boots are red and the boats blue
 * @param bare hides nothing
 */
record Twins(String base, String otherPay, String otherPairs, String bare) {
  /** A word that only hidden documents hold. */
  static final String SECRET = "zephyr";

  /** A filter that passes only hidden documents. */
  static final String WELL_PAID = "{'range': {'pay': {'gt': 100}}}";

  /** A filter that passes all visible documents, and the hidden ones that the other does not. */
  static final String BADLY_PAID = "{'range': {'pay': {'lt': 100}}}";

  private static final List<String> VISIBLE =
      List.of("red boat", "red boot", "blue bolt", "west zephir", "red bolt", "old boat");
  private static final int COPIES_OF_HIDDEN = 20;

  static Twins create(TestNode admin, int shards) throws IOException {
    return new Twins(
        index(admin, shards, hidden("blue boot", 500, "red boat", 5)),
        index(admin, shards, hidden("blue boot", 5, "red boat", 500)),
        index(admin, shards, hidden("red boot", 500, "blue boat", 5)),
        index(admin, shards, List.of()));
  }

  private static List<String> hidden(String boot, int bootPay, String boat, int boatPay) {
    List<String> documents = new ArrayList<>();
    documents.addAll(nCopies(COPIES_OF_HIDDEN, document(boot, "hidden", bootPay)));
    documents.addAll(nCopies(COPIES_OF_HIDDEN, document(boat, "hidden", boatPay)));
    documents.addAll(nCopies(COPIES_OF_HIDDEN, document("west " + SECRET, "hidden", 5)));
    return documents;
  }

  private static String document(String text, String group, int pay) {
    return "{'f': '%s', 'group': '%s', 'pay': %d}".formatted(text, group, pay);
  }

  /** The visible documents are dealt to the shards in turn, and each gets all the hidden ones. */
  private static String index(TestNode admin, int shards, List<String> hidden) throws IOException {
    TestIndex index =
        admin.createIndex(
            """
            {'settings': {'number_of_shards': %d, 'number_of_replicas': 0, 'refresh_interval': -1},
             'mappings': {'properties': {
               'f': {'type': 'text'}, 'group': {'type': 'keyword'}, 'pay': {'type': 'integer'}}}}
            """
                .formatted(shards));
    for (int shard = 0; shard < shards; shard++) {
      List<String> documents = new ArrayList<>(hidden);
      for (int i = shard; i < VISIBLE.size(); i += shards) {
        documents.add(document(VISIBLE.get(i), "shown", 10));
      }
      index.addDocuments(index.routingTo(shard), documents);
    }
    return index.name();
  }

  /**
   * No query lets the user tell the twin from the base. Some query lets the administrator, which
   * shows that the check can fail.
   */
  void assertOnlyAdminTellsApart(TestNode admin, TestNode user, String twin, String... queries)
      throws IOException {
    String shown = "'post_filter': {'term': {'group': 'shown'}}, ";
    boolean adminTells = false;
    for (String query : queries) {
      // The administrator goes first, and so leaves what was counted in any cache.
      adminTells |=
          !hits(admin, base, "", shown, query).equals(hits(admin, twin, "", shown, query));
      assertAlike(user, twin, query);
    }
    assertTrue(adminTells);
  }

  /** The user finds something, and gets the same hits, scores and explanations from both. */
  void assertAlike(TestNode user, String twin, String query) throws IOException {
    for (String parameters : List.of("", "?search_type=dfs_query_then_fetch")) {
      for (String explain : List.of("", "'explain': true, ")) {
        List<JsonNode> expected = hits(user, base, parameters, explain, query);
        assertFalse(expected.isEmpty(), query);
        assertEquals(expected, hits(user, twin, parameters, explain, query), query + parameters);
      }
    }
  }

  private static List<JsonNode> hits(
      TestNode user, String index, String parameters, String options, String query)
      throws IOException {
    JsonNode reply =
        new TestIndex(user, index).search(parameters, "{" + options + "'query': " + query + "}");
    List<JsonNode> hits = TestIndex.hitsOf(reply);
    hits.forEach(hit -> ((ObjectNode) hit).remove(List.of("_index", "_id", "_shard")));
    return hits;
  }

  /**
   * The user gets these hits, each with this report, whatever is hidden and also if nothing is.
   *
   * @param meant the reported text, or "" if the typed one must stand
   */
  void assertDecides(TestNode user, String query, String meant, String... values)
      throws IOException {
    String report = meant.isEmpty() ? "" : "[\"etfsr:" + meant + "\"]";
    for (String name : List.of(bare, base, otherPay, otherPairs)) {
      TestIndex index = new TestIndex(user, name);
      Catalogue.assertFinds(index, query, values);
      for (JsonNode hit : index.hits(query)) {
        assertEquals(report, hit.path("matched_queries").toString(), query);
      }
    }
  }

  /** The user gets the hits and the report that they would get if nothing were hidden. */
  void assertDecidesAsIfBare(TestNode user, String query) throws IOException {
    List<JsonNode> hits = new TestIndex(user, bare).hits(query);
    assertFalse(hits.isEmpty(), query);
    assertDecides(
        user,
        query,
        hits.getFirst().at("/matched_queries/0").asText().replace("etfsr:", ""),
        hits.stream().map(TestIndex::valueOf).toArray(String[]::new));
  }

  /** An {@code etfsr} query that reports, around a stock query on {@code f}. */
  static String wrapped(String kind, String text, String options) {
    String allWords = kind.contains("phrase") ? "" : ", 'operator': 'and'";
    return "{'etfsr': {'report': true, 'query': {'%s': {'f': {'query': '%s'%s}}}%s}}"
        .formatted(kind, text, allWords, options);
  }
}
