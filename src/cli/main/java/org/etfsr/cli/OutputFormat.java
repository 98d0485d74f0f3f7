package org.etfsr.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine.Option;

/** The {@code --format} option, and the printing of results in it. */
final class OutputFormat {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cs}\\u2028\\u2029]");

  private enum Format {
    TEXT,
    TSV,
    JSON
  }

  /** This holder class delays loading Jackson, which is slow to start, until JSON is printed. */
  private static final class Json {
    static final ObjectMapper MAPPER =
        new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (default), tsv, or json (an object a line).")
  private Format format = Format.TEXT;

  boolean isText() {
    return format == Format.TEXT;
  }

  boolean isJson() {
    return format == Format.JSON;
  }

  static String json(Object value) throws IOException {
    return Json.MAPPER.writeValueAsString(value);
  }

  void print(CommandResult result, Terminal terminal) throws IOException {
    List<String> lines =
        switch (format) {
          case TEXT -> result.textLines().stream().map(OutputFormat::escape).toList();
          case TSV -> result.tsvRows().stream().map(OutputFormat::tsvLine).toList();
          case JSON -> List.of(json(result));
        };
    terminal.println(String.join("\n", lines));
  }

  private static String tsvLine(List<String> cells) {
    return cells.stream().map(OutputFormat::escape).collect(Collectors.joining("\t"));
  }

  /**
   * Escapes control characters, which could break a line or a column, or be taken for terminal
   * commands.
   */
  static String escape(String text) {
    return CONTROL
        .matcher(text)
        .replaceAll(
            control ->
                switch (control.group()) {
                  case "\t" -> "\\\\t";
                  case "\n" -> "\\\\n";
                  case "\r" -> "\\\\r";
                  default -> "\\\\u%04x".formatted((int) control.group().charAt(0));
                });
  }
}
