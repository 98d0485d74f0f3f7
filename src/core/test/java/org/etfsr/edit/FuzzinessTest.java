package org.etfsr.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FuzzinessTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0          | abcdefgh | 0
          6          | a        | 6
          1.0        | a        | 1
          AUTO       | ab       | 0
          auto       | abc      | 1
          Auto       | abcde    | 1
          AUTO       | abcdef   | 2
          AUTO       | 😀😀     | 0
          auto:1,2   | ab       | 2
          AUTO:2,4,6 | abcde    | 2
          AUTO:2,4,6 | abcdef   | 3
          """)
  void givesEditsByLength(String text, String input, int edits) {
    Fuzziness fuzziness = Fuzziness.parse(text);
    assertEquals(edits, fuzziness.editsFor(input));
    assertEquals(fuzziness, Fuzziness.parse(fuzziness.toString()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "7",
        "-1",
        "1.5",
        "1e99",
        "two",
        "AUTO:",
        "AUTO:3",
        "AUTO:6,3",
        "AUTO:1,2,3,4"
      })
  void refusesAnythingElseByName(String text) {
    Exception e = assertThrows(IllegalArgumentException.class, () -> Fuzziness.parse(text));
    assertTrue(e.getMessage().startsWith("[fuzziness]"), e.getMessage());
  }
}
