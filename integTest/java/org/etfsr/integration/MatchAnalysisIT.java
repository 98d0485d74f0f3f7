package org.etfsr.integration;

import static org.etfsr.integration.Catalogue.allWords;
import static org.etfsr.integration.Catalogue.assertFinds;
import static org.etfsr.integration.TestIndex.match;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** How {@code etfsr_match} takes a field's analyzers, its sub-fields and its lack of positions. */
@ExtendWith(SharedNode.class)
class MatchAnalysisIT {
  private static final String STEMMED = "'f': {'type': 'text', 'analyzer': 'stemmed'%s}";

  @Test
  void aSubFieldThatWasAddedLaterCostsNoTypos(TestNode node) throws IOException {
    TestIndex index = Analyzers.index(node, 1, STEMMED.formatted(""));
    index.addValues(List.of("brass lanterns"));
    String twin = STEMMED.formatted(", 'fields': {'plain': {'type': 'text'}}");
    node.call("PUT", "/" + index.name() + "/_mapping", "{'properties': {" + twin + "}}");
    assertFinds(index, allWords("brsas lantren", ""), "brass lanterns");
    index.addValues(List.of("running shoes"));
    assertFinds(index, allWords("brsas lantren", ""), "brass lanterns");
  }

  @Test
  void aWhitespaceSubFieldCostsNoTypos(TestNode node) throws IOException {
    String twin = ", 'fields': {'plain': {'type': 'text', 'analyzer': 'whitespace'}}";
    TestIndex index = Analyzers.index(node, 1, STEMMED.formatted(twin));
    index.addValues(List.of("(BRASS), LANTERNS!"));
    assertFinds(index, allWords("brsas lantren", ""), "(BRASS), LANTERNS!");
  }

  @Test
  void aFieldWithoutPositionsFailsAPhraseOnlyAsInStock(TestNode node) throws IOException {
    TestIndex index =
        Analyzers.index(
            node,
            1,
            "'f': {'type': 'text'}, 'k': {'type': 'keyword'},"
                + " 's': {'type': 'keyword', 'split_queries_on_whitespace': true}");
    index.addDocuments("", List.of("{'f': 'brass lantern', 'k': 'brass', 's': 'brass'}"));
    String query = "{'etfsr_match': {'query': '%s', %s}}";
    for (String options :
        List.of(
            "'type': 'phrase', 'analyzer': 'standard'",
            "'type': 'phrase_prefix', 'analyzer': 'standard'",
            "'type': 'phrase_prefix'")) {
      assertFinds(index, query.formatted("brass lantren", options), "brass lantern");
    }
    assertFinds(
        index, query.formatted("\\'brass lantren\\'", "'syntax': 'simple'"), "brass lantern");
    assertFinds(index, query.formatted("", "'type': 'phrase_prefix'"));
  }

  @Test
  void aTextWithoutWordsMayFindAllInAnyKindOfField(TestNode node) throws IOException {
    String options = ", 'analyzer': 'stopped', 'zero_terms_query': 'all'";
    TestIndex numbers = Analyzers.index(node, 1, "'f': {'type': 'integer'}");
    numbers.addValues(List.of("42"));
    assertFinds(numbers, match("the", options), "42");
    TestIndex text = Analyzers.of(node, "stopped", "tea", "theory");
    assertFinds(text, match("the", options + ", 'type': 'bool_prefix'"), "tea", "theory");
  }

  @Test
  void everyKindOfPhraseTakesTheQuoteAnalyzer(TestNode node) throws IOException {
    TestIndex index =
        Analyzers.index(
            node,
            1,
            "'f': {'type': 'text', 'analyzer': 'standard', 'search_analyzer': 'stopped',"
                + " 'search_quote_analyzer': 'standard'}");
    index.addValues(List.of("king of spain", "king in spain"));
    assertFinds(index, allWords("king of spian", ""), "king of spain", "king in spain");
    assertFinds(index, match("king of spian", ", 'type': 'phrase'"), "king of spain");
    assertFinds(index, match("king of spa", ", 'type': 'phrase_prefix'"), "king of spain");
    assertFinds(index, match("\\'king of spian\\'", ", 'syntax': 'simple'"), "king of spain");
  }

  @Test
  void theLastWordIsAPrefixWhereStocksIs(TestNode node) throws IOException {
    TestIndex index = Analyzers.of(node, "stopped", "tea", "teapot", "theory");
    for (String edits : List.of(", 'fuzziness': 0", "")) {
      assertFinds(index, match("tea ", edits + ", 'type': 'bool_prefix'"), "tea");
      assertFinds(index, match("tea of", edits + ", 'type': 'bool_prefix'"), "tea");
      assertFinds(
          index, match("teap ", edits + ", 'type': 'phrase_prefix', 'prefix_length': 4"), "teapot");
    }
    assertFinds(index, match("the", ", 'type': 'bool_prefix', 'fuzziness': 0"));
    assertFinds(index, match("the", ", 'type': 'bool_prefix', 'typos': 'never'"), "theory");
  }

  @Test
  @OnElasticsearch
  void theRootOfAFlattenedFieldTakesTypos(TestNode node) throws IOException {
    TestIndex index = Analyzers.index(node, 1, "'f': {'type': 'text'}, 'o': {'type': 'flattened'}");
    index.addDocuments("", List.of("{'f': 'one', 'o': {'colour': 'purple'}}"));
    assertFinds(index, allWords("'o'", "pruple", ""), "one");
    assertFinds(index, allWords("'o.colour'", "purple", ""), "one");
  }

  @Test
  @OnOpenSearch
  void aWordDelimiterIsNoStemmer(TestNode node) throws IOException {
    String forms = match("evlerimizde", ", 'model': 'tr', 'morphology': true");
    assertFinds(Analyzers.of(node, "delimited", "ev", "masa"), forms, "ev");
    // Typos are measured on the model's whole words only if the field counts as stemmed.
    TestIndex stems = Analyzers.of(node, "delimited_stems", "organization");
    assertFinds(stems, match("organizatoin", ", 'model': 'en'"), "organization");
  }
}
