package org.etfsr.cli.documents;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.etfsr.io.InputException;
import org.etfsr.io.LineReader;

/** Reads {@code --docs}: JSON, a table, or a document a line. */
public final class DocumentReader {
  private final LineReader lines;
  private final List<String> fields;
  private final Set<String> unseenFields;
  private boolean empty = true;

  /** Takes each document as it is read. */
  public interface Sink {
    void accept(Document document) throws IOException;
  }

  private DocumentReader(LineReader lines, List<String> fields) {
    this.lines = lines;
    this.fields = fields;
    this.unseenFields = new LinkedHashSet<>(fields);
  }

  /** Reads one of the project's own files, and drops any warnings. */
  public static void read(LineReader lines, List<String> fields, Sink sink) throws IOException {
    read(lines, fields, warning -> {}, sink);
  }

  /**
   * Streams the documents. One without an id is named by its line, or its place in an array.
   *
   * @param fields the fields that make the text, as dotted paths; if empty, all but the id
   * @param warnings told of skipped rows, and of files that could be read another way
   */
  public static void read(
      LineReader lines, List<String> fields, Consumer<String> warnings, Sink sink)
      throws IOException {
    new DocumentReader(lines, fields).readInto(warnings, sink);
  }

  private void readInto(Consumer<String> warnings, Sink sink) throws IOException {
    RawDocument.Sink sources =
        source -> {
          empty = false;
          sink.accept(document(source));
        };
    if (JsonValues.fills(lines)) {
      JsonDocuments.read(lines, fields, warnings, sources);
    } else if (TableDocuments.fills(lines, fields)) {
      TableDocuments.read(lines, fields, warnings, sources);
    } else {
      for (String line = lines.readTrimmedLine(); line != null; line = lines.readTrimmedLine()) {
        empty = false;
        sink.accept(new Document(Long.toString(lines.lineNumber()), line));
      }
    }
    if (empty) {
      throw new InputException(lines.name(), "holds no documents");
    }
    if (!unseenFields.isEmpty()) {
      throw new InputException(
          "--field", "no document in " + lines.name() + " has " + String.join(", ", unseenFields));
    }
  }

  private Document document(RawDocument source) {
    List<String> values = new ArrayList<>();
    Map<String, Object> attributes = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> field : source.fields().properties()) {
      boolean isId = RawDocument.ID_KEYS.contains(field.getKey());
      collect(field.getKey(), field.getValue(), fields.isEmpty() && !isId, values);
      if (!isId) {
        collectAttributes(field.getKey(), field.getValue(), attributes);
      }
    }
    // The line reader has normalised the raw text, but not the accents that JSON wrote as escapes.
    String text = LineReader.normalize(String.join(Document.VALUE_SEPARATOR, values));
    return new Document(source.id(), text, attributes);
  }

  private static void collectAttributes(String path, JsonNode node, Map<String, Object> found) {
    if (RawDocument.isSearchable(node)) {
      found.put(path, node.isNumber() ? node.numberValue() : node.asText());
    }
    node.forEachEntry((key, child) -> collectAttributes(path + "." + key, child, found));
  }

  private void collect(String path, JsonNode node, boolean parentSelected, List<String> values) {
    unseenFields.remove(path);
    boolean selected = parentSelected || fields.contains(path);
    if (node.isObject()) {
      node.forEachEntry((key, child) -> collect(path + "." + key, child, selected, values));
    } else if (node.isArray()) {
      node.forEach(child -> collect(path, child, selected, values));
    } else if (selected && RawDocument.isSearchable(node)) {
      values.add(node.asText());
    }
  }
}
