package org.etfsr.integration;

import static org.etfsr.integration.TestIndex.fuzzy;
import static org.etfsr.integration.TestIndex.stock;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.etfsr.node.JsonClient.Reply;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Renaming {@code fuzzy} to {@code etfsr_fuzzy} finds the same documents in any kind of field. */
@ExtendWith(SharedNode.class)
class FieldTypesIT {
  private static final String MAPPINGS =
      """
      {'mappings': {
        'runtime': {'runtime': {'type': 'keyword'}},
        'properties': {
          'f': {'type': 'keyword'},
          'text': {'type': 'text'},
          'bare_text': {'type': 'text', 'index_options': 'docs', 'norms': false},
          'lowercase': {'type': 'keyword', 'normalizer': 'lowercase'},
          'doc_values': {'type': 'keyword', 'index': false, 'normalizer': 'lowercase'},
          'alias': {'type': 'alias', 'path': 'lowercase'},
          'flat': {'type': 'flattened'},
          'unsearchable': {'type': 'keyword', 'index': false, 'doc_values': false},
          'number': {'type': 'long'},
          'date': {'type': 'date'}}}}
      """;
  private static final String DOCUMENT =
      "{'index': {}}\n{'f': '$', 'text': '$', 'bare_text': '$', 'lowercase': '$',"
          + " 'doc_values': '$', 'runtime': '$', 'flat': {'key': '$'}}\n";

  private static TestIndex index;

  @BeforeAll
  static void fill(TestNode node) throws IOException {
    // OpenSearch has no runtime fields, so a plain keyword stands in for that one.
    index =
        node.createIndex(
            TestNode.HOST.isOpenSearch()
                ? MAPPINGS
                    .replace("'runtime': {'runtime': {'type': 'keyword'}},", "")
                    .replace(
                        "'flat': {'type': 'flattened'}",
                        "'runtime': {'type': 'keyword'}, 'flat': {'type': 'flat_object'}")
                : MAPPINGS);
    Random random = new Random(1);
    for (Stream<String> segment :
        List.of(
            Stream.of("mxxxxn", "mexxon", "melxon", "mellon", "12.5", "true"),
            Stream.generate(() -> word(random)).limit(300))) {
      String bulk = String.join("", segment.map(word -> DOCUMENT.replace("$", word)).toList());
      node.call("POST", "/" + index.name() + "/_bulk?refresh", bulk);
    }
  }

