package org.etfsr.integration;

import static org.etfsr.integration.Catalogue.assertFinds;
import static org.etfsr.integration.TestIndex.hitsOf;
import static org.etfsr.integration.Wrapped.all;
import static org.etfsr.integration.Wrapped.etfsr;
import static org.etfsr.integration.Wrapped.meant;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The options and limits of the {@code etfsr} query, and its place in the host's requests. */
@ExtendWith(SharedNode.class)
class EtfsrQueryIT {
  private static final String TYPED = all("brsas lantren");
  private static final String QUERY = etfsr(TYPED);
  private static final String MEANT = all("brass lantern");
  private static final String[] LANTERNS = {"brass lantern", "old brass lantern"};
  private static final String TOYS = "{'term': {'tag': 'toys'}}";

  private static TestNode node;
  private static TestIndex shop;

  @BeforeAll
  static void fill(TestNode shared) throws IOException {
    node = shared;
    shop =
        Catalogue.of(
            node,
            3,
            "{'f': 'brass lantern', 'tag': 'lamps', 'price': 9, 'brand': 'harbor'}",
            "{'f': 'old brass lantern', 'tag': 'antiques', 'price': 5}",
            "{'f': 'brass telescope', 'tag': 'antiques', 'price': 1}",
            "{'f': 'boot', 'tag': 'shoes', 'parts': [{'name': 'sole', 'tag': 'x'}, {'name': 'lace', 'tag': 'y'}]}",
            "{'f': 'boat', 'tag': 'toys', 'parts': [{'name': 'pole', 'tag': 'x'}, {'name': 'mole', 'tag': 'y'}]}",
            "{'f': 'grass mat', 'brand': 'lantana'}");
  }

  private static String request(String query) {
    return "{'query': " + query + "}";
  }

  private static String filtered(String query, String filter) {
    return "{'bool': {'must': " + query + ", 'filter': " + filter + "}}";
  }

  private static String nested(String query, String options) {
    return "{'nested': {'path': 'parts', 'query': " + query + options + "}}";
  }

  private static String anyOf(Stream<String> queries) {
    return "{'bool': {'should': " + queries.toList() + "}}";
  }

  private static void assertMeant(String query, String... texts) throws IOException {
    assertEquals(List.of(texts), meant(shop, query), query);
  }

  private static void assertSameHits(String bare, String wrapped) throws IOException {
    assertFalse(scores(bare).isEmpty(), bare);
    assertEquals(scores(bare), scores(wrapped), wrapped);
  }

