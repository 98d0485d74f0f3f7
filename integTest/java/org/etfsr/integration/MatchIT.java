package org.etfsr.integration;

import static org.etfsr.integration.TestIndex.match;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(SharedNode.class)
class MatchIT {
  @ParameterizedTest
  @EnumSource
  void typosInEveryType(WalkPath path, TestNode node) throws IOException {
    List<String> texts =
        List.of(
            "silver knife",
            "knife silver",
            "brass telescope",
            "parcel ab1204",
            "parcel ab1205",
            "tea pot",
            "raincoat");
    TestIndex index = node.indexOf("text", texts).on(path);
    String and = ", 'operator': 'and'";
    assertEquals(
        List.of("silver knife"), index.values(match("sliver knief", ", 'type': 'phrase'")));
    assertEquals(
        texts.subList(0, 2), index.values(match("sliver knief", ", 'type': 'phrase', 'slop': 2")));
    assertEquals(
        List.of("brass telescope"),
        index.values(match("brsas telsec", and + ", 'type': 'bool_prefix'")));
    assertEquals(
        List.of("brass telescope"),
        index.values(match("brsas telsec", ", 'type': 'phrase_prefix'")));
    assertEquals(List.of("parcel ab1204"), index.values(match("parsel ab1204", and)));
    assertEquals(List.of("tea pot"), index.values(match("teapot", and)));
    assertEquals(List.of("raincoat"), index.values(match("rain coat", and)));
  }

  @Test
  void fieldsOfSeveralKinds(TestNode node) throws IOException {
    TestIndex index =
        node.createIndex(
            "{'mappings': {'properties': {'f': {'type': 'text'}, 'fb': {'type': 'text'},"
                + " 'tag': {'type': 'keyword'}, 'year': {'type': 'integer'}}}}");
    node.call(
        "POST", "/" + index.name() + "/_doc", "{'f': 'copper', 'fb': 'kettle', 'year': 1999}");
    node.call(
        "POST", "/" + index.name() + "/_doc?refresh", "{'f': 'copper pan', 'tag': 'Old Stock'}");
    String query = "{'etfsr_match': {'query': '%s'%s}}";
    assertEquals(
        List.of("copper"),
        index.values(
            query.formatted(
                "coper kettel", ", 'fields': ['f*'], 'type': 'cross_fields', 'operator': 'and'")));
    assertEquals(List.of("copper"), index.values(query.formatted("1999", "")));
    assertEquals(List.of("copper pan"), index.values(query.formatted("Old Stokc", "")));
    assertEquals(List.of(), index.values(query.formatted("copper", ", 'fields': ['absent']")));
    index.assertRefused(query.formatted("copper", ", 'fields': ['year']"), "copper");
    assertEquals(
        2,
        index
            .values(query.formatted("coper", ", 'fields': ['year', 'f'], 'lenient': true"))
            .size());
    assertEquals(List.of(), index.values(match("?!", "")));
    assertEquals(2, index.values(match("?!", ", 'zero_terms_query': 'all'")).size());
    assertEquals(
        2,
        index
            .values(query.formatted("?!", ", 'fields': ['f', 'tag'], 'zero_terms_query': 'all'"))
            .size());
    index.assertRefused(match("a", ", 'analyzer': 'absent'"), "[analyzer]");
  }

  @Test
  void prefixesAreNotCutUnderAFilter(TestNode node) throws IOException {
    List<String> texts = new ArrayList<>(List.of("desk lamp y"));
    IntStream.range(0, 120).forEach(i -> texts.add("desk lama" + i / 2));
    String query = match("desk lam", ", 'type': 'phrase_prefix'");
    assertEquals(
        List.of("desk lamp y"),
        node.indexOf("text", texts)
            .values("{'bool': {'must': " + query + ", 'filter': {'term': {'f': 'y'}}}}"));
  }

  @Test
  void tenThousandWordsAreRefused(TestNode node) throws IOException {
    String text =
        IntStream.range(0, 10_000).mapToObj(i -> "w" + i).collect(Collectors.joining(" "));
    node.indexOf("text", List.of("a")).assertRefused(match(text, ""), "more than 1024 tokens");
  }

  @ParameterizedTest
  @ValueSource(strings = {"unified", "plain", "fvh"})
  void highlightersMarkJustTheMatchedWords(String highlighter, TestNode node) throws IOException {
    for (String storage :
        highlighter.equals("fvh")
            ? Set.of("with_positions_offsets")
            : Set.of("no", "with_positions_offsets")) {
      TestIndex index =
          node.createIndex(
              "{'mappings': {'properties': {'f': {'type': 'text', 'term_vector': '"
                  + storage
                  + "'}}}}");
      index.addValues(List.of("old brass lantern or brass tea pot"));
      assertEquals(
          "old brass [lantern] or brass tea pot", index.marked(highlighter, match("lantren", "")));
      assertEquals(
          "old brass [lantern] or brass tea pot",
          index.marked(highlighter, match("lant", ", 'type': 'bool_prefix'")));
      assertEquals(
          "old brass lantern or brass [tea pot]", index.marked(highlighter, match("teapot", "")));
      // OpenSearch's unified highlighter heeds positions only in the query classes that it knows.
      boolean anywhere = TestNode.HOST.isOpenSearch() && highlighter.equals("unified");
      assertEquals(
          anywhere
              ? "old [brass lantern] or [brass] tea pot"
              : "old [brass lantern] or brass tea pot",
          index.marked(highlighter, match("brass lantren", ", 'type': 'phrase'")));
    }
  }

  @Test
  void explainNamesTheTermAndItsEdits(TestNode node) throws IOException {
    TestIndex index = node.indexOf("text", List.of("old brass lantern"));
    for (String options : List.of("", ", 'type': 'phrase'")) {
      String request = "{'explain': true, 'query': " + match("brass lantren", options) + "}";
      String reply = index.search("?search_type=dfs_query_then_fetch", request).toString();
      assertTrue(reply.contains("[lantern] at 1 edit"), reply);
    }
  }

  @Test
  void theTypedWordIsFirstOverShardsWithoutDfs(TestNode node) throws IOException {
    TestIndex index =
        node.createIndex(
            "{'settings': {'number_of_shards': 2}, 'mappings': {'properties': {'f': {'type': 'text'}}}}");
    List<String> exact = Collections.nCopies(20, "marlow road");
    index.addValues(index.routingTo(0), exact);
    index.addValues(index.routingTo(1), Collections.nCopies(19, "other place"));
    index.addValues(index.routingTo(1), List.of("barlow road"));
    for (String text : List.of("marlow", "marlow road")) {
      for (String options :
          List.of("", ", 'operator': 'and'", ", 'type': 'phrase'", ", 'type': 'bool_prefix'")) {
        assertEquals(20, index.values(match(text, options)).indexOf("barlow road"), text + options);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"unified", "plain"})
  void highlightersMarkASpaceAndATypoTogether(String highlighter, TestNode node)
      throws IOException {
    TestIndex index = node.indexOf("text", List.of("old rain coat", "new toothbrush"));
    assertEquals("old [rain coat]", index.marked(highlighter, match("raincaot", "")));
    assertEquals("new [toothbrush]", index.marked(highlighter, match("tooth brsh", "")));
  }
}
