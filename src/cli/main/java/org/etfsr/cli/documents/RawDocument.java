package org.etfsr.cli.documents;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;

/**
 * A document as its file has it, before the fields to search are chosen.
 *
 * @param fields a JSON object
 */
record RawDocument(String id, JsonNode fields) {
  static final List<String> ID_KEYS = List.of("id", "_id");

  interface Sink {
    void accept(RawDocument source) throws IOException;
  }

  /** Wraps a record. Its id is its own if it has one, and otherwise the number. */
  static RawDocument of(JsonNode fields, long number) {
    String id =
        ID_KEYS.stream()
            .map(fields::path)
            .filter(RawDocument::isSearchable)
            .map(JsonNode::asText)
            .findFirst()
            .orElse(Long.toString(number));
    return new RawDocument(id, fields);
  }

  /**
   * Wraps a record, and takes its id from the metadata of a hit or a bulk action if that has one.
   */
  static RawDocument of(JsonNode fields, JsonNode metadata, long number) {
    JsonNode id = metadata.path("_id");
    return isSearchable(id) ? new RawDocument(id.asText(), fields) : of(fields, number);
  }

  static boolean isSearchable(JsonNode node) {
    return node.isTextual() || node.isNumber();
  }
}