  private static Map<String, Double> scores(String query) throws IOException {
    return shop.hits(query).stream()
        .collect(Collectors.toMap(TestIndex::valueOf, it -> it.get("_score").asDouble()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'colour': 1                | colour
          'fuzziness': 99            | fuzziness
          'fuzziness': 'some'        | fuzziness
          'model': 'absent'          | absent
          'model': '../en'           | model
          'report': 'perhaps'        | report
          'fields': ['f^much']       | fields
          'fields': {'f': 1}         | fields
          'exact_words': {'a': 1}    | exact_words
          'filter': {'no_such': {}}  | no_such
          'filter': 'toys'           | filter
          'boost': -1                | boost
          """)
  void aBadOptionIsNamed(String option, String name) throws IOException {
    shop.assertRefused("{'etfsr': {'query': " + TYPED + ", " + option + "}}", name);
  }

  @Test
  void limitsAreRefused() throws IOException {
    shop.assertRefused("{'etfsr': {}}", "query");
    shop.assertRefused(Catalogue.allWords("boot", ", 'report': true"), "report");
    String deep = TYPED;
    for (int level = 1; level < 30; level++) {
      deep = "{'dis_max': {'queries': [" + deep + "]}}";
    }
    // Elasticsearch has the same limit, and applies it first.
    String limit = TestNode.HOST.isOpenSearch() ? "30 levels" : "max_nested_depth";
    shop.assertRefused(etfsr("{'dis_max': {'queries': [" + deep + "]}}"), limit);
    shop.search(request(etfsr(anyOf(IntStream.range(0, 64).mapToObj(it -> all("bot " + it))))));
    shop.assertRefused(etfsr(anyOf(IntStream.range(0, 65).mapToObj(it -> all("bot " + it)))), "64");
    assertFinds(
        shop,
        etfsr(anyOf(Collections.nCopies(1024, all("telescpoe")).stream())),
        "brass telescope");
    shop.assertRefused(etfsr(anyOf(Collections.nCopies(1025, TYPED).stream())), "1024");
    shop.search(request(etfsr(all("boot" + " ".repeat(65_532)))));
    shop.assertRefused(etfsr(all("boot" + " ".repeat(65_533))), "65536");
    String words =
        IntStream.range(0, 10_000)
            .mapToObj(it -> Integer.toString(it, 36))
            .collect(Collectors.joining(" "));
    shop.assertRefused(etfsr(all(words)), "1024 words");
  }

  @Test
  void theOptionsSteerTheDecision() throws IOException {
    assertMeant(QUERY, "brass lantern");
    assertMeant(etfsr(MEANT));
    assertMeant("{'etfsr': {'query': " + TYPED + "}}");
    assertMeant(etfsr(TYPED, ", 'fuzziness': 0"));
    assertMeant(etfsr(TYPED, ", 'exact_words': ['Brsas']"), "brsas lantern");
    assertMeant(etfsr(all("lantena"), ", 'fields': ['brand']"), "lantana");
    assertMeant(etfsr(all("lantena"), ", 'fields': ['f']"), "lantern");
    assertMeant(Catalogue.allWords("brsas", ", 'typos': 'likely', 'report': true"), "brass");
  }

  @Test
  void aClausesFuzzinessIsTheBudgetAndDoesNotRun() throws IOException {
    assertSameHits(all("brass"), etfsr(all("f", "brass", ", 'fuzziness': 2")));
    assertSameHits(all("telescope"), etfsr(all("f", "tilascope", ", 'fuzziness': 2")));
    assertFinds(shop, etfsr(all("f", "tilascope", ", 'fuzziness': 1")));
    assertMeant(etfsr(all("f", "brsas", ", 'fuzziness': 0")));
    assertMeant(etfsr("{'query_string': {'query': 'f:brsas', 'fuzziness': 0}}"), "f:brass");
    for (String name : List.of("query_string", "simple_query_string")) {
      String fuzzy = "{'" + name + "': {'query': 'brass~1', 'fields': ['f']}}";
      assertSameHits(fuzzy, etfsr(fuzzy));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          query_string; brsas AND lantren; brass AND lantern
          query_string; (lantren OR telescpoe) AND NOT grsas; (lantern OR telescope) AND NOT grsas
          query_string; +brsas -lantren !telescpoe; +brass -lantren !telescpoe
          query_string; brand:harbro f:(brsas lantren)^2; brand:harbor f:(brass lantern)^2
          query_string; brsas lantr* te?escpoe /lantren/; brass lantr* te?escpoe /lantren/
          query_string; brsas tag:[lmaps TO tosy] price:>=5; brass tag:[lmaps TO tosy] price:>=5
          query_string; brsas lantren~1 _exists_:brnad; brass lantren~1 _exists_:brnad
          query_string; \\"brsas lantren\\"~2; "brass lantern"~2
          query_string; brsas -(lantren telescpoe); brass -(lantren telescpoe)
          query_string; oldbrass AND lantern; (old brass) AND lantern
          simple_query_string; brsas + (lantren | telescpoe); brass + (lantern | telescope)
          simple_query_string; brsas -lantren telescp* grsas~1; brass -lantren telescp* grsas~1
          simple_query_string; \\"brsas lantren\\" -\\"grsas mat\\"; "brass lantern" -"grsas mat"
          """)
  void onlyTheWordsOfASyntaxChange(String name, String typed, String text) throws IOException {
    String clause = "{'" + name + "': {'query': '%s', 'fields': ['f']}}";
    assertMeant(etfsr(clause.formatted(typed)), text);
    assertSameHits(clause.formatted(text.replace("\"", "\\\"")), etfsr(clause.formatted(typed)));
  }

  @Test
  void whatFiltersOrExcludesStaysAsTyped() throws IOException {
    String without = "{'bool': {'must': %s, 'must_not': " + all("lantren") + "}}";
    assertSameHits(without.formatted(all("brass")), etfsr(without.formatted(all("brsas"))));
    assertFinds(shop, etfsr(filtered(all("brass"), all("lantren"))));
    assertFinds(shop, etfsr("{'constant_score': {'filter': " + TYPED + "}}"));
    assertFinds(shop, etfsr("{'term': {'f': 'lantren'}}"));
  }

  @Test
  void oneTextIsDecidedOnce() throws IOException {
    for (String text : List.of("lantena", " lantena")) {
      String simple = "{'simple_query_string': {'query': '" + text + "', 'fields': ['brand']}}";
      assertEquals(1, meant(shop, etfsr(anyOf(Stream.of(all(text), simple)))).size(), text);
    }
  }

  @Test
  void theLastWordOfAPrefixQueryBecomesAPrefix() throws IOException {
    for (String name : List.of("match_phrase_prefix", "match_bool_prefix")) {
      String clause = "{'" + name + "': {'f': '%s'}}";
      assertMeant(etfsr(clause.formatted("brass teles")));
      assertMeant(etfsr(clause.formatted("brsas tel")), "brass tel");
      assertEquals(
          "brass telescope", shop.values(etfsr(clause.formatted("brass tleesc"))).getFirst());
    }
  }

  @Test
  void aSpaceEndsTheLastWordWhereStockEndsIt() throws IOException {
    assertMeant(etfsr("{'match_phrase_prefix': {'f': 'brass lanter '}}"));
    assertMeant(etfsr("{'match_bool_prefix': {'f': 'brass lanter '}}"), "brass lantern ");
  }

  @OnShards
  void aDocumentWithTheTypoIsFoundWithoutScore(int shards) throws IOException {
    TestIndex index = Catalogue.of(node, shards, "gcfi outlet");
    index.addValues(Collections.nCopies(200, "gfci outlet"));
    List<JsonNode> hits = index.hits(etfsr(all("gcfi outlet")));
    assertEquals(201, hits.size());
    assertEquals("gcfi outlet", TestIndex.valueOf(hits.getLast()));
    assertEquals(0, hits.getLast().get("_score").asDouble());
    assertEquals(List.of("gfci outlet"), Wrapped.reported(hits.getLast()));
  }

  @Test
  void filtersJudge() throws IOException {
    assertFinds(shop, etfsr(all("boot")), "boot");
    assertFinds(shop, etfsr(filtered(all("boot"), TOYS)), "boat");
    assertFinds(shop, etfsr(filtered(anyOf(Stream.of(all("boot"))), TOYS)), "boat");
    assertFinds(shop, etfsr(all("boot"), ", 'filter': " + TOYS), "boat", "boot");
    assertMeant(etfsr(filtered(all("boot"), TOYS), ", 'filter': {'match_all': {}}"));
    node.call("PUT", "/" + shop.name() + "/_alias/toys", "{'filter': " + TOYS + "}");
    assertFinds(new TestIndex(node, "toys"), etfsr(all("boot")), "boat");
  }

  @Test
  void aTermsLookupPassesThroughAndJudges() throws IOException {
    node.call("PUT", "/test-lists/_doc/1?refresh", "{'tags': ['toys']}");
    String lookup = "{'terms': {'tag': {'index': 'test-lists', 'id': '1', 'path': 'tags'}}}";
    assertFinds(shop, etfsr(filtered(all("boot"), lookup)), "boat");
    assertMeant(etfsr(all("boot"), ", 'filter': " + lookup), "boat");
    assertSameHits(anyOf(Stream.of(MEANT, lookup)), etfsr(anyOf(Stream.of(TYPED, lookup))));
  }

  @Test
  @OnElasticsearch
  void knnPassesThrough() throws IOException {
    TestIndex index =
        node.createIndex(
            "{'mappings': {'properties': {'v': {'type': 'dense_vector', 'dims': 2}}}}");
    index.addDocuments("", List.of("{'f': 'brass lantern'}", "{'f': 'lamp', 'v': [1, 0]}"));
    String knn = "{'knn': {'field': 'v', 'query_vector': [1, 0], 'k': 1}}";
    assertFinds(index, etfsr(anyOf(Stream.of(TYPED, knn))), "brass lantern", "lamp");
    assertFinds(index, etfsr(filtered(all("lmap"), knn)), "lamp");
  }

  @Test
  void nestedTextsAreJudgedByTheFiltersOfEachLevel() throws IOException {
    String sole = all("parts.name", "sole", "");
    String second = filtered(sole, "{'term': {'parts.tag': 'y'}}");
    assertAll(
        () -> assertFinds(shop, etfsr(nested(all("parts.name", "lcae", ""), "")), "boot"),
        () -> assertFinds(shop, nested(etfsr(all("parts.name", "lcae", "")), ""), "boot"),
        () -> assertFinds(shop, etfsr(filtered(nested(sole, ""), TOYS)), "boat"),
        () -> assertMeant(etfsr(nested(second, "")), "mole"),
        () -> assertMeant(etfsr(filtered(nested(second, ""), TOYS)), "mole"),
        () ->
            assertFinds(
                shop,
                etfsr(filtered(all("boot"), nested(all("parts.name", "pole", ""), ""))),
                "boat"));
  }

  @Test
  void innerHitsPassThrough() throws IOException {
    String options = ", 'inner_hits': {'highlight': {'fields': {'parts.name': {}}}}";
    for (String query :
        List.of(
            etfsr(nested(all("parts.name", "lcae", ""), options)),
            nested(etfsr(all("parts.name", "lcae", "")), options))) {
      JsonNode inner = shop.hits(query).getFirst().at("/inner_hits/parts/hits/hits/0");
      assertEquals("<em>lace</em>", inner.at("/highlight/parts.name/0").asText(), query);
    }
  }

  @Test
  void theWrapperTakesABoostAndAName() throws IOException {
    String query =
        etfsr(all("f", "brsas lantren", ", '_name': 'inner'"), ", 'boost': 2, '_name': 'outer'");
    assertSameHits(all("f", "brass lantern", ", 'boost': 2"), query);
    assertEquals(
        List.of("etfsr:brass lantern", "inner", "outer"),
        Wrapped.names(shop.hits(query).getFirst()));
    assertSameHits(MEANT, etfsr(QUERY));
    assertSameHits(
        all("f", "brass", ", 'boost': 6"),
        etfsr(all("f", "brass", ", 'boost': 3"), ", 'boost': 2"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"unified", "plain"})
  void theMeantWordsAreHighlighted(String highlighter) throws IOException {
    assertEquals("[old] brass [lantern]", shop.marked(highlighter, etfsr(all("old lantren"))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"query_then_fetch", "dfs_query_then_fetch"})
  void totalsFacetsAndSortsAreThoseOfTheMeantQuery(String type) throws IOException {
    String request =
        "{'query': %s, 'sort': 'price', 'track_scores': true, 'aggs': {'tags': {'terms': {'field': 'tag'}},"
            + " 'all': {'global': {}, 'aggs': {'found': {'filter': %1$s}}}}, 'post_filter': %1$s}";
    JsonNode bare = shop.search("?search_type=" + type, request.formatted(MEANT));
    JsonNode wrapped =
        shop.search("?search_type=" + type, request.formatted("{'etfsr': " + request(TYPED) + "}"));
    assertEquals(bare.get("hits"), wrapped.get("hits"));
    assertEquals(bare.at("/aggregations/tags"), wrapped.at("/aggregations/tags"));
    assertEquals(2, wrapped.at("/aggregations/all/found/doc_count").asInt());
  }

  @Test
  void countMsearchScrollAndPointInTime() throws IOException {
    String path = "/" + shop.name();
    assertEquals(2, node.call("POST", path + "/_count", request(QUERY)).get("count").asInt());
    String two =
        "{}\n" + request(etfsr(all("baot"))) + "\n{}\n" + request(etfsr(all("grsas mat"))) + "\n";
    assertEquals(
        List.of("boat", "grass mat"),
        node.call("POST", path + "/_msearch", two).findValuesAsText("f"));
    JsonNode first = shop.search("?scroll=1m&size=1&sort=price:desc", request(QUERY));
    String scroll = "{'scroll_id': '" + first.get("_scroll_id").asText() + "'}";
    JsonNode second = hitsOf(node.call("POST", "/_search/scroll", scroll)).getFirst();
    assertEquals("old brass lantern", TestIndex.valueOf(second));
    assertEquals(List.of("brass lantern"), Wrapped.reported(second));
    TestIndex growing = Catalogue.of(node, 2, "boat");
    String id = node.openPointInTime(growing.name());
    growing.addValues(List.of("boot"));
    String then = "{'pit': {'id': '%s'}, 'query': %s}".formatted(id, etfsr(all("boot")));
    assertEquals(List.of("boat"), node.call("POST", "/_search", then).findValuesAsText("f"));
    node.closePointInTime(id);
  }

  @Test
  void explainValidateAndProfile() throws IOException {
    JsonNode hit = shop.hits(QUERY).getFirst();
    String path =
        "/%s/_explain/%s?routing=%s"
            .formatted(shop.name(), hit.get("_id").asText(), hit.get("_routing").asText());
    assertEquals(node.call("POST", path, request(MEANT)), node.call("POST", path, request(QUERY)));
    String validate = "/" + shop.name() + "/_validate/query?rewrite&all_shards";
    JsonNode valid = node.call("POST", validate, request(QUERY));
    assertTrue(
        valid.get("valid").asBoolean() && valid.toString().contains("f:lantern"), valid::toString);
    assertFalse(node.call("POST", validate, request("{'etfsr': {}}")).get("valid").asBoolean());
    assertEquals(
        2,
        hitsOf(shop.search("{'profile': true, 'explain': true, 'query': " + QUERY + "}")).size());
  }

  @Test
  void indicesWithDifferentMappingsShareOneDecision() throws IOException {
    List<String> names =
        List.of(
            shop.name(),
            Analyzers.of(node, "stemmed", "brass lanterns").name(),
            node.indexOf("keyword", List.of("brass lantern")).name(),
            node.createIndex("{}").name());
    TestIndex all = new TestIndex(node, String.join(",", names));
    assertFinds(all, QUERY, LANTERNS[0], LANTERNS[1], "brass lanterns", "brass lantern");
    assertTrue(
        all.hits(QUERY).stream()
            .allMatch(it -> Wrapped.reported(it).equals(List.of("brass lantern"))));
    assertFinds(new TestIndex(node, "test-absent*"), QUERY);
  }

  @Test
  void fieldsWithoutWordsAreSearchedAsInStock() throws IOException {
    assertSameHits(all("price", "9", ""), etfsr("{'match': {'price': 9}}"));
    assertSameHits(all("price", "9", ""), etfsr(all("price", "9", "")));
    assertFinds(shop, etfsr("{'multi_match': {'query': 'telescpoe'}}"), "brass telescope");
    assertFinds(shop, etfsr(all("absent", "boot", "")));
  }
}
