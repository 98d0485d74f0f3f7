package org.etfsr.morphology.att;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.etfsr.edit.Fuzziness;
import org.etfsr.io.InputException;
import org.etfsr.io.LineReader;
import org.etfsr.morphology.Analysis;
import org.etfsr.morphology.Morphology;
import org.etfsr.walk.WalkOptions;
import org.junit.jupiter.api.Test;

class AttReaderTest {
  private static final WalkOptions EXACT = WalkOptions.DEFAULT.withFuzziness(Fuzziness.parse("0"));

  private final List<String> warnings = new ArrayList<>();

  /** Bars stand for tabs. */
  private Morphology read(SurfaceSide side, String... lines) throws IOException {
    String text = String.join("\n", lines).replace('|', '\t');
    return AttReader.read(LineReader.of(text, "test.att"), side, warnings::add);
  }

  private Morphology read(String... lines) throws IOException {
    return read(SurfaceSide.DETECT, lines);
  }

  private static List<String> analyses(Morphology morphology, String word) {
    return morphology.analyze(word, EXACT).stream()
        .map(it -> it.lemma() + " " + it.analysis())
        .toList();
  }

  @Test
  void readsWhatFomaWrote() throws IOException {
    try (LineReader lines =
        new LineReader(getClass().getResourceAsStream("nouns.att"), "n", null)) {
      Morphology nouns = AttReader.read(lines, SurfaceSide.DETECT, warnings::add);
      assertEquals(List.of("mouse mouse+N+Pl"), analyses(nouns, "mice"));
      assertEquals(List.of("ice cap ice cap+N+Pl"), analyses(nouns, "ice caps"));
      assertEquals(List.of("cat cat+N+Sg"), analyses(nouns, "cat"));
      assertFalse(nouns.accepts("mices"));
      assertEquals(List.of(), warnings);
    }
  }

  @Test
  void joinsSectionsAndOrdersByWeight() throws IOException {
    Morphology read =
        read(
            "1|2|ε|<n>|0.5|",
            "0|1| | |1,0|",
            "2|0.25",
            "--",
            "0|1| |b|-2e0|",
            "1|2|ε|<v>|0|",
            "2|0",
            "1|inf");
    assertEquals(List.of("b b<v>", "   <n>"), analyses(read, " "));
    assertEquals(
        List.of(-2f, 1.75f), read.analyze(" ", EXACT).stream().map(Analysis::weight).toList());
  }

  @Test
  void knowsEachSpellingOfEpsilonAndSpace() throws IOException {
    for (String epsilon : List.of("@0@", "@_EPSILON_SYMBOL_@", "<eps>", "ε")) {
      Morphology read = read("0|1|ch|ch", "1|2|@_SPACE_@| ", "2|3|" + epsilon + "|+N", "3");
      assertEquals(List.of("ch  ch +N"), analyses(read, "ch "), epsilon);
    }
  }

  @Test
  void spacesAtTheEndOfALineArePadding() throws IOException {
    Morphology read = read("0|1|a|a  ", "1|2| |   ", "2|3|+N|@0@ ", "3  ", "-- ");
    assertEquals(List.of("a  a +N"), analyses(read, "a "));
  }

  @Test
  void epsilonIsALetterInGreek() throws IOException {
    assertTrue(read("0|1|μ|μ", "1|2|ε|ε", "2").accepts("με"));
    assertTrue(read("0|1|ε|ε", "1|2|+N|@0@", "2").accepts("ε"));
  }

  @Test
  void aTagMayBeSpeltOut() throws IOException {
    Morphology read = read("0|1|a|a", "1|2|@0@|+", "2|3|@0@|N", "3");
    assertEquals(List.of("a a+N"), analyses(read, "a"));
  }

  @Test
  void anAccentOnItsOwnArcMatchesComposedInput() throws IOException {
    Morphology read =
        read("0|1|c|c", "1|2|e|e", "2|3|@0@|@0@", "3|4|\u0301|\u0301", "2|4|s|s", "2", "4");
    assertTrue(read.accepts("cé") && read.accepts("ce") && read.accepts("ces"));
    assertFalse(read.accepts("c") || read.accepts("ce\u0301"));
  }

  @Test
  void flagsDecideWhichPathsLive() throws IOException {
    for (String live :
        List.of(
            "P.F.A R.F.A",
            "P.F.A R.F",
            "N.F.A R.F",
            "D.F",
            "D.F.A",
            "P.F.B D.F.A",
            "N.F.A D.F.A",
            "P.F.A C.F D.F",
            "U.F.A U.F.A",
            "N.F.A U.F.B R.F.B",
            "P.F.A P.G.B R.F.A")) {
      assertTrue(passes(live), live);
    }
    for (String dead :
        List.of(
            "R.F",
            "P.F.B R.F.A",
            "N.F.B R.F.A",
            "P.F.A D.F",
            "P.F.A D.F.A",
            "N.F.B D.F.A",
            "P.F.A C.F R.F",
            "U.F.A U.F.B",
            "N.F.A U.F.A")) {
      assertFalse(passes(dead), dead);
    }
  }

  private boolean passes(String flags) throws IOException {
    List<String> lines = new ArrayList<>(List.of("0|1|a|a"));
    for (String flag : flags.split(" ", -1)) {
      lines.add("%d|%d|@%s@|@%3$s@".formatted(lines.size(), lines.size() + 1, flag));
    }
    lines.add(String.valueOf(lines.size()));
    return analyses(read(lines.toArray(String[]::new)), "a").equals(List.of("a a"));
  }

  @Test
  void flagsThatNothingTestsAddNoStates() throws IOException {
    List<String> lines = new ArrayList<>(List.of("40|41|a|a", "41"));
    for (int i = 0; i < 80; i++) {
      lines.add("%d|%d|@P.F%1$d.V%d@|@0@".formatted(i / 2, i / 2 + 1, i));
    }
    assertTrue(read(SurfaceSide.INPUT, lines.toArray(String[]::new)).accepts("a"));
  }

  @Test
  void wildcardsStandForOtherLatinCharacters() throws IOException {
    Morphology read =
        read(
            SurfaceSide.INPUT,
            "0|1|a|a",
            "1|2|@_IDENTITY_SYMBOL_@|@_IDENTITY_SYMBOL_@",
            "0|2|b|@_UNKNOWN_SYMBOL_@",
            "2");
    assertEquals("aş aş", analyses(read, "aş").getFirst());
    assertEquals(List.of("? ?"), analyses(read, "b"));
    assertFalse(read.accepts("ab") || read.accepts("aя"));
    assertTrue(warnings.getFirst().contains("U+017F"));
  }

  @Test
  void saysWhenTheSideIsInDoubt() throws IOException {
    assertTrue(read(SurfaceSide.INPUT, "0|1|a|b", "1").accepts("a"));
    assertTrue(read(SurfaceSide.OUTPUT, "0|1|a|b", "1").accepts("b"));
    assertEquals(List.of(), warnings);
    assertTrue(read("0|1|a|b", "1").accepts("b"));
    assertTrue(warnings.getFirst().contains("--surface"));
  }

  @Test
  void namesTheFaultyLine() {
    for (String line :
        List.of("x|1|a|a", "0|-1|a|a", "0|1|a|a|NaN", "0|1|a|a|1e99", "0|1|a|a|0|0", "1|2|a|")) {
      InputException e = assertThrows(InputException.class, () -> read("0|1|a|a", line, "1"), line);
      assertTrue(e.getMessage().startsWith("test.att, line 2: "), e.getMessage());
    }
    assertThrows(InputException.class, () -> read("0|1|a|a"));
  }
}
