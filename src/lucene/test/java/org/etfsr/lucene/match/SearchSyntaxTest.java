package org.etfsr.lucene.match;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.etfsr.Seeds;
import org.etfsr.correct.Change;
import org.etfsr.lucene.index.WordSplitter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchSyntaxTest {
  private static final int PREFIX_FLAG = 8;

  /** Each part as its field and its words. */
  private static String parts(SearchSyntax syntax, String text) {
    return syntax.parts(text).stream()
        .map(
            it ->
                it.field()
                    + "="
                    + it.text().replace(WordSplitter.BARRIER, ' ').strip().replaceAll(" +", " "))
        .collect(Collectors.joining("; "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "->",
      value = {
        "wool AND socks^2 -kids NOT old !new -> =wool socks",
        "title:(wool socks) AND brand:acme red -> title=wool socks; brand=acme; =red",
        "cat OR dog || bird -> =cat; =dog; =bird",
        "\"wool socks\"~2 t-shirt -> =wool socks t-shirt",
        "wo*l sock? hat~1 a\\:b /re gex/ red -> =red",
        "size:[1 TO 5] price:>=10 _exists_:title -(a b) red -> =red"
      })
  void onlyPlainWordsOfAQueryStringAreCorrected(String text, String expected) {
    assertEquals(expected, parts(SearchSyntax.QUERY_STRING, text));
  }

  @Test
  void anOperatorWhoseFlagIsOffIsText() {
    assertEquals("=wool", parts(SearchSyntax.ofFlags(-1), "wool -kids sock*"));
    assertEquals("=wool -kids", parts(SearchSyntax.ofFlags(PREFIX_FLAG), "wool -kids sock*"));
  }

  @Test
  void aChangeKeepsItsOperatorAndAddsNone() {
    List<Change> split = List.of(new Change(2, 10, "rain coat"));
    assertEquals("f:(rain coat)", SearchSyntax.QUERY_STRING.apply(split, "f:raincoat"));
    assertEquals("+\"rain coat\"", SearchSyntax.QUERY_STRING.apply(split, "+\"raincoat\""));
    assertEquals("a rain coat", SearchSyntax.QUERY_STRING.apply(split, "a raincoat"));
    assertEquals("a\\:b", SearchSyntax.QUERY_STRING.apply(List.of(new Change(0, 2, "a:b")), "ab"));
  }

  @Test
  void anyTextIsReadOrRefusedByALimit() {
    Random random = Seeds.random(0);
    String symbols = SearchSyntax.QUERY_STRING.operators() + "ab  ";
    for (int i = 0; i < 5000; i++) {
      String text =
          random
              .ints(random.nextInt(12), 0, symbols.length())
              .mapToObj(at -> symbols.substring(at, at + 1))
              .collect(Collectors.joining());
      for (SearchSyntax syntax :
          List.of(
              SearchSyntax.QUERY_STRING,
              SearchSyntax.SIMPLE,
              SearchSyntax.ofFlags(random.nextInt()))) {
        syntax.parts(text).forEach(it -> assertEquals(text.length(), it.text().length(), text));
      }
    }
    assertThrows(
        IllegalArgumentException.class, () -> SearchSyntax.QUERY_STRING.parts("a OR ".repeat(200)));
  }
}
