package org.etfsr.integration;

import static org.etfsr.integration.TestIndex.fuzzy;
import static org.etfsr.integration.TestIndex.match;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** etfsr with the host's own token filters, field types and percolator. */
@OnOpenSearch
@ExtendWith(SharedNode.class)
class StockModulesIT {
  private static final String AND = ", 'operator': 'and'";

  /** The filter runs in searches, and with {@code indexed} on documents too. */
  private static TestIndex analysedBy(
      TestNode node, String filter, boolean indexed, String... texts) throws IOException {
    TestIndex index =
        node.createIndex(
            """
        {'settings': {'analysis': {'filter': {'theirs': {%s}},
           'analyzer': {'theirs': {'tokenizer': 'whitespace', 'filter': ['theirs', 'lowercase']}}}},
         'mappings': {'properties': {'f': {'type': 'text', 'analyzer': '%s', 'search_analyzer': 'theirs',
           'fields': {'plain': {'type': 'text'}}}}}}
        """
                .formatted(filter, indexed ? "theirs" : "standard"));
    index.addValues(List.of(texts));
    return index;
  }

  private static Set<String> found(TestIndex index, String text, String options)
      throws IOException {
    return Set.copyOf(index.values(match(text, AND + options)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"synonym", "synonym_graph"})
  void aCorrectionHasItsSynonyms(String type, TestNode node) throws IOException {
    TestIndex index =
        analysedBy(
            node,
            "'type': '" + type + "', 'synonyms': ['sofa, couch']",
            false,
            "red sofa",
            "red couch",
            "red chair");
    assertEquals(Set.of("red sofa", "red couch"), found(index, "red couch", ""));
    assertEquals(Set.of("red sofa", "red couch"), found(index, "red cuoch", ""));
  }

  @Test
  void aSynonymOfSeveralWords(TestNode node) throws IOException {
    TestIndex index =
        analysedBy(
            node,
            "'type': 'synonym_graph', 'synonyms': ['ny, new york']",
            false,
            "ny pizza",
            "new york pizza",
            "york pizza");
    assertEquals(Set.of("ny pizza", "new york pizza"), found(index, "ny pizaz", ""));
  }

  @Test
  void typosAreMeasuredBeforeTheStemmer(TestNode node) throws IOException {
    TestIndex index =
        analysedBy(
            node,
            "'type': 'stemmer', 'language': 'english'",
            true,
            "running shoes",
            "runs shoe",
            "rain shoes");
    assertEquals(Set.of("running shoes", "runs shoe"), found(index, "runnign shoes", ""));
  }

  @Test
  void shinglesStandBesideTheirWords(TestNode node) throws IOException {
    TestIndex index =
        analysedBy(
            node, "'type': 'shingle'", true, "old brass lantern", "lantern of brass", "brass bell");
    assertEquals(
        Set.of("old brass lantern", "lantern of brass"), found(index, "brass lantren", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"word_delimiter", "word_delimiter_graph"})
  void delimitedPartsTakeTypos(String type, TestNode node) throws IOException {
    TestIndex index =
        analysedBy(node, "'type': '" + type + "'", true, "PowerShot camera", "power drill");
    assertEquals(Set.of("PowerShot camera"), found(index, "powre-shot camrea", ""));
  }

  @Test
  void ourFilterMayStandBeforeSynonyms(TestNode node) throws IOException {
    TestIndex index =
        node.createIndex(
            TestIndex.filteredBy(
                    "'type': 'etfsr_correct', 'model': 'en'}, 'same': {'type': 'synonym', 'synonyms': ['receive, get']")
                .replace("'ours']", "'ours', 'same']"));
    index.addValues(List.of("recieve"));
    assertEquals(List.of("recieve"), index.values("{'term': {'f': 'get'}}"));
  }

  @Test
  void matchOnlyText(TestNode node) throws IOException {
    TestIndex index =
        node.indexOf(
            "match_only_text", List.of("old brass lantern", "lantern of brass", "brass bell"));
    assertEquals(Set.of("old brass lantern", "lantern of brass"), found(index, "bras lantren", ""));
    assertEquals(Set.of("old brass lantern"), found(index, "brass lantern", ", 'type': 'phrase'"));
    assertEquals(2, index.values(fuzzy("f", "'value': 'lxntxrx', 'fuzziness': 3")).size());
    assertEquals(List.of("lantern"), index.offered("etfsr_term", "lantren", ""));
  }

  @Test
  @EnabledIfSystemProperty(named = "etfsr.host", matches = "os3")
  void searchAsYouType(TestNode node) throws IOException {
    TestIndex index = node.indexOf("search_as_you_type", List.of("brass telescope", "brass bell"));
    String query = match("brsas telsec", AND + ", 'type': 'bool_prefix'");
    assertEquals(List.of("brass telescope"), index.values(query));
    assertEquals(
        List.of("brass telescope"),
        index.values(query.replace("['f']", "['f', 'f._2gram', 'f._3gram']")));
    assertEquals(List.of("telescope"), index.offered("etfsr_completion", "brass telsec", ""));
  }

  @Test
  @EnabledIfSystemProperty(named = "etfsr.host", matches = "os3")
  void storedQueriesPercolate(TestNode node) throws IOException {
    TestIndex index =
        node.createIndex(
            "{'mappings': {'properties': {'q': {'type': 'percolator'}, 'f': {'type': 'text'}, 'name': {'type': 'keyword'}}}}");
    Map<String, String> queries =
        Map.of(
            "fuzzy", fuzzy("f", "'value': 'lxntxrx', 'fuzziness': 3"),
            "words", match("bras lantren", AND),
            "phrase", match("bras lantren", ", 'type': 'phrase'"),
            "forms", match("lantrens", ", 'model': 'en', 'morphology': true, 'typos': 'fallback'"),
            "other", match("telescpoe", ""));
    index.addDocuments(
        "",
        queries.entrySet().stream()
            .map(it -> "{'name': '%s', 'q': %s}".formatted(it.getKey(), it.getValue()))
            .toList());
    // Each document must be read afresh, also by a query that has already run.
    assertEquals(
        List.of("forms", "fuzzy", "phrase", "words"), percolate(index, "old brass lantern"));
    assertEquals(List.of("forms", "fuzzy", "words"), percolate(index, "lantern of brass"));
    assertEquals(List.of("other"), percolate(index, "telescope"));
  }

  private static List<String> percolate(TestIndex index, String text) throws IOException {
    return index.hits("{'percolate': {'field': 'q', 'document': {'f': '" + text + "'}}}").stream()
        .map(it -> it.at("/_source/name").asText())
        .sorted()
        .toList();
  }
}
