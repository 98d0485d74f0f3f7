package org.etfsr.integration;

import static org.etfsr.integration.Catalogue.assertFinds;
import static org.etfsr.integration.TestIndex.fuzzy;
import static org.etfsr.integration.TestIndex.match;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Highlighters, spans and the clause limit see the terms that a word has on its whole shard. */
@ExtendWith(SharedNode.class)
class ExpansionsIT {
  private static final String VECTORS =
      "'f': {'type': 'text', 'term_vector': 'with_positions_offsets'%s}";

  /** On two shards, the fetch phase parses the query anew. */
  private static TestIndex twoShards(TestNode node, String more, List<String> values)
      throws IOException {
    TestIndex index = Analyzers.index(node, 2, VECTORS.formatted(more));
    index.addValues("one", values);
    return index;
  }

  private static List<String> completions(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> "old tele" + (char) ('a' + i / 26) + (char) ('a' + i % 26))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"unified", "plain", "fvh"})
  void aWordThatDidNotMatchIsNotMarked(String highlighter, TestNode node) throws IOException {
    List<String> values = new ArrayList<>(completions(60));
    values.addAll(List.of("telescope tales", "tales"));
    TestIndex index = twoShards(node, "", values);
    String only = "{'bool': {'must': %s, 'filter': {'terms': {'f': ['tales']}}}}";
    String typing = match("tele", ", 'type': 'bool_prefix'");
    assertEquals(List.of("telescope tales"), index.values(only.formatted(typing)));
    for (String query :
        List.of(
            typing,
            fuzzy("f", "'value': 'tele', 'prefix': true, 'relax': true, 'max_expansions': 99"))) {
      String request =
          "{'size': 99, 'query': %s, 'highlight': {'type': '%s', 'fields': {'f': {}}}}";
      String reply = index.search(request.formatted(query, highlighter)).toString();
      assertTrue(reply.contains("<em>telescope</em> tales"), query);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"unified", "plain", "fvh"})
  @OnOpenSearch
  void theSynonymOfACorrectionIsMarked(String highlighter, TestNode node) throws IOException {
    String analyzers = ", 'analyzer': 'standard', 'search_analyzer': 'synonyms'";
    TestIndex index = twoShards(node, analyzers, List.of("red sofa", "a long and very old couch"));
    String sofas = "{'bool': {'must': %s, 'must_not': {'term': {'f': 'old'}}}}";
    assertEquals("red [sofa]", index.marked(highlighter, sofas.formatted(match("cuoch", ""))));
  }

  @Test
  void phrasesOfManyTermsAreOneClauseEach(TestNode node) throws IOException {
    TestIndex index = twoShards(node, "", completions(400));
    String clauses =
        IntStream.rangeClosed(1, 24)
            .mapToObj(slop -> match("old tel", ", 'type': 'phrase_prefix', 'slop': " + slop))
            .collect(Collectors.joining(", ", "{'bool': {'should': [", "]}}"));
    assertEquals(400, index.hits(clauses).size());
    for (String highlighter : List.of("unified", "plain", "fvh")) {
      String marked = index.marked(highlighter, match("old tel", ", 'type': 'phrase_prefix'"));
      assertTrue(marked.matches("\\[old tele..]"), highlighter + ": " + marked);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"'max_expansions': 2", "'rewrite': 'top_terms_2'"})
  void aSpanKeepsAsManyTermsAsInStock(String limit, TestNode node) throws IOException {
    TestIndex index = node.indexOf("text", List.of("garden", "harden", "warden", "wardens"));
    String query = "{'span_multi': {'match': " + fuzzy("f", "'value': 'garden', " + limit) + "}}";
    assertFinds(index, TestIndex.stock(query), "garden", "harden");
    assertFinds(index, query, "garden", "harden");
  }
}
