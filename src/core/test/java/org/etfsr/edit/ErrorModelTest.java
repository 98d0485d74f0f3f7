package org.etfsr.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.etfsr.walk.Match;
import org.etfsr.walk.Recognizer;
import org.etfsr.walk.WalkOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorModelTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ph -> f cost=3                              | phish   | fish    | 3   | 1
          ph → f cost=2,5 free # a comment            | phish   | fish    | 2.5 | 0
          ∅ -> h / ^_ free                            | aundi   | haundi  | 1   | 0
          "" -> h / ^_ free                           | bear    | behar   | 8   | 1
          class V aeiou;∅ -> h / {V}_{V} free         | bear    | behar   | 1   | 0
          tikan -> tik / _$ free                      | etikan  | etik    | 1   | 0
          a -> e cost=2;a -> e / _nt cost=6           | ant     | ent     | 6   | 1
          \\u0020 -> \\- cost=1                       | a b     | a-b     | 1   | 1
          confuse szx free cost=2                     | zu      | su      | 2   | 0
          default wrong cost=5                        | cat     | cut     | 5   | 1
          confusion-only                              | cat     | cut     | 16  | 2
          keyboard us cost=3                          | vorn    | corn    | 3   | 1
          keyboard us cost=3                          | vorn    | torn    | 8   | 1
          layout pad 123 456;keyboard pad             | 2       | 4       | 4   | 1
          wrong-layout us ru                          | cnjk    | стол    | 4   | 0
          wrong-layout us ru                          | руддщ   | hello   | 5   | 0
          include latin                               | strasse | straße  | 1.5 | 0
          """)
  void statements(String text, String typed, String meant, float cost, int edits)
      throws IOException {
    ErrorModel model = ErrorModel.parse(text.replace(';', '\n'));
    assertEquals(cost, model.cost(typed, meant));
    assertEquals(edits, edits(model, typed, meant));
    assertEquals(model, ErrorModel.parse(model.text()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a b                     | starts neither
          a ->                    | write a rule as
          a -> a                  | must differ
          a -> b 3                | expected free
          a -> b cost=-1          | not a number
          a -> b / c              | needs one _
          a -> b / c^_            | may only start
          a -> b / {V}_           | no class
          abcdefghi -> b          | 8 symbols at most
          a\\ -> b                | backslash
          \\uD800 -> b            | is no character
          include ../en           | cannot include
          keyboard dvorak         | no layout
          default odd cost=1      | the edits are
          """)
  void faultsNameTheirLine(String line, String problem) {
    String message =
        assertThrows(IOException.class, () -> ErrorModel.parse("\n" + line)).getMessage();
    assertTrue(message.contains("2") && message.contains(problem), message);
  }

  @ParameterizedTest
  @CsvSource({
    "tr, yasgunumuzde, yaşgünümüzde, 0",
    "tr, geliyo, geliyor, 0",
    "tr, eveeeet, eveet, 0",
    "tr, gozlukcu, gozluk, 2",
    "latin, cafe, café, 0",
    "ar, اجتماعيه, اجتماعية, 0",
    "ar, كَتَبَ, كتب, 0",
    "en, fysics, physics, 1"
  })
  void builtIns(String name, String typed, String meant, int edits) {
    assertEquals(edits, edits(ErrorModel.builtIn(name), typed, meant));
  }

  @Test
  void turkishFoldsCaseItsOwnWay() {
    assertEquals("ırmak inci", "IRMAK İNCİ".toLowerCase(ErrorModel.builtIn("tr").locale()));
  }

  @Test
  void alignmentNamesItsRules() throws IOException {
    ErrorModel model = ErrorModel.parse("s -> z name=sibilant\n∅ -> h free name=lost-h");
    List<String> names =
        model.channel("suaitz").errors("zuhaitz").stream().map(it -> it.rule().name()).toList();
    assertEquals(List.of("sibilant", "lost-h"), names);
  }

  static int edits(ErrorModel model, String typed, String meant) {
    WalkOptions options = WalkOptions.DEFAULT.withErrorModel(model).withFuzziness(Fuzziness.of(4));
    List<Match> matches = Recognizer.ofWords(List.of(meant)).find(typed, options).matches();
    return matches.getFirst().edits();
  }
}
