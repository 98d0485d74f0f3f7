package org.etfsr.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files in data/errors, and the statements that they need. The words are model-written. */
class BuiltInLanguagesTest {
  @Test
  void eachHasTheLocaleOfItsName() {
    for (String name : ErrorModel.builtInNames()) {
      assertEquals(
          name.equals("latin") ? "" : name, ErrorModel.builtIn(name).locale().getLanguage());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "de, komen, kommen, kojen",
    "es, bamos, vamos, ramos",
    "fr, apeler, appeler, atteler",
    "it, belo, bello, velo",
    "nl, hont, hond, hoat",
    "pl, żeka, rzeka, teka",
    "pt, caza, casa, cama",
    "ru, карова, корова, какова",
    "he, שולחן, שלחן, שולחת"
  })
  void aCommonErrorCostsLessThanAnAccident(
      String language, String typed, String meant, String other) {
    ErrorModel model = ErrorModel.builtIn(language);
    assertTrue(model.cost(typed, meant) < model.cost(typed, other));
  }

  @Test
  void marksPileUpInAnyOrder() throws IOException {
    ErrorModel model = ErrorModel.parse("marks a 12 3 cost=0.5");
    assertEquals(0.5f, model.cost("ab", "a13b"));
    assertEquals(0.5f, model.cost("ab", "a32b"));
    assertEquals(1f, model.cost("a13b", "ab"));
    assertEquals(PlainEdit.DEFAULT_COST, model.cost("ab", "ab1"));
  }

  @Test
  void aWordIsElidedOnlyBeforeAVowel() throws IOException {
    ErrorModel model = ErrorModel.parse("elision a l cost=2");
    assertEquals(2f, model.cost("art", "l’art"));
    assertEquals(2 * PlainEdit.DEFAULT_COST, model.cost("bar", "l'bar"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "marks a",
        "marks a 1 2 3 4",
        "elision a",
        "stemmer",
        "endings s",
        "endings 0 s",
        "syllables on"
      })
  void aFaultyStatementShowsItsUsage(String line) {
    String message = assertThrows(IOException.class, () -> ErrorModel.parse(line)).getMessage();
    assertTrue(message.contains("write: " + line.split(" ", -1)[0]), message);
  }
}