  private static String word(Random random) {
    int[] letters = random.ints(1 + random.nextInt(6), 0, 5).map("abBéÉ"::charAt).toArray();
    return new String(letters, 0, letters.length);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"f", "text", "bare_text", "lowercase", "doc_values", "alias", "flat", "runtime"})
  void findsWhatStockFinds(String field) throws IOException {
    Random random = new Random(field.hashCode());
    int found = 0;
    for (int i = 0; i < 25; i++) {
      String options =
          "'value': '%s', 'fuzziness': '%s', 'prefix_length': %s, 'transpositions': %s"
              .formatted(
                  word(random),
                  List.of("0", "1", "2", "AUTO", "AUTO:2,4").get(random.nextInt(5)),
                  random.nextInt(3),
                  random.nextBoolean());
      found += assertSameDocuments(fuzzy(field, options + ", 'max_expansions': 500"));
    }
    assertSameDocuments(fuzzy(field, "'value': '', 'fuzziness': 2"));
    assertTrue(found > 25, "the queries should find something to compare");
    assertEquals(3, index.hits(fuzzy(field, "'term': 'mellon', 'rewrite': 'top_terms_9'")).size());
  }

  @Test
  void takesNumbersAndBooleansAsValues() throws IOException {
    assertEquals(1, assertSameDocuments("{'etfsr_fuzzy': {'f': 12.70}}"));
    assertEquals(1, assertSameDocuments("{'etfsr_fuzzy': {'f': true}}"));
    assertEquals(2, assertSameDocuments(fuzzy("f", "'value': 'mellon', 'fuzziness': 1.9")));
  }

  @Test
  void anUnmappedFieldMatchesNothing() throws IOException {
    assertEquals(0, assertSameDocuments(fuzzy("unmapped", "'value': 'mellon'")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"f", "bare_text", "doc_values", "runtime"})
  void closerRanksFirst(String field) throws IOException {
    List<JsonNode> hits = index.hits(fuzzy(field, "'value': 'mellon'"));
    assertEquals(
        List.of("mellon", "melxon", "mexxon"), hits.stream().map(TestIndex::valueOf).toList());
    for (int edits = 0; edits < hits.size(); edits++) {
      double undiscounted = hits.get(edits).get("_score").asDouble() * (1 << edits);
      assertTrue(undiscounted >= 1 && undiscounted < 2, "all fields share one scale");
    }
  }

  @Test
  void docValuesTakeMoreEditsAndPrefixes() throws IOException {
    assertEquals(
        List.of("mellon", "melxon", "mexxon", "mxxxxn"),
        index.values(fuzzy("doc_values", "'value': 'MELLON', 'fuzziness': 4")));
    assertEquals(
        List.of("mellon", "melxon"),
        index.values(fuzzy("doc_values", "'value': 'mell', 'fuzziness': 1, 'prefix': true")));
  }

  @Test
  void saysWhatAFieldCannotDo() throws IOException {
    index.assertRefused(fuzzy("doc_values", "'value': 'a', 'relax': true"), "[relax] needs");
  }

  @Test
  @OnElasticsearch
  void saysWhatARuntimeFieldCannotDo() throws IOException {
    index.assertRefused(fuzzy("runtime", "'value': 'a', 'relax': true"), "[relax] needs");
    index.assertRefused(fuzzy("runtime", "'value': 'a', 'prefix': true"), "[prefix] needs");
    index.assertRefused(fuzzy("runtime", "'value': 'a', 'fuzziness': 3"), "[fuzziness] above 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"number", "date", "unsearchable", "_id"})
  void refusesTheFieldsThatStockRefuses(String field) throws IOException {
    assertEquals(400, assertSameOutcome(fuzzy(field, "'value': '12'")));
  }

  @Test
  void aKeyOfAFlattenedFieldFaresAsInStock() throws IOException {
    assertEquals(
        TestNode.HOST.isOpenSearch() ? 200 : 400,
        assertSameOutcome(fuzzy("flat.key", "'value': '12'")));
  }

  @Test
  void honoursAllowExpensiveQueries() throws IOException {
    index.node().set("search.allow_expensive_queries", false);
    for (String field : List.of("f", "text", "runtime")) {
      assertEquals(400, assertSameOutcome(fuzzy(field, "'value': 'mellon'")));
    }
    assertSameOutcome(fuzzy("doc_values", "'value': 'mellon'"));
    assertEquals(200, assertSameOutcome(fuzzy("unmapped", "'value': 'mellon'")));
  }

  /** Returns the status that both queries get. */
  private static int assertSameOutcome(String query) throws IOException {
    Reply expected = index.send("{'query': " + stock(query) + "}");
    Reply actual = index.send("{'query': " + query + "}");
    assertEquals(expected.status(), actual.status());
    assertEquals(expected.body().at("/error/root_cause"), actual.body().at("/error/root_cause"));
    return actual.status();
  }

  /** Returns how many documents both queries find. */
  private static int assertSameDocuments(String query) throws IOException {
    List<String> expected = ids(index.hits(stock(query)));
    assertEquals(expected, ids(index.hits(query)), query);
    return expected.size();
  }

  private static List<String> ids(List<JsonNode> hits) {
    return hits.stream()
        .map(hit -> TestIndex.valueOf(hit) + " " + hit.get("_id"))
        .sorted()
        .toList();
  }
}
