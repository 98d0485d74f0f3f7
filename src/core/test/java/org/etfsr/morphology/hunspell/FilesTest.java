package org.etfsr.morphology.hunspell;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.IntStream;
import org.etfsr.io.InputException;
import org.etfsr.morphology.Morphology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilesTest {
  private static final String RULES = "\nSFX é Y 1\nSFX é ć cią ć\nSFX á Y 1\nSFX á 0 x .\n";
  private static final String STEMS = "1\nnić/é\n";

  @TempDir Path folder;

  private static void assertReadsTheSample(Path base) throws IOException {
    Morphology morphology = Dictionaries.read(base, warning -> {}).morphology();
    List<String> words = List.of("nić", "nicią", "nićx");
    assertEquals(words.subList(0, 2), words.stream().filter(morphology::accepts).toList());
  }

  private static void assertFails(Path base, String expected) {
    String message =
        assertThrows(InputException.class, () -> Dictionaries.read(base, warning -> {}))
            .getMessage();
    assertTrue(message.contains(expected), message);
  }

  @ParameterizedTest
  @CsvSource({
    "ISO8859-2, ISO-8859-2, false",
    "ISO8859-2, UTF-8, false",
    "ISO8859-2, UTF-8, true",
    "ISO8859-2, UTF-16LE, true",
    "ISO8859-2, UTF-16BE, false",
    "microsoft-cp1250, windows-1250, false"
  })
  void readsFilesAsTheyAreSaved(String declared, Charset saved, boolean marked) throws IOException {
    String mark = marked ? "\uFEFF" : "";
    byte[] aff = (mark + "SET " + declared + RULES).replace("\n", "\r\n").getBytes(saved);
    byte[] dic = (mark + STEMS).replace("\n", " \r\n\r\n").getBytes(saved);
    assertReadsTheSample(Dictionaries.write(folder, aff, dic));
  }

  @Test
  void composesAccents() throws IOException {
    String aff = Normalizer.normalize("FLAG UTF-8" + RULES, Normalizer.Form.NFD);
    assertReadsTheSample(Dictionaries.write(folder, aff, "nic\u0301/é"));
  }

  @Test
  void flagsAreBytesWhateverTheEncoding() throws IOException {
    byte[] aff = "SET UTF-8\nSFX \u00FF Y 1\nSFX \u00FF 0 s .".getBytes(ISO_8859_1);
    Path base = Dictionaries.write(folder, aff, "1\ncat/\u00FF".getBytes(ISO_8859_1));
    assertTrue(Dictionaries.read(base, warning -> {}).morphology().accepts("cats"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SFX A Y 2;SFX A 0 s .             | a     | xx.aff: ends early
          SFX A Y 2;SFX A 0 s .;SFX B Y 1   | a     | xx.aff, line 4: 'SFX A Y 2' is 1 short
          SFX A Y 1;SFX A 0 s .;SFX A 0 t . | a     | xx.aff, line 4: expected a header
          SFX A Y many                      | a     | xx.aff, line 2: 'many' is not a number
          SFX A Y 1;SFX A 0                 | a     | xx.aff, line 3: SFX lacks a value
          SFX A Y 1;SFX A 0 s [ab           | a     | xx.aff, line 3: the condition '[ab' lacks
          FLAG short                        | a     | xx.aff, line 2: FLAG is long, num or UTF-8
          FLAG long;COMPOUNDRULE aabb       | a     | xx.aff, line 3: write each flag
          FLAG num                          | a/1,x | xx.dic, line 2: with FLAG num
          AF 1;AF A                         | a/2   | xx.dic, line 2: '2' is not the number of
          """)
  void namesTheFaultyLine(String aff, String stem, String expected) throws IOException {
    assertFails(Dictionaries.write(folder, aff.replace(';', '\n'), stem), expected);
  }

  @Test
  void namesFaultsOfWholeFiles() throws IOException {
    byte[] utf8 = "SET UTF-8".getBytes(UTF_8);
    assertFails(folder.resolve("none"), "none.aff: no such file");
    assertFails(
        Dictionaries.write(folder, "\nSET EBCDIX".getBytes(UTF_8), utf8), "line 2: 'EBCDIX'");
    assertFails(Dictionaries.write(folder, utf8, "cat".getBytes(UTF_8)), "the number of stems");
    assertFails(Dictionaries.write(folder, utf8, new byte[0]), "xx.dic: holds no stems");
    assertFails(
        Dictionaries.write(folder, utf8, "1\ncafé".getBytes(ISO_8859_1)),
        "xx.dic, line 2: is not valid UTF-8");
  }

  @Test
  void refusesWhatIsBeyondTheLimits() throws IOException {
    assertFails(Dictionaries.write(folder, "", "a".repeat(256)), "255 characters at most");
    assertFails(Dictionaries.write(folder, "#".repeat(70_000), "a"), "limit of 65536 bytes");
    CompileBudget budget = new CompileBudget(Long.MAX_VALUE);
    budget.step(CompileBudget.MAX_STEPS);
    budget.keep(CompileBudget.MAX_ITEMS);
    assertThrows(IllegalArgumentException.class, () -> budget.step(1));
    assertThrows(IllegalArgumentException.class, () -> budget.keep(1));
  }

  @Test
  void keepsWithinTheHeapThatItIsGiven() throws IOException {
    String[] stems =
        IntStream.range(0, 5000)
            .mapToObj(i -> Integer.toString(i * 7919, 36))
            .toArray(String[]::new);
    Path base = Dictionaries.write(folder, "", stems);
    Path aff = Path.of(base + ".aff");
    Path dic = Path.of(base + ".dic");
    InputException e =
        assertThrows(
            InputException.class, () -> HunspellDictionary.read(aff, dic, 1 << 19, it -> {}));
    assertTrue(e.getMessage().contains("MB of heap that are free"), e.getMessage());
    assertTrue(
        HunspellDictionary.read(aff, dic, 1 << 24, it -> {}).morphology().accepts(stems[77]));
  }
}
