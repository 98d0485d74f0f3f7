package org.etfsr.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.etfsr.edit.ErrorModel;
import org.etfsr.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageTest {
  @TempDir Path folder;

  private static Language declared(String text) throws IOException {
    return ErrorModel.parse(text).language();
  }

  /** Corrects with a dictionary that has no LANG, through a saved model. */
  private String correct(String errors, String words, String text) throws IOException {
    Files.writeString(folder.resolve("x.aff"), "SET UTF-8\n");
    Files.writeString(folder.resolve("x.dic"), "9\n" + words.replace(' ', '\n'));
    Path file = folder.resolve("x.etfsr");
    Model.builder()
        .errorModel(ErrorModel.parse(errors))
        .hunspell(folder.resolve("x"))
        .build()
        .save(file);
    return Model.open(file).corrector().correct(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "locale sv", "include latin", "include en", "include de"})
  void pluralsAndPossessivesAreEnglishUnlessDeclaredOtherwise(String text) throws IOException {
    Language language = declared(text);
    for (String one : List.of("", "ox", "hi", "cat", "bus", "dish", "inch", "box", "path")) {
      String right = one + (one.matches(".*(s|sh|ch|x)") ? "es" : "s");
      for (String many : List.of("", one, one + "s", one + "es", one + "x", "dogs", "bu")) {
        assertEquals(one.length() > 2 && many.equals(right), language.isPlural(many, one), many);
      }
    }
    assertEquals(List.of("men's", "men’s"), language.possessiveVariants("men"));
    assertEquals(List.of("men"), language.possessiveVariants("men's"));
    assertEquals(List.of("men"), language.possessiveVariants("men’s"));
  }

  @ParameterizedTest
  @CsvSource({
    "es, casas, casa, true",
    "es, casaes, casa, false",
    "es, papeles, papel, true",
    "es, luces, luz, true",
    "pt, flores, flor, true",
    "pt, homens, homem, true",
    "fr, tables, table, true",
    "fr, bateaux, bateau, true",
    "fr, trous, trou, true",
    "fr, tablex, table, false",
    "fr, poiss, pois, false",
    "fr, pois, pois, false",
    "nl, tafels, tafel, true"
  })
  void builtInsKnowTheirPlurals(String name, String many, String one, boolean expected) {
    assertEquals(expected, ErrorModel.builtIn(name).language().isPlural(many, one));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr", "ru", "pl", "ko", "ar", "he", "it", "eu"})
  void aFinalSMeansNothingIn(String name) {
    Language language = ErrorModel.builtIn(name).language();
    assertFalse(language.isPlural("kaplans", "kaplan"));
    assertEquals(List.of(), language.possessiveVariants("kaplan"));
    assertEquals(List.of(), language.possessiveVariants("kaplan's"));
  }

  @Test
  void theLastStatementOfAKindHolds() throws IOException {
    Language language = declared("include de\nplurals en y:ies\npossessives s ’\nendings 3 e");
    assertTrue(language.isPlural("frauen", "frau"));
    assertTrue(language.isPlural("cities", "city"));
    assertFalse(language.isPlural("autos", "auto"));
    assertEquals(List.of("evas", "eva'", "eva’"), language.possessiveVariants("eva"));
    assertEquals(new StemmingRules("", 3, List.of("e"), List.of()), language.stemming());
    assertEquals(List.of(), declared("include pl\nstemmer Dutch").stemming().endings());
  }

  @Test
  void capitalsAreDeclaredOrElseGuessed() throws IOException {
    String few = "die Maschine";
    String german = few + " Wohnung Möglichkeit Entscheidung";
    String typed = "die Maschiene";
    assertEquals(typed, correct("", few, typed));
    assertEquals(few, correct("capitals nouns", few, typed));
    assertEquals(few, correct("include de", few, typed));
    assertEquals(few, correct("", german, typed));
    assertEquals(few, correct("include en", german, typed));
    assertEquals(typed, correct("capitals names", german, typed));
  }

  @Test
  void accentsAreDeclaredOrElseGuessed() throws IOException {
    String english = "resume throughout";
    assertEquals("resume", correct("", "resume", "resumé"));
    assertEquals("resume", correct("include en", "resume", "resumé"));
    assertEquals("resumé", correct("accents foreign", "resume", "resumé"));
    assertEquals("resumé", correct("", english, "resumé"));
    assertEquals("resumé", correct("include en", english, "resumé"));
    assertEquals("resume", correct("accents native", english, "resumé"));
  }

  @Test
  void aTurkishLocaleExpectsMoreNewWords() throws IOException {
    assertEquals(14, declared("").newWordMargin());
    assertEquals(7, declared("locale tr_TR").newWordMargin());
    assertEquals(7, declared("include tr").newWordMargin());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"include tr", "include de", "include he", "plurals \\#\naccents foreign # so"})
  void derivedModelsKeepTheLanguage(String text) throws IOException {
    ErrorModel model = ErrorModel.parse(text);
    assertEquals(model.language(), model.withCommonSlips().language());
    assertEquals(model.language(), model.confusionOnly().language());
    assertEquals(model.language(), model.localeOnly().language());
    assertEquals(0, model.localeOnly().ruleCount());
  }

  @Test
  void aModelWithoutALanguageReducesToThePlainOne() {
    assertSame(ErrorModel.PLAIN, ErrorModel.builtIn("latin").localeOnly());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          plurals             | write: plurals [SINGULAR:]ENDING..., or none
          plurals s none      | write: plurals [SINGULAR:]ENDING..., or none
          plurals x:          | is no ending such as s or x:xes
          plurals a:b:c       | is no ending such as s or x:xes
          possessives         | write: possessives ENDING..., or none
          possessives ∅       | the list of symbols is empty
          capitals verbs      | write: capitals nouns, or capitals names
          accents             | write: accents foreign, or accents native
          accents native too  | write: accents foreign, or accents native
          """)
  void aBadStatementIsNamedWithItsLine(String line, String problem) {
    String message =
        assertThrows(IOException.class, () -> declared("locale de\n" + line)).getMessage();
    assertTrue(message.contains("2") && message.endsWith(problem), message);
  }
}
