package org.etfsr.model;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.etfsr.io.InputException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SectionFileTest {
  /** The files are sparse, so they take no room. */
  @ParameterizedTest
  @CsvSource({"2147483648, exceeds the limit of 2000000000 bytes", "2000000000, is truncated"})
  void refusesAHugeFileByItsEnds(long size, String cause, @TempDir Path folder) throws IOException {
    Path file = folder.resolve("m.etfsr");
    try (OutputStream out = Files.newOutputStream(file)) {
      SectionFile.write(Map.of(), out);
    }
    SectionFile.checkEnds(file);
    try (RandomAccessFile grown = new RandomAccessFile(file.toFile(), "rw")) {
      grown.setLength(size);
    }
    assertThrows(InputException.class, () -> SectionFile.checkEnds(file));
    String message = assertThrows(InputException.class, () -> Model.open(file)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
