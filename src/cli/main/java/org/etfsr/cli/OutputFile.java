package org.etfsr.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.etfsr.io.AtomicFile;
import org.etfsr.io.InputException;
import picocli.CommandLine.Option;

/** The {@code --output} option. */
final class OutputFile {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      description = "The file to write. One that exists is replaced in one step.")
  private Path file = Path.of("");

  /**
   * Checks and returns the path. Call it before the work starts. It refuses a path that is one of
   * the command's inputs.
   */
  Path besides(List<Path> inputs) throws IOException {
    Path target = AtomicFile.resolve(file);
    for (Path input : inputs) {
      if (Files.exists(target) && Files.exists(input) && Files.isSameFile(target, input)) {
        throw new InputException("--output", "would overwrite the input " + input);
      }
    }
    return file;
  }
}
