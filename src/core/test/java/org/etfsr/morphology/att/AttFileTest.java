package org.etfsr.morphology.att;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.etfsr.io.InputException;
import org.etfsr.io.LineReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AttFileTest {
  @Test
  void refusesALongFileBeforeReadingItsFirstLine(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.att"), "\n".repeat(AttFile.MAX_LINES) + "0");
    try (LineReader lines = LineReader.open(file, null)) {
      String message = assertThrows(InputException.class, () -> AttFile.read(lines)).getMessage();
      assertTrue(message.contains("line 10000001: is beyond the limit of 10000000 lines"), message);
      assertEquals(0, lines.lineNumber());
    }
  }
}
