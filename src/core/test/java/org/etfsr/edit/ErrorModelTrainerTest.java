package org.etfsr.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class ErrorModelTrainerTest {
  /** Random words with the given part inside, and what {@code mistype} makes of them. */
  private static List<Misspelling> pairs(String part, UnaryOperator<String> mistype) {
    Random random = new Random(part.hashCode());
    List<Misspelling> pairs = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      String letters = new String(random.ints(6, 'k', 'o').toArray(), 0, 6);
      String word = letters.substring(0, 3) + part + letters.substring(3);
      pairs.add(new Misspelling(mistype.apply(word), word));
    }
    return pairs;
  }

  @Test
  void learnsRulesOfSeveralSymbols() {
    List<Misspelling> pairs = pairs("ph", it -> it.replace("ph", "f"));
    pairs.addAll(pairs("hohopop", it -> it + "x"));
    ErrorModel model = ErrorModelTrainer.train(pairs, ErrorModel.PLAIN);
    assertEquals(1, ErrorModelTest.edits(model, "graf", "graph"));
    assertTrue(model.cost("graf", "graph") < model.cost("graf", "gram"));
  }

  @Test
  void learnsWhereAnErrorHappens() {
    List<Misspelling> pairs = pairs("ce", it -> it.replace("ce", "se"));
    pairs.addAll(pairs("cacocu", it -> it + "x"));
    ErrorModel model = ErrorModelTrainer.train(pairs, ErrorModel.PLAIN);
    assertTrue(model.cost("sent", "cent") + 2 < model.cost("sat", "cat"));
  }

  @Test
  void rulesStayFreeOnlyWhereTheyWere() throws IOException {
    ErrorModel base = ErrorModel.parse("s -> ş free\ne -> ∅ / ee_ free");
    List<Misspelling> pairs = pairs("ş", it -> it.replace("ş", "s"));
    pairs.addAll(pairs("ee", it -> it.replace("ee", "eee")));
    ErrorModel model = ErrorModelTrainer.train(pairs, base);
    assertEquals(0, ErrorModelTest.edits(model, "seee", "şee"));
    assertEquals(1, ErrorModelTest.edits(model, "ben", "bn"));
  }

  @Test
  void anySymbolSurvivesBeingWritten() {
    for (String symbol : List.of(" ", "#", "\\", "_", "$", "{", "∅", "\u0301", "😀")) {
      ErrorModel model =
          ErrorModelTrainer.train(
              pairs("a" + symbol, it -> it.replace(symbol, "")), ErrorModel.PLAIN);
      assertTrue(model.cost("ab", "a" + symbol + "b") < 1, symbol);
    }
  }

  @Test
  void needsAMisspelling() {
    List<Misspelling> same = List.of(new Misspelling("Word", "word"));
    assertThrows(
        IllegalArgumentException.class, () -> ErrorModelTrainer.train(same, ErrorModel.PLAIN));
  }
}
