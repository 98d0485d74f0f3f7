package org.etfsr.morphology.hunspell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Asks the {@code hunspell} program. */
final class HunspellProgram {
  private static final String PROGRAM = "hunspell";

  private HunspellProgram() {}

  /** Skips the test without this file, but fails it in CI. */
  static void require(Path file, String debianPackage) {
    require(Files.exists(file), debianPackage);
  }

  private static void require(boolean installed, String debianPackage) {
    String advice = "install the Debian package " + debianPackage;
    assumeTrue(installed || System.getenv("CI") != null, advice);
    assertTrue(installed, advice);
  }

  static List<String> rejected(Path dictionary, List<String> words, Path scratch)
      throws IOException, InterruptedException {
    require(
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, PROGRAM))),
        "hunspell");
    ProcessBuilder command =
        new ProcessBuilder(PROGRAM, "-i", "UTF-8", "-L", "-d", dictionary.toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .redirectInput(Files.write(scratch.resolve("words"), words).toFile());
    command.environment().put("LC_ALL", "C.UTF-8");
    Process process = command.start();
    List<String> rejected = process.inputReader(UTF_8).lines().toList();
    assertEquals(0, process.waitFor());
    return rejected;
  }
}
