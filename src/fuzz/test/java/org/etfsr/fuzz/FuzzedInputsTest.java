package org.etfsr.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays the fuzzer's seeds and findings. A file whose name starts with "bad-" is refused. */
class FuzzedInputsTest {
  static List<Path> inputs() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/fuzz/test/resources/org/etfsr/fuzz"))) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void givesAModelOrAClearError(Path input) throws IOException {
    Reader reader =
        Reader.valueOf(input.getParent().getFileName().toString().toUpperCase(Locale.ROOT));
    assertEquals(
        !input.getFileName().toString().startsWith("bad-"),
        reader.check(Files.readAllBytes(input)));
  }
}
