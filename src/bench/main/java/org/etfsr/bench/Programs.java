package org.etfsr.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the peers that are programs of their own. */
final class Programs {
  private Programs() {}

  /** The lines that a command prints for the given lines. */
  static List<String> run(String debianPackage, List<String> input, String... command)
      throws IOException, InterruptedException {
    Path file = Files.write(Files.createTempFile(Folders.work(), "input", ".txt"), input);
    try {
      Process process;
      try {
        process =
            new ProcessBuilder(command)
                .redirectInput(file.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
      } catch (IOException e) {
        throw new IOException("this report needs: apt-get install " + debianPackage, e);
      }
      List<String> output = process.inputReader().lines().toList();
      if (process.waitFor() != 0) {
        throw new IOException(String.join(" ", command) + " failed; it needs " + debianPackage);
      }
      return output;
    } finally {
      Files.delete(file);
    }
  }

  /** Hunspell's suggestions for each word; none for one that it accepts. */
  static List<List<String>> hunspell(String dictionary, List<String> words)
      throws IOException, InterruptedException {
    List<String> lines =
        run(
            "hunspell hunspell-en-us hunspell-tr hunspell-ar",
            words.stream().map(word -> "^" + word).toList(),
            "hunspell",
            "-a",
            "-i",
            "UTF-8",
            "-d",
            dictionary);
    List<List<String>> suggestions = new ArrayList<>();
    List<String> current = List.of();
    // After a banner, an empty line ends each input's answer.
    for (String line : lines.subList(1, lines.size())) {
      if (line.isEmpty()) {
        suggestions.add(current);
        current = List.of();
      } else if (line.startsWith("&")) {
        current = List.of(line.substring(line.indexOf(": ") + 2).split(", "));
      }
    }
    return suggestions;
  }
}
