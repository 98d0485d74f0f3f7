package org.etfsr.integration;

import static org.etfsr.integration.TestIndex.suggest;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Suggesters on fields whose terms are not plain words, and on indices that analyse differently.
 */
@ExtendWith(SharedNode.class)
class SuggestAnalysisIT {
  private static final String TERM = "etfsr_term";
  private static final String PHRASE = "etfsr_phrase";
  private static final String COMPLETION = "etfsr_completion";

  @Test
  void indicesMayAnalyseDifferently(TestNode node) throws IOException {
    TestIndex lower = Analyzers.of(node, "stopped", "the brass lantern");
    TestIndex cased = Analyzers.of(node, "cased", "the Brass Lantana");
    TestIndex both = new TestIndex(node, lower.name() + "," + cased.name());
    assertEquals(
        Set.of("the Brass lantern", "the Brass Lantana"),
        Set.copyOf(both.offered(PHRASE, "the Brass Lantena", "")));
    assertEquals(
        Set.of("lantern", "Lantana"), Set.copyOf(both.offered(COMPLETION, "Brass Lant", "")));
    assertEquals(1, both.offered(COMPLETION, "Brass Lant", ", 'size': 1").size());
    assertEquals(Set.of("lantern", "Lantana"), Set.copyOf(both.offered(TERM, "Lantena", "")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'analyzer': 'holed'",
        "'analyzer': 'shingled'",
        "'analyzer': 'holed', 'search_analyzer': 'stopped'"
      })
  void shinglesAreNoWords(String analyzers, TestNode node) throws IOException {
    TestIndex index = Analyzers.index(node, 1, "'f': {'type': 'text', " + analyzers + "}");
    index.addValues(List.of("lord of the rings", "lord of the rings"));
    assertEquals(List.of("lord of the rings"), index.offered(PHRASE, "lord of the rigns", ""));
    assertEquals(List.of("lord"), index.offered(COMPLETION, "lor", ""));
    assertEquals(List.of("rings"), index.offered(COMPLETION, "lord of the rin", ""));
    assertEquals(List.of("lord"), index.offered(TERM, "lordo", ""));
    JsonNode entries = index.search(suggest(TERM, "lrod rigns", "")).at("/suggest/s");
    assertEquals(List.of("lrod", "lord", "rigns", "rings"), entries.findValuesAsText("text"));
  }

  @Test
  void aPhraseNeedsAFieldOfWords(TestNode node) throws IOException {
    Analyzers.of(node, "paired", "lord of the rings")
        .assertRequestRefused(
            suggest(PHRASE, "lord of the rigns", ""), "shingles without their words");
  }

  @ParameterizedTest
  @ValueSource(strings = {TERM, PHRASE, COMPLETION})
  void aCompletionFieldIsRefused(String suggester, TestNode node) throws IOException {
    node.indexOf("completion", List.of("lord of the rings"))
        .assertRequestRefused(suggest(suggester, "lord", ""), "is of type [completion]");
  }
}
