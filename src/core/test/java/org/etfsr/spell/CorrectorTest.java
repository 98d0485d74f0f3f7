package org.etfsr.spell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.etfsr.edit.ErrorModel;
import org.etfsr.edit.Misspelling;
import org.etfsr.model.Model;
import org.etfsr.walk.StepBudget;
import org.etfsr.walk.StepLimitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CorrectorTest {
  private static final Corrector ENGLISH =
      Model.builtIn("en").toBuilder().userWord("Recieve").build().corrector();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Becuase  it is (definately) wrong!      | Because  it is (definitely) wrong!
          he came inspite of the rain             | he came in spite of the rain
          she wore a rain coat                    | she wore a raincoat
          it was a wonder ful day                 | it was a wonderful day
          """)
  void repairs(String typed, String meant) {
    assertEquals(meant, ENGLISH.correct(typed));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "we met Mr. Smyth and Kowalczyk at NASAA",
        "write to becuase@example.com or see https://example.com/definately and becuase.txt",
        "order 12becuase of getNumbr and some_valeu",
        "we recieve it",
        "the zqxjkvw was here",
        "it may be in to the wall",
        "the wifi apps need a login",
        "send your résumé to the café",
        "run npm install, then `definately recieve` and edit .becuase",
        "the hostname of the webhook",
        "он пришёл"
      })
  void leavesAlone(String text) {
    assertEquals(text, ENGLISH.correct(text));
  }

  @Test
  void leavesAnUnknownWordThatTheTextRepeats() {
    assertEquals("the garden is green", ENGLISH.correct("the gardn is green"));
    String repeated = "Gardn is a tool. Install gardn, start gardn, and ask gardn for gardn help.";
    assertEquals(repeated, ENGLISH.correct(repeated));
  }

  @Test
  void countsRepeatsOnOtherLinesUnlessTheTextAlsoHasTheCorrection() {
    String line = "the gardn is green";
    List<String> lines = new ArrayList<>(Collections.nCopies(16, line));
    assertEquals(List.of(), ENGLISH.corrections(line, ENGLISH.count(lines)));
    lines.addAll(Collections.nCopies(16, "the garden is green"));
    assertEquals(
        List.of(new Correction(4, 9, "garden")), ENGLISH.corrections(line, ENGLISH.count(lines)));
  }

  @Test
  void aWordAmongEndlessOthersDoesNotFailItsText() {
    Model model = Model.builder().word("lantern", 9).regex("[a-z一-龥]{11}").build();
    String dense = "abcdefghijklmn";
    assertThrows(StepLimitException.class, () -> model.speller().suggest(dense, 8));
    assertEquals(
        new Correction(0, 7, "lantern"),
        model.corrector().corrections("lantren " + dense).getFirst());
  }

  @Test
  void pricesAHyphenatedCompoundAsACompound(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("de.aff"), "COMPOUNDFLAG C\nONLYINCOMPOUND O\n");
    Files.writeString(folder.resolve("de.dic"), "4\nSchlaf/C\nzimmer/C\nschlaf\nSchlaf-/CO\n");
    Corrector german = Model.builder().hunspell(folder.resolve("de")).build().corrector();
    assertEquals("Schlafzimmer", german.correct("schlafzimer"));
  }

  @Test
  void correctsGermanWithADictionary(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("de.aff"), "SET UTF-8\n");
    String words =
        "11 die Maschine viel eicht vielleicht usw. Wohnung Möglichkeit Entscheidung mit und";
    Files.writeString(folder.resolve("de.dic"), words.replace(' ', '\n'));
    Corrector german = Model.builder().hunspell(folder.resolve("de")).build().corrector();
    assertEquals(
        "vielleicht die Maschine mit Kowalczyk usw.",
        german.correct("vieleicht die Maschiene mit Kowalczyk usw."));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Erdoğan dosyanın boyutu için geldi      | Erdoğan dosyanın boyutu için geldi
          Karaoğlan Bakanlığı'na 1990'da gitti    | Karaoğlan Bakanlığı'na 1990'da gitti
          helikopter otoyola indi                 | helikopter otoyola indi
          cocuklar bugun okula gidiyor            | çocuklar bugün okula gidiyor
          """)
  void correctsTurkishAndKeepsItsNames(String typed, String meant) {
    assertEquals(meant, Model.builtIn("tr").corrector().correct(typed));
  }

  private static TextCounts counts(String... sentences) {
    TextCounts counts = new TextCounts(Locale.ROOT);
    for (int i = 0; i < 20; i++) {
      List.of(sentences).forEach(counts::add);
    }
    return counts;
  }

  @Test
  void contextChoosesAmongEqualCandidates() {
    TextCounts text = counts("the black horse runs.", "the old house stands.");
    Corrector corrector =
        new Corrector(
            SpellerTest.speller(ErrorModel.PLAIN, text.words()), text.ngrams(), List.of());
    assertEquals("the black horse runs", corrector.correct("the black hotse runs"));
    assertEquals(List.of(new Correction(8, 13, "house")), corrector.corrections("the old hotse"));
  }

  @Test
  void minerKeepsOnlyPairsThatBothRankersPutFirst() {
    TextCounts text = counts("the black horse runs.", "the old house stands.");
    PairMiner miner =
        new PairMiner(SpellerTest.speller(ErrorModel.PLAIN, text.words()), text.ngrams());
    miner.add("the blakc horse runs.");
    miner.add("the old horsey stands.");
    assertEquals(List.of(new Misspelling("blakc", "black")), miner.pairs());
  }

  @Test
  void ngramProbabilitiesSumToOne() {
    Ngrams ngrams = counts("a b c", "a b a", "b c c").ngrams();
    long[] history = {Ngrams.key("a"), Ngrams.key("b")};
    double sum = 0;
    for (String word : List.of("a", "b", "c", ".")) {
      sum += ngrams.probability(history, Ngrams.key(word), 0.25);
    }
    assertEquals(1, sum, 1e-9);
    assertTrue(ngrams.probability(history, Ngrams.key("c"), 0.25) > 0.45);
  }

  @Test
  void readsDecomposedAccentsAndKeepsTheirOffsets() {
    Corrector french = Model.builder().word("café", 9).word("fenêtre", 9).build().corrector();
    String text = "cafe\u0301 fene\u0302ter";
    assertEquals("cafe\u0301 fenêtre", french.correct(text));
    assertEquals(
        List.of(new UnknownWord(text.substring(6), 6, 14, List.of("fenêtre"))),
        french.unknownWords(text, 1, new StepBudget(1000, () -> {})));
    assertThrows(
        StepLimitException.class,
        () -> french.correct((text + " ").repeat(100), new StepBudget(1000, () -> {})));
  }
}
