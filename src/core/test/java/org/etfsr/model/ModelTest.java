package org.etfsr.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.apache.lucene.util.BytesRef;
import org.etfsr.edit.ErrorModel;
import org.junit.jupiter.api.Test;

class ModelTest {
  private static long count(Model model, String word) {
    return model.language().vocabulary().count(new BytesRef(word));
  }

  private static String first(Model model, String input) {
    return model.speller().suggest(input, 1).getFirst().word();
  }

  @Test
  void builtInsAreCachedAndMayLackWords() {
    Model latin = Model.builtIn("latin");
    assertSame(latin, Model.builtIn("latin"));
    assertEquals(ErrorModel.builtIn("latin"), latin.errorModel());
    assertFalse(latin.hasWords());
    assertTrue(
        assertThrows(IllegalStateException.class, latin::corrector)
            .getMessage()
            .contains("no words"));
    assertThrows(IllegalArgumentException.class, () -> Model.builtIn("../en"));
  }

  @Test
  void sentencesAddToTheCountsOfListedWordsOnly() {
    Model model =
        Model.builder()
            .word("cart", 2)
            .word("Paris", 1)
            .word("huge", Long.MAX_VALUE)
            .sentences("A huge cart in Paris. Cart on.")
            .build();
    assertEquals(4, count(model, "cart"));
    assertEquals(2, count(model, "Paris"));
    assertEquals(Long.MAX_VALUE, count(model, "huge"));
    assertFalse(model.speller().isKnown("in"));
    assertFalse(model.speller().isKnown("paris"));
  }

  @Test
  void sentencesSupplyTheWordsWhenNothingElseDoes() {
    Model model = Model.builder().userWord("etfsr").sentences("The cart, the horse.").build();
    assertEquals(2, count(model, "the"));
    assertEquals("horse", first(model, "hrose"));
  }

  @Test
  void sentencesRankTheWordsOfARegex() {
    Model model = Model.builder().regex("[bc]at").sentences("the cat cat bat").build();
    assertEquals("cat", first(model, "zat"));
    assertFalse(model.speller().isKnown("the"));
  }

  @Test
  void userWordsAreValidSuggestedAndKept() {
    Model base = Model.builder().word("lantern", 1000).word("a", 1000).build();
    Model model = base.toBuilder().userWord("Lantren").userWord("kubectl").build();
    assertEquals("a lantern", base.corrector().correct("a lantren"));
    assertEquals("a lantren", model.corrector().correct("a lantren"));
    assertEquals("kubectl", first(model, "kubectk"));
  }

  @Test
  void buildsOnAnotherModelWithoutChangingIt() {
    Model base = Model.builtIn("tr").toBuilder().word("ırmak", 3).build();
    Model model = base.toBuilder().word("inci", 1).sentences("IRMAK").build();
    assertEquals(4, count(model, "ırmak"));
    assertEquals(1, count(model, "inci"));
    assertEquals(3, count(base, "ırmak"));
    assertTrue(model.ramBytesUsed() > base.ramBytesUsed());
  }

  @Test
  void refusesBadSources() {
    ModelBuilder builder = Model.builder().sentences("IRMAK");
    assertThrows(IllegalStateException.class, () -> builder.errorModel(ErrorModel.builtIn("tr")));
    assertThrows(IllegalArgumentException.class, () -> builder.word("a", -1));
    assertThrows(IllegalArgumentException.class, () -> builder.userWord(""));
    assertThrows(IllegalArgumentException.class, () -> builder.regex("(a"));
  }
}
