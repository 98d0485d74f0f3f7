package org.etfsr.lucene.match;

import static org.etfsr.lucene.match.SmallIndex.PLAIN;
import static org.etfsr.lucene.match.SmallIndex.allWords;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.etfsr.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimpleSyntaxTest {
  private static final SmallIndex INDEX =
      SmallIndex.of(
          "wool socks",
          "wool socks kids",
          "socks of wool",
          "cotton t-shirt",
          "silk shirt",
          "24\" monitor");

  private static EtfsrMatch simple() {
    return allWords().field("a", 1, PLAIN).syntax(Syntax.SIMPLE);
  }

  private static String found(EtfsrMatch match, String text) throws IOException {
    return INDEX.found(match, text).stream()
        .map(INDEX.texts()::indexOf)
        .sorted()
        .map(String::valueOf)
        .collect(Collectors.joining());
  }

  /** The digits are the numbers of the documents. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          wol sokcs -kids        ; 02
          "wool socks"           ; 01
          "wol sokcs"            ; 01
          wool -"wool socks"     ; 2
          wool -"wol socks"      ; 012
          wool -kid              ; 012
          wool -kid*             ; 02
          -wool                  ; 345
          cotton | silk          ; 34
          coton|slik             ; 34
          cotton | silk shirt    ; 34
          cot* shirt             ; 3
          shirt -t-shirt         ; 4
          t-shirt                ; 3
          "wool socks            ; 012
          24" monitor            ; 5
          wool - kids            ; 1
          | wool | | kids |      ; 012
          wool \\-kids            ; 1
          "" * -                 ; ``
          """)
  void operators(String text, String documents) throws IOException {
    assertEquals(documents, found(simple(), text));
  }

  @Test
  void plainTextHasNoOperators() throws IOException {
    assertEquals("1", found(simple().syntax(Syntax.PLAIN), "wool -kids"));
  }

  @Test
  void aNegatedWordIsLeftOutWhenAnyWordWillDo() throws IOException {
    assertEquals("024", found(simple().minimumShouldMatch(words -> 1), "wool silk -kids"));
  }

  @Test
  void onlyTheEndOfTheTextIsUnfinished() throws IOException {
    assertEquals("02", found(simple().prefix(Prefix.LAST), "-kids wool so"));
    assertEquals("", found(simple().prefix(Prefix.LAST), "wool so -kids"));
    assertEquals("012", found(simple().prefix(Prefix.LAST), "wool -ki"));
  }

  @Test
  void tooManyPartsAreRefused() throws IOException {
    assertEquals("012", found(simple(), "wool |".repeat(SimpleSyntax.MAX_PARTS)));
    Exception e =
        assertThrows(
            IllegalArgumentException.class,
            () -> simple().query("wool |".repeat(SimpleSyntax.MAX_PARTS + 1)));
    assertTrue(e.getMessage().contains("128 parts"), e.getMessage());
  }

  @Test
  void noTextIsAnErrorAndNoLetterIsLost() throws IOException {
    // A failure names its text, which is all that it takes to repeat it.
    Random random = Seeds.random(0);
    List<String> pieces =
        List.of("\"", "-", "|", "*", "\\", " ", "\u00a0", "(", "~", "wool", "soc", "😀", "1");
    for (int i = 0; i < 2000; i++) {
      String text =
          random
              .ints(random.nextInt(12), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      String kept =
          SimpleSyntax.parse(text).stream()
              .map(SimpleSyntax.Part::text)
              .collect(Collectors.joining());
      assertEquals(text.replaceAll("[^\\w😀]", ""), kept.replaceAll("[^\\w😀]", ""), text);
      EtfsrMatch match = simple().type(MatchType.values()[i % MatchType.values().length]);
      assertDoesNotThrow(() -> INDEX.found(match, text), text);
    }
  }
}
