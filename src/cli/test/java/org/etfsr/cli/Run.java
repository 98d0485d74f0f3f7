package org.etfsr.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** What one run of the command line gave. */
record Run(int exitCode, String out, String err) {
  static Run of(Object... args) {
    return withInput(new byte[0], args);
  }

  static Run withInput(byte[] input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exitCode =
        Main.run(
            new Terminal(new ByteArrayInputStream(input), out, err, false),
            Arrays.stream(args).map(Object::toString).toArray(String[]::new));
    return new Run(exitCode, out.toString(UTF_8), err.toString(UTF_8));
  }

  void assertPrinted(String expected) {
    assertEquals(new Run(0, expected, ""), this);
  }

  /** Exit code 2, no results, and one line that names the cause. */
  void assertRefused(String cause) {
    assertEquals(2, exitCode, err);
    assertEquals("", out);
    assertEquals(1, err.lines().count(), err);
    assertTrue(err.startsWith("etfsr: ") && err.contains(cause), err);
  }
}
