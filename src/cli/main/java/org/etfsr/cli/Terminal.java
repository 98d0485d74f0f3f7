package org.etfsr.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import org.etfsr.io.InputException;

/** A command's standard streams. Output is UTF-8 whatever the locale. */
record Terminal(InputStream in, Writer out, PrintWriter err, boolean errIsScreen) {
  Terminal(InputStream in, OutputStream out, OutputStream err, boolean errIsScreen) {
    this(
        in,
        new BufferedWriter(new OutputStreamWriter(out, UTF_8)),
        new PrintWriter(err, true, UTF_8),
        errIsScreen);
  }

  /**
   * Writes a line of results and flushes it, so that a program at the other end of a pipe need not
   * wait.
   */
  void println(String line) throws IOException {
    out.append(line).append('\n').flush();
  }

  void warn(String message) {
    err.println("etfsr: " + message);
  }

  /** Says that a limit cut an answer short, and returns the exit code for that. */
  int incomplete(String input, String reason) {
    warn(InputException.quote(input) + " is incomplete: " + reason);
    return ExitCode.INCOMPLETE;
  }
}
