package org.etfsr.lucene.match;

import static org.etfsr.lucene.match.SmallIndex.PLAIN;
import static org.etfsr.lucene.match.SmallIndex.allWords;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.core.WhitespaceAnalyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.TermQuery;
import org.etfsr.edit.ErrorModel;
import org.etfsr.edit.Fuzziness;
import org.etfsr.lucene.index.AnalyzerTokens;
import org.etfsr.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The options for a text that is still being typed. Every word must match. */
class SearchBoxTest {
  private static final Analyzer ENGLISH = new EnglishAnalyzer();

  private static EtfsrMatch match() {
    return allWords().field("a", 1, PLAIN);
  }

  private static EtfsrMatch typing() {
    return match().type(MatchType.BOOL_PREFIX);
  }

  private static void assertFoundAtEveryKey(
      SmallIndex index, EtfsrMatch match, String text, String meant) throws IOException {
    for (int end = 1; end <= text.length(); end++) {
      assertEquals(
          List.of(meant), index.found(match, text.substring(0, end)), text.substring(0, end));
    }
  }

  @ParameterizedTest
  @EnumSource(MatchType.class)
  void otherSpacesDoNotBlankThePage(MatchType type) throws IOException {
    SmallIndex index = SmallIndex.of("toothbrush", "rain coat");
    assertFoundAtEveryKey(
        index, match().type(type).prefix(Prefix.LAST), "tooth brush", "toothbrush");
    assertFoundAtEveryKey(index, match().type(type).prefix(Prefix.LAST), "raincoat", "rain coat");
  }

  @Test
  void theLastWordOfAPhrasePrefixNeverEnds() throws IOException {
    SmallIndex index = SmallIndex.of("carpet", "car wax", "cargo net");
    assertEquals(3, index.found(match().type(MatchType.PHRASE_PREFIX), "car ").size());
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "PHRASE_PREFIX")
  void aSpaceOrAMarkEndsTheWord(MatchType type) throws IOException {
    SmallIndex index = SmallIndex.of("carpet", "car wax", "cargo net");
    EtfsrMatch match = match().type(type).prefix(Prefix.LAST);
    assertEquals(List.of("car wax"), index.found(match, "car "));
    assertEquals(List.of("car wax"), index.found(match, "car,"));
    assertEquals("car wax", index.found(match, "car").getFirst());
    assertEquals(3, index.found(match, "car").size());
  }

  @Test
  void aStopWordMayBeTheStartOfAWord() throws IOException {
    SmallIndex index = SmallIndex.of(ENGLISH, List.of("theory of colour", "hammer"));
    for (MatchType type : MatchType.values()) {
      EtfsrMatch match = allWords().field("a", 1, ENGLISH).type(type).prefix(Prefix.LAST);
      assertFoundAtEveryKey(index, match, "theory of colour", "theory of colour");
    }
  }

  @Test
  void aWordMayBeLongerThanItsStem() throws IOException {
    SmallIndex index = SmallIndex.of(ENGLISH, List.of("running shoes", "hammer"));
    for (EtfsrMatch match :
        List.of(
            allWords().field("a", 1, ENGLISH, "plain", PLAIN), allWords().field("a", 1, ENGLISH))) {
      assertFoundAtEveryKey(
          index, match.type(MatchType.BOOL_PREFIX), "running shoes", "running shoes");
    }
  }

  @Test
  void keysThatTheAnalyzerDropsCountOnAWrongLayout() throws IOException {
    SmallIndex index = SmallIndex.of("хлеб", "журнал");
    Model layouts = Model.builder().errorModel(ErrorModel.parse("wrong-layout us ru")).build();
    for (EtfsrMatch match : List.of(match().model(layouts), typing().model(layouts))) {
      assertEquals(List.of("хлеб"), index.found(match, "[kt,"));
      assertEquals(List.of("журнал"), index.found(match, ";ehyfk"));
    }
  }

  @Test
  void aPrefixWorksAcrossFields() throws IOException {
    SmallIndex index = SmallIndex.of("copper|kettle", "copper|pan");
    EtfsrMatch match =
        match().field("b", 1, PLAIN).type(MatchType.CROSS_FIELDS).prefix(Prefix.LAST);
    assertEquals(List.of("copper|kettle"), index.found(match, "coper ket"));
    assertEquals(List.of(), index.found(match, "coper ket "));
  }

  @Test
  void aPrefixWorksInFieldsWithDifferentAnalyzers() throws IOException {
    SmallIndex index =
        SmallIndex.of(ENGLISH, List.of("copper kettles|", "|copper kettles", "copper pan|"));
    EtfsrMatch match = allWords().field("a", 1, ENGLISH).field("b", 1, PLAIN).prefix(Prefix.LAST);
    assertEquals(
        Set.copyOf(index.texts().subList(0, 2)), Set.copyOf(index.found(match, "coper kettle")));
  }

