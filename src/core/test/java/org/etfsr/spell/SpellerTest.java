package org.etfsr.spell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.etfsr.edit.ErrorModel;
import org.etfsr.edit.Fuzziness;
import org.etfsr.walk.Recognizer;
import org.junit.jupiter.api.Test;

class SpellerTest {
  static Speller speller(ErrorModel errors, Map<String, Long> counts) {
    WordFrequencies vocabulary = WordFrequencies.of(counts);
    return new Speller(List.of(Recognizer.of(vocabulary.lexicon())), List.of(), vocabulary, errors);
  }

  private static List<String> words(Speller speller, String input) {
    return speller.suggest(input, 5).stream().map(Suggestion::word).toList();
  }

  @Test
  void eachRankingHasItsOwnFirst() throws IOException {
    Speller speller =
        speller(
            ErrorModel.parse("k -> c cost=2\nk -> m cost=3"),
            Map.of("bat", 1L, "cat", 1L, "hat", 200L, "mat", 100L, "that", 1000L));
    assertEquals("bat", words(speller.withRanking(Ranking.EDITS), "kat").getFirst());
    assertEquals("cat", words(speller.withRanking(Ranking.ERRORS), "kat").getFirst());
    assertEquals("hat", words(speller.withRanking(Ranking.FREQUENCY), "kat").getFirst());
    assertEquals(List.of("mat", "cat", "hat", "bat", "that"), words(speller, "kat"));
  }

  @Test
  void capitalsFollowTheInputAndTheList() {
    Speller speller = speller(ErrorModel.PLAIN, Map.of("receive", 1L, "Paris", 1L));
    assertEquals(List.of("Receive"), words(speller, "Recieve"));
    assertEquals(List.of("RECEIVE"), words(speller, "RECIEVE"));
    assertEquals(List.of("Paris"), words(speller, "pariss"));
    assertTrue(speller.isKnown("Receive") && speller.isKnown("PARIS"));
    assertFalse(speller.isKnown("paris") || speller.isKnown("reCeive"));
  }

  @Test
  void turkishCapitals() {
    Speller speller = speller(ErrorModel.builtIn("tr"), Map.of("ırmak", 1L, "inci", 1L));
    assertTrue(speller.isKnown("IRMAK") && speller.isKnown("İNCİ"));
    assertEquals(List.of("İnci"), words(speller, "İnvi"));
  }

  @Test
  void looksFurtherOnlyWhileNothingConvinces() {
    Map<String, Long> counts = Map.of("abcdefgh", 1L, "abcdwxyz", 1L);
    Speller speller = speller(ErrorModel.PLAIN, counts);
    assertEquals(List.of("abcdefgh"), words(speller, "abcdefgz"));
    assertEquals(List.of("abcdefgh", "abcdwxyz"), words(speller, "abcd1234"));
    assertEquals(List.of(), words(speller.withFuzziness(Fuzziness.of(3)), "abcd1234"));
  }

  @Test
  void overlongInputIsRefused() {
    Speller speller = speller(ErrorModel.PLAIN, Map.of("a".repeat(1024), 1L));
    assertEquals(1, speller.suggest("b" + "a".repeat(1023), 1).size());
    assertThrows(IllegalArgumentException.class, () -> speller.suggest("a".repeat(1025), 1));
  }

  @Test
  void lastResortIsRulesOfSeveralSymbols() throws IOException {
    Speller speller = speller(ErrorModel.parse("w -> oughhh"), Map.of("ploughhh", 1L));
    assertEquals(List.of("ploughhh"), words(speller, "plw"));
  }
}
