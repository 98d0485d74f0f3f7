package org.etfsr.cli;

import static org.etfsr.io.InputException.quote;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.ObjLongConsumer;
import org.etfsr.cli.documents.JsonValues;
import org.etfsr.cli.documents.JsonValues.Value;
import org.etfsr.io.InputException;
import org.etfsr.io.LineReader;

/** Reads a word list in JSON: strings, records of a word and its count, or a map of counts. */
final class JsonWordList {
  private static final List<String> WORD_KEYS = List.of("word", "term", "token", "key");
  private static final List<String> COUNT_KEYS = List.of("count", "frequency", "freq", "doc_count");

  private JsonWordList() {}

  static void read(LineReader lines, ObjLongConsumer<String> entries) throws IOException {
    JsonValues values = new JsonValues(lines);
    for (Value value = values.next(); value != null; value = values.next()) {
      JsonNode node = value.node();
      JsonNode word = first(node, WORD_KEYS);
      if (node.isTextual()) {
        add(value, node.asText(), node.path(0), entries);
      } else if (node.isArray() && node.size() <= 2 && node.path(0).isTextual()) {
        add(value, node.path(0).asText(), node.path(1), entries);
      } else if (word.isTextual()) {
        add(value, word.asText(), first(node, COUNT_KEYS), entries);
      } else if (node.isObject()
          && !node.isEmpty()
          && node.valueStream().allMatch(JsonNode::isNumber)) {
        for (Map.Entry<String, JsonNode> entry : node.properties()) {
          add(value, entry.getKey(), entry.getValue(), entries);
        }
      } else {
        throw value.error(
            quote(node.toString())
                + " is no word; give an array of strings, or an object that maps words to counts."
                + " Documents go to --docs");
      }
    }
  }

  private static JsonNode first(JsonNode node, List<String> keys) {
    return node.path(keys.stream().filter(node::has).findFirst().orElse(keys.getFirst()));
  }

  private static void add(Value value, String word, JsonNode count, ObjLongConsumer<String> entries)
      throws InputException {
    boolean given = !count.isMissingNode() && !count.isNull();
    if (given
        && !(count.canConvertToExactIntegral()
            && count.canConvertToLong()
            && count.asLong() >= 0)) {
      throw value.error(
          "the count %s of %s is not a whole number from 0 to 2^63 - 1"
              .formatted(count, quote(word)));
    }
    String entry = LineReader.trim(LineReader.normalize(word));
    if (!entry.isEmpty()) {
      entries.accept(entry, given ? count.asLong() : 1);
    }
  }
}
