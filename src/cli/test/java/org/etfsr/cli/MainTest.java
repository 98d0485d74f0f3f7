package org.etfsr.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  @ParameterizedTest
  @CsvSource({
    "match --regex a -k 7 a, --fuzziness",
    "match --regex a --size 0 a, --size",
    "match --regex a --prefix-length -1 a, --prefix-length",
    "match --regex a --max-steps x a, --max-steps",
    "match --regex a --format xml a, --format",
    "match --regex a --encoding runes a, --encoding",
    "match --regex a --colour a, --colour",
    "match --regex a --dot --format json a, --dot",
    "suggest --model latin a, no words",
    "suggest --model klingon a, --model",
    "suggest --regex a --errors klingon a, --errors",
    "suggest --regex a --ranking luck a, --ranking",
    "correct a, no words",
    "train --output o, --corpus",
    "train --pairs p --corpus c --output o, --corpus",
    "train --pairs p, --output",
    "train --pairs p --output o.etfsr, NAME.errors",
    "evaluate --regex a, --pairs",
    "compile --output o, nothing to compile",
    "compile --regex a --output no/such/folder, folder does not exist",
    "info, no model",
    "info pom.xml, not an etfsr model",
    "match a, --regex",
    "match --regex (a a, --regex: is not valid",
    "match --regex (a{9999}){9999} a, --regex: has over",
    "match --regex (a?){9000} a, --regex: has over",
    "match --regex [ab]*a[ab]{40} a, --regex: is too complex",
    "match --words no-such-file a, no-such-file: no such file",
    "search a, --docs",
    "search --docs d --operator xor a, --operator",
    "demo --port 65536, --port",
    "demo --port 0 --docs no-such-file, no-such-file",
    "matsh, did you mean match"
  })
  void namesWhatIsWrong(String commandLine, String cause) {
    Run.of((Object[]) commandLine.split(" ")).assertRefused(cause);
  }

  @Test
  void refusesABusyPort() throws IOException {
    try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Run.of("demo", "--port", busy.getLocalPort()).assertRefused("--port");
    }
  }

  @Test
  void explainsItself() {
    assertTrue(Run.of("match", "--help").out().contains("--words"));
    Run bare = Run.of();
    assertEquals(2, bare.exitCode());
    assertTrue(bare.err().contains("Usage: etfsr"), bare.err());
  }

  @ParameterizedTest
  @CsvSource({"Broken pipe, 141, ''", "No space left, 1, etfsr: No space left"})
  void noticesThatItsOutputIsLost(String failure, int exitCode, String message) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(failure);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(InputStream.nullInputStream(), failing, err, false);
    assertEquals(exitCode, Main.run(terminal, "match", "--regex", "a", "a"));
    assertEquals(message, err.toString().strip());
  }
}
