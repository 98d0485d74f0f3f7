package org.etfsr.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.etfsr.io.InputException;
import org.etfsr.io.LineReader;
import org.etfsr.io.PairReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --encoding} option, through which a command opens all its text. */
final class InputEncoding {
  static final String DOCUMENTS_HELP =
      "CSV, TSV, JSON, JSON Lines, a search reply, a _bulk body, or a document a line.";
  static final String PAIRS_HELP =
      "On each line a misspelling, its correction and an optional count.";

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "Encoding of files and standard input that have no byte-order mark, such as"
              + " windows-1252. UTF-8, UTF-16 and UTF-32 are detected.")
  private @Nullable Charset encoding;

  LineReader open(Path file) throws IOException {
    return LineReader.open(file, encoding);
  }

  List<PairReader.Pair> readPairs(Path file, Terminal terminal) throws IOException {
    try (LineReader lines = open(file)) {
      return PairReader.read(lines, terminal::warn);
    }
  }

  /** Passes on each line that is not blank, and throws if there is none. */
  void readText(Path file, Consumer<String> consumer) throws IOException {
    try (LineReader lines = open(file)) {
      String line = lines.readTrimmedLine();
      if (line == null) {
        throw new InputException(lines.name(), "holds no text");
      }
      for (; line != null; line = lines.readTrimmedLine()) {
        consumer.accept(line);
      }
    }
  }

  LineReader standardInput(InputStream in) {
    return new LineReader(in, "standard input", encoding);
  }
}