  @ParameterizedTest
  @EnumSource(MatchType.class)
  void everyWordMayBeUnfinished(MatchType type) throws IOException {
    SmallIndex index = SmallIndex.of("wireless keyboard", "wireless mouse");
    assertEquals(
        List.of("wireless keyboard"),
        index.found(match().type(type).prefix(Prefix.ALL), "wir key"));
    assertEquals(List.of(), index.found(match().type(type).prefix(Prefix.LAST), "wir key"));
  }

  @Test
  void aBlankPageEarnsAnotherEditBesideOtherWords() throws IOException {
    SmallIndex index = SmallIndex.of("oak hardware", "oak door");
    assertEquals(
        List.of("oak hardware"), index.found(typing().model(Model.builtIn("en")), "oak hadwr"));
    assertEquals(List.of(), index.found(typing().model(Model.builtIn("en")), "oak hqdzw"));
    assertEquals(List.of(), index.found(typing(), "oak xa"));
    assertEquals(List.of(), index.found(typing().fuzziness(Fuzziness.of(2)), "oak hadwr"));
  }

  @Test
  void typosMayBeOnlyAFallback() throws IOException {
    SmallIndex index = SmallIndex.of("boot|hidden", "boat|shown");
    EtfsrMatch match = match().typos(Typos.FALLBACK);
    assertEquals(List.of("boot|hidden"), index.found(match, "boot"));
    assertEquals(List.of("boat|shown"), index.found(match, "boatt"));
    assertEquals(List.of(), index.found(match().typos(Typos.NEVER), "boatt"));
    // The filter decides, and hides nothing.
    match.filter(new TermQuery(new Term("b", "shown")));
    assertEquals(index.texts(), index.found(match, "boot"));
    assertEquals(List.of("boot|hidden"), index.found(typing().typos(Typos.FALLBACK), "boo"));
    assertEquals(
        List.of("boat|shown"), index.found(typing().typos(Typos.FALLBACK), "baot").subList(0, 1));
  }

  @Test
  void theFilterJudgesCorrections() throws IOException {
    List<String> texts = new ArrayList<>(Collections.nCopies(40, "pen|office"));
    texts.addAll(Collections.nCopies(3, "pan|kitchen"));
    SmallIndex index = SmallIndex.of(PLAIN, texts);
    assertEquals("pen|office", index.found(match(), "pxn").getFirst());
    assertEquals(
        "pan|kitchen",
        index.found(match().filter(new TermQuery(new Term("b", "kitchen"))), "pxn").getFirst());
  }

  @ParameterizedTest
  @EnumSource(MatchType.class)
  void someFieldsTakeNoTypos(MatchType type) throws IOException {
    SmallIndex index = SmallIndex.of("apple pie|", "|apple");
    EtfsrMatch match = match().field("b", 1, PLAIN).type(type).exactFields(List.of("b"));
    assertEquals(List.of("apple pie|"), index.found(match, "aple"));
    assertEquals(2, index.found(match, "apple").size());
    assertEquals(2, index.found(match.prefix(Prefix.LAST), "app").size());
  }

  @ParameterizedTest
  @EnumSource(MatchType.class)
  void someWordsAreNeverCorrected(MatchType type) throws IOException {
    SmallIndex index = SmallIndex.of("nike shoes", "bike shoes", "ni ke shoes");
    assertEquals(
        List.of("nike shoes"),
        index.found(match().type(type).exactWords(List.of("NIKE")), "Nike shose"));
    assertEquals(3, index.found(match().type(type), "Nike shose").size());
    assertEquals(
        List.of(), index.found(match().type(type).exactWords(List.of("mike")), "mike shoes"));
  }

  @Test
  void exactWordsHaveLimits() {
    for (List<String> words : List.of(Collections.nCopies(10_001, "a"), List.of("a".repeat(257)))) {
      assertTrue(
          assertThrows(IllegalArgumentException.class, () -> match().exactWords(words))
              .getMessage()
              .contains("[exact_words]"));
    }
  }

  @Test
  void aStemmedFieldKeepsItsToleranceIfItsTwinLacksTheWords() throws IOException {
    SmallIndex index = SmallIndex.of(ENGLISH, List.of("copper kettles|copper", "steel pans"));
    for (String twin : List.of("b", "absent")) {
      assertEquals(
          List.of("steel pans"),
          index.found(allWords().field("a", 1, ENGLISH, twin, PLAIN), "stel pans"));
    }
    assertTrue(AnalyzerTokens.keepsWordsWhole(PLAIN, "a"));
    assertFalse(AnalyzerTokens.keepsWordsWhole(new WhitespaceAnalyzer(), "a"));
  }
}
