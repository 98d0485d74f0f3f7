package org.etfsr.adapter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.elasticsearch.common.lucene.search.Queries;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MinimumShouldMatchTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "3",
        " -2 ",
        "75%",
        "-25%",
        "30%",
        "-70%",
        "100%",
        "150%",
        "-0%",
        "3<90%",
        "2 < -1",
        "2<-25% 9<-3",
        "1<1 5<50% 3<2"
      })
  void countsAsStockDoes(String text) {
    for (int words = 0; words <= 1024; words++) {
      assertEquals(
          Queries.calculateMinShouldMatch(words, text),
          MatchOptions.parseMinimum(text).applyAsInt(words),
          words + " words");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "most", "2<", "<2", "1.5", "%", "2<50% x"})
  void refusesWhatStockRefuses(String text) {
    assertThrows(RuntimeException.class, () -> Queries.calculateMinShouldMatch(100, text));
    assertThrows(IllegalArgumentException.class, () -> MatchOptions.parseMinimum(text));
  }
}
