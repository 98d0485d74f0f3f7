package org.etfsr.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.etfsr.edit.ErrorModel;
import org.etfsr.spell.Speller;
import org.junit.jupiter.api.Test;

/** The words here are model-written. */
class EnglishTest {
  private static final Speller SPELLER = Model.builtIn("en").speller();

  private static List<String> whereKnownIs(boolean known, String words) {
    return Stream.of(words.split("\\s+")).filter(word -> SPELLER.isKnown(word) == known).toList();
  }

  @Test
  void knowsInflectionsFunctionWordsAndNames() {
    String words =
        """
        the of whom ourselves whether I don't isn't we'll it's is was has does goes went children
        women humans cities boxes potatoes analyses formulas stopped occurred dying agreeing making
        traveled travelled burned showed bigger happiest nicer buildings London Monday Americans
        theirs yourselves they'd apps blogs smartphones retweeted wifi iPhone Jennifer
        """;
    assertEquals(List.of(), whereKnownIs(false, words));
  }

  @Test
  void lacksMisspellingsAndFalseRegularForms() {
    String words =
        """
        recieve seperate definately occured stoped begining childs womans citys potatos goed
        thinked hurted puted makeing controled biger london commiting transfered
        """;
    assertEquals(List.of(), whereKnownIs(true, words));
  }

  @Test
  void suggestsAndCorrects() {
    assertEquals("receive", SPELLER.suggest("recieve", 1).getFirst().word());
    assertEquals("London", SPELLER.suggest("londn", 1).getFirst().word());
    assertEquals(
        "We received the letter.",
        Model.builtIn("en").corrector().correct("We recieved teh letter."));
  }

  @Test
  void loadsItsWordsOnlyWhenTheyAreUsed() {
    Model fresh = Model.newBuiltIn("en");
    assertTrue(fresh.hasWords());
    fresh.toBuilder().errorModel(ErrorModel.PLAIN).build();
    long before = fresh.ramBytesUsed();
    fresh.speller();
    assertTrue(fresh.ramBytesUsed() > before + 1_000_000);
  }
}
