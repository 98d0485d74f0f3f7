package org.etfsr.cli.documents;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.etfsr.cli.documents.JsonValues.Value;
import org.etfsr.io.InputException;
import org.etfsr.io.LineReader;

/**
 * Finds the documents in a JSON file. They are its records, or are wrapped in a search reply or an
 * export.
 */
final class JsonDocuments {
  private static final String SOURCE = "_source";

  private final RawDocument.Sink sink;

  /** If a field is named like {@code _source.title}, search hits are not unwrapped. */
  private final boolean keepsHits;

  private long unwrapped;

  private JsonDocuments(List<String> fields, RawDocument.Sink sink) {
    this.sink = sink;
    keepsHits = fields.stream().anyMatch(field -> field.startsWith(SOURCE));
  }

  static void read(
      LineReader lines, List<String> fields, Consumer<String> warnings, RawDocument.Sink sink)
      throws IOException {
    JsonValues values = new JsonValues(lines);
    Value first = values.next();
    if (first == null) {
      return;
    }
    if (BulkRequest.isAction(first.node())) {
      BulkRequest.read(first, values, sink);
      return;
    }
    JsonDocuments documents = new JsonDocuments(fields, sink);
    Value second = values.next();
    if (second == null && first.node().isObject() && !isReply(first.node())) {
      documents.addOnly(first, fields, warnings);
      return;
    }
    documents.add(first);
    for (Value value = second; value != null; value = values.next()) {
      documents.add(value);
    }
  }

  private static boolean isReply(JsonNode node) {
    return node.at("/hits/hits").isArray() || node.at("/responses/0/hits/hits").isArray();
  }

  /**
   * Adds the documents of a file that has only one object. That is often an envelope, as in
   * {"products": [...]}.
   */
  private void addOnly(Value value, List<String> fields, Consumer<String> warnings)
      throws IOException {
    JsonNode node = value.node();
    Map<String, JsonNode> lists = new LinkedHashMap<>();
    findLists("", node, lists);
    boolean isDocument =
        node.propertyStream()
                .anyMatch(it -> it.getValue().isValueNode() && TableHeader.isName(it.getKey()))
            || fields.stream().anyMatch(field -> node.has(field.split("\\.", 2)[0]));
    String place = InputException.place(value.source(), value.line());
    if (lists.size() == 1 && !isDocument) {
      var list = lists.entrySet().iterator().next();
      warnings.accept(place + ": read the documents in " + InputException.quote(list.getKey()));
      addItems(list.getValue(), value);
      return;
    }
    if (lists.values().stream().anyMatch(list -> list.size() > 1)
        || (node.size() > 1 && node.valueStream().allMatch(JsonNode::isObject))) {
      warnings.accept(
          place + ": read the file as one document; if it holds many, make it an array");
    }
    add(value);
  }

  private static void findLists(String prefix, JsonNode node, Map<String, JsonNode> found) {
    node.forEachEntry(
        (key, child) -> {
          if (child.isArray() && child.path(0).isObject()) {
            found.put(prefix + key, child);
          }
          findLists(prefix + key + ".", child, found);
        });
  }

  private void addItems(JsonNode items, Value within) throws IOException {
    for (JsonNode item : items) {
      add(new Value(item, within.source(), within.line(), ++unwrapped));
    }
  }

  private void add(Value value) throws IOException {
    JsonNode node = value.node();
    if (node.isTextual()) {
      sink.accept(
          RawDocument.of(
              JsonNodeFactory.instance.objectNode().set(Document.TEXT, node), value.number()));
    } else if (isReply(node)) {
      for (JsonNode reply : node.has("responses") ? node.path("responses") : List.of(node)) {
        addHits(reply.at("/hits/hits"), value);
      }
    } else if (node.path(SOURCE).isObject() && !keepsHits) {
      sink.accept(RawDocument.of(node.path(SOURCE), node, value.number()));
    } else {
      sink.accept(RawDocument.of(value.object(), value.number()));
    }
  }

  private void addHits(JsonNode hits, Value reply) throws IOException {
    for (JsonNode hit : hits) {
      JsonNode fields = hit.path(hit.has(SOURCE) ? SOURCE : "fields");
      if (!fields.isObject()) {
        throw reply.error("is a search reply whose hits have no _source; search again with it");
      }
      sink.accept(RawDocument.of(keepsHits ? hit : fields, hit, ++unwrapped));
    }
  }
}
