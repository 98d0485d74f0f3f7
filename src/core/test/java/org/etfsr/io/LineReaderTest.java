package org.etfsr.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineReaderTest {
  private static final Charset TURKISH = Charset.forName("windows-1254");

  private static List<String> lines(InputStream in, Charset encoding) throws IOException {
    List<String> lines = new ArrayList<>();
    try (LineReader reader = new LineReader(in, "f.txt", encoding)) {
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        lines.add(line);
        assertEquals(lines.size(), reader.lineNumber());
      }
    }
    return lines;
  }

  private static List<String> lines(byte[] bytes) throws IOException {
    return lines(new ByteArrayInputStream(bytes), null);
  }

  private static String error(byte[] bytes) {
    return assertThrows(InputException.class, () -> lines(bytes)).getMessage();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void detectsUnicodeEncodings(String encoding) throws IOException {
    List<List<String>> samples =
        List.of(
            List.of("a", "b"),
            List.of("gözlük", "", "café"),
            List.of("кошка"),
            List.of("一上", "𠮷田屋"),
            Collections.nCopies(5000, "a😀b"));
    for (List<String> sample : samples) {
      for (String mark : List.of("", "\uFEFF")) {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
          String text = mark + String.join(lineEnd, sample);
          assertEquals(sample, lines(text.getBytes(encoding)));
          assertEquals(sample, lines((text + lineEnd).getBytes(encoding)));
        }
      }
    }
  }

  @Test
  void readsAStreamThatArrivesByteByByte() throws IOException {
    InputStream slow =
        new ByteArrayInputStream("\uFEFFa😀\r\nb".getBytes("UTF-32LE")) {
          @Override
          public int read(byte[] buffer, int offset, int length) {
            return super.read(buffer, offset, 1);
          }
        };
    assertEquals(List.of("a😀", "b"), lines(slow, null));
  }

  @Test
  void handsOverALineWithoutWaitingForTheNext() throws IOException {
    InputStream pipe =
        new ByteArrayInputStream("a\n".getBytes(UTF_8)) {
          @Override
          public int read(byte[] buffer, int offset, int length) {
            assertTrue(available() > 0, "a pipe would block here");
            return super.read(buffer, offset, length);
          }
        };
    assertEquals("a", new LineReader(pipe, "pipe", null).readLine());
  }

  @Test
  void composesAccentsAndDropsTheMarksOfJoinedFiles() throws IOException {
    assertEquals(List.of("café", "b"), lines("\uFEFFcafe\u0301\n\uFEFFb".getBytes(UTF_8)));
  }

  @Test
  void aStrayControlCharacterDoesNotMakeUtf16() throws IOException {
    assertEquals(List.of("on\1e", "two"), lines("on\1e\ntwo\n".getBytes(UTF_8)));
    assertTrue(
        error("one\ntwo\n\0\nsix\n".getBytes(UTF_8)).startsWith("f.txt, line 3: holds a NUL"));
  }

  @Test
  void namesTheLineThatIsNotUtf8() {
    String message = error(("plain\n".repeat(3000) + "ışık\n").getBytes(TURKISH));
    assertTrue(message.startsWith("f.txt, line 3001: is not valid UTF-8"), message);
    assertTrue(message.contains("--encoding"), message);
    assertTrue(error(new byte[] {'a', (byte) 0xC3}).startsWith("f.txt, line 1: is not valid"));
  }

  @Test
  void aDeclaredEncodingYieldsOnlyToAMark() throws IOException {
    for (byte[] bytes : List.of("ışık".getBytes(TURKISH), "\uFEFFışık".getBytes(UTF_8))) {
      assertEquals(List.of("ışık"), lines(new ByteArrayInputStream(bytes), TURKISH));
    }
  }

  @Test
  void limitsTheLengthOfALine() throws IOException {
    String longest = "x".repeat(LineReader.MAX_LINE_LENGTH);
    assertEquals(1, lines(longest.getBytes(UTF_8)).size());
    assertTrue(
        error(("\n" + longest + "x").getBytes(UTF_8)).startsWith("f.txt, line 2: is longer"));
  }

  @Test
  void namesAFileThatCannotBeRead(@TempDir Path folder) {
    Path missing = folder.resolve("missing");
    assertEquals(
        missing + ": no such file",
        assertThrows(InputException.class, () -> LineReader.open(missing, null)).getMessage());
    assertEquals(
        folder + ": is a folder, not a file",
        assertThrows(InputException.class, () -> LineReader.open(folder, null)).getMessage());
  }

  @Test
  void looksAheadWithoutLosingItsPlace() throws IOException {
    LineReader lines = LineReader.of("a\nb\nc", "f");
    assertEquals("a", lines.readLine());
    assertEquals(List.of("b", "c"), lines.lookAhead(5));
    assertEquals("b", lines.readLine());
    assertEquals("f, line 2", lines.place());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\nਊ\nc", "a\r\nਊ\r\nc\r\n", "a\rਊ\rc\r"})
  void countsTheLinesOfAFile(String text, @TempDir Path in) throws IOException {
    Path file = Files.writeString(in.resolve("f"), text, Charset.forName("UTF-16"));
    try (LineReader lines = LineReader.open(file, null)) {
      assertTrue(lines.isFileLongerThan(2));
      assertFalse(lines.isFileLongerThan(3));
    }
  }
}
