package org.etfsr.integration;

import static org.etfsr.integration.TestIndex.fuzzy;
import static org.etfsr.integration.TestIndex.hitsOf;
import static org.etfsr.integration.TestIndex.match;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * OpenSearch's security plugin adds a role's query to a search, and leaves the reader whole. A
 * {@code bool} filter stands in for it here.
 */
@ExtendWith(SharedNode.class)
@OnOpenSearch
class RoleByQueryIT {
  private static final String ROLE = "{'term': {'group': 'shown'}}";
  private static final Pattern SECRET = Pattern.compile("lanterq|brasq|brasslantern");
  private static final String PHRASE = match("brass lanterm", ", 'type': 'phrase'");
  private static final String WORD = fuzzy("f", "'value': 'lanterm'");
  private static final List<String> QUERIES =
      List.of(
          PHRASE,
          WORD,
          match("brasz lanterm", ""),
          match("brass lantern", ", 'operator': 'and', 'boost': 2"),
          match("brasz lant", ", 'type': 'phrase_prefix'"),
          match("brasz lant", ", 'prefix': true, 'typos': 'fallback'"),
          fuzzy("f", "'value': 'lanterm', 'rewrite': 'constant_score_boolean'"),
          fuzzy("f", "'value': 'lanterm', 'rewrite': 'top_terms_blended_freqs_5'"));

  /** Each of these quotes the query at %s in the explanation of some hit. */
  private static final List<String> AROUND =
      List.of(
          "%s",
          "{'bool': {'filter': %s}}",
          "{'constant_score': {'filter': %s}}",
          "{'constant_score': {'filter': {'bool': {'must_not': %s}}}}",
          "{'function_score': {'functions': [{'filter': %s, 'weight': 2}]}}",
          "{'boosting': {'positive': %1$s, 'negative': %1$s, 'negative_boost': 0.5}}",
          "{'dis_max': {'queries': [%s, {'term': {'f': 'lamp'}}]}}");

  private static TestIndex index;

  @BeforeAll
  static void index(TestNode node) throws IOException {
    index =
        node.createIndex(
            "{'mappings': {'properties': {'f': {'type': 'text', 'term_vector': 'with_positions_offsets'}}}}");
    index.addDocuments(
        "",
        List.of(
            "{'f': 'lantern or old brass lantern', 'group': 'shown'}",
            "{'f': 'lamp', 'group': 'shown'}",
            "{'f': 'brasq lanterq', 'group': 'hidden'}",
            "{'f': 'brass lanterq brasslantern', 'group': 'hidden'}"));
    index.on(WalkPath.COMPILED);
  }

  private static String underRole(String query) {
    return "{'bool': {'must': " + query + ", 'filter': " + ROLE + "}}";
  }

  private static String explained(String query, String more) throws IOException {
    JsonNode reply = index.search("{'explain': true, 'query': " + underRole(query) + more + "}");
    assertFalse(hitsOf(reply).isEmpty(), query);
    return reply.toString();
  }

  private static void assertNoSecret(String reply) {
    assertFalse(SECRET.matcher(reply).find(), reply);
  }

  @Test
  void stocksFuzzyQueryDoesNameAHiddenTerm() throws IOException {
    String stock = "{'constant_score': {'filter': " + TestIndex.stock(WORD) + "}}";
    assertTrue(explained(stock, "").contains("lanterq"));
  }

  @Test
  void noExplanationNamesAHiddenTerm() throws IOException {
    for (String query : QUERIES) {
      for (String around : AROUND) {
        assertNoSecret(explained(around.formatted(query), ""));
      }
      String quoted = "{'constant_score': {'filter': " + query + "}}";
      assertNoSecret(explained(ROLE, ", 'rescore': {'query': {'rescore_query': " + quoted + "}}"));
      assertNoSecret(explained(quoted, ", 'aggs': {'top': {'top_hits': {'explain': true}}}"));
    }
  }

  @Test
  void anExplanationNamesTheHitsOwnTerm() throws IOException {
    for (String query : List.of(WORD, PHRASE)) {
      String reply = explained(query, "");
      assertTrue(reply.contains("[lantern] at 1 edit"), reply);
    }
  }

  /** The security plugin refuses the first, and restricts the reader for the second. */
  @Test
  void profileAndValidateStillShowTheRewrittenQuery() throws IOException {
    for (String query : List.of(WORD, PHRASE)) {
      String profile = index.search("{'profile': true, 'query': " + query + "}").toString();
      assertTrue(profile.contains("compiled 1 of 1 segments"), profile);
      String path = "/" + index.name() + "/_validate/query?rewrite";
      String valid = index.node().call("POST", path, "{'query': " + query + "}").toString();
      assertTrue(valid.contains("lantern~1"), valid);
    }
  }

  @Test
  void everyHighlighterSeesWordsAndPhrases() throws IOException {
    for (String highlighter : List.of("unified", "plain", "fvh")) {
      assertEquals(
          "[lantern] or old brass [lantern]",
          index.marked(highlighter, underRole(WORD)),
          highlighter);
      String marked = index.marked(highlighter, underRole(PHRASE));
      assertTrue(marked.endsWith(" or old [brass lantern]"), highlighter + ": " + marked);
    }
    for (String highlighter : List.of("plain", "fvh")) {
      assertEquals("lantern or old [brass lantern]", index.marked(highlighter, underRole(PHRASE)));
    }
  }

  @Test
  void aSpanQueryStillTakesTheFuzzyQuery() throws IOException {
    assertEquals(1, index.hits(underRole("{'span_multi': {'match': " + WORD + "}}")).size());
  }
}
