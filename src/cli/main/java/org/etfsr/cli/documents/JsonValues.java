package org.etfsr.cli.documents;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.IOException;
import java.util.regex.Pattern;
import org.etfsr.io.InputException;
import org.etfsr.io.JsonDetector;
import org.etfsr.io.LineReader;
import org.jspecify.annotations.Nullable;

/** Streams the records of a JSON file: an object a line, indented objects, or an array's items. */
public final class JsonValues {
  private static final Pattern FILE_NAME = Pattern.compile("(?i)\\.(jsonl?|ndjson)$");
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY);
  private static final ObjectReader ONE_VALUE =
      JSON.reader().with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private final LineReader lines;
  private final long linesBefore;

  /**
   * This is null for JSON Lines. Each line is parsed alone there, so that an error cannot swallow
   * the next line.
   */
  private final @Nullable JsonParser parser;

  private long items;

  /**
   * A record.
   *
   * @param number its place among the items of arrays, which may share a line, or else its line
   */
  public record Value(JsonNode node, String source, long line, long number) {
    public InputException error(String problem) {
      return new InputException(source, line, problem);
    }

    /** Returns the node, or throws if it is not an object. */
    public JsonNode object() throws InputException {
      if (!node.isObject()) {
        throw error(InputException.quote(node.toString()) + " is not a JSON object");
      }
      return node;
    }
  }

  public JsonValues(LineReader lines) throws IOException {
    this.lines = lines;
    String first = lines.peekTrimmedLine();
    linesBefore = lines.lineNumber() - 1;
    parser = first == null || isObject(first) ? null : JSON.createParser(lines.asReader());
  }

  /** Returns whether a file is JSON, judging by its name or its start. */
  public static boolean fills(LineReader lines) throws IOException {
    return FILE_NAME.matcher(lines.name()).find() || JsonDetector.opens(lines);
  }

  private static boolean isObject(String line) {
    try {
      return line.startsWith("{") && ONE_VALUE.readTree(line).isObject();
    } catch (JsonProcessingException e) {
      return false;
    }
  }

  /** Returns the next record, or null at the end. */
  public @Nullable Value next() throws IOException {
    return parser == null ? nextLine() : next(parser);
  }

  private @Nullable Value nextLine() throws IOException {
    String line = lines.readTrimmedLine();
    if (line == null) {
      return null;
    }
    try {
      Value value =
          new Value(ONE_VALUE.readTree(line), lines.name(), lines.lineNumber(), lines.lineNumber());
      value.object();
      return value;
    } catch (JsonProcessingException e) {
      throw lines.error(describe(e) + "; each line must be one JSON object, as the first is");
    }
  }

  private @Nullable Value next(JsonParser in) throws IOException {
    long start = 0;
    try {
      JsonToken token = in.nextToken();
      while (token == JsonToken.END_ARRAY
          || (token == JsonToken.START_ARRAY && in.getParsingContext().getParent().inRoot())) {
        token = in.nextToken();
      }
      if (token == null) {
        return null;
      }
      start = linesBefore + in.currentTokenLocation().getLineNr();
      JsonNode node = JSON.readTree(in);
      return new Value(
          node, lines.name(), start, in.getParsingContext().inRoot() ? start : ++items);
    } catch (JsonProcessingException e) {
      long line = Math.min(linesBefore + in.currentLocation().getLineNr(), lines.lineNumber());
      String within = start == 0 || start == line ? "" : " in the value from line " + start;
      throw new InputException(lines.name(), line, describe(e) + within);
    }
  }

  private static String describe(JsonProcessingException e) {
    // The rest of Jackson's message is about its own settings, and would not help the user.
    return "is not valid JSON (" + e.getOriginalMessage().split(": | \\(|\n", 2)[0] + ")";
  }
}
