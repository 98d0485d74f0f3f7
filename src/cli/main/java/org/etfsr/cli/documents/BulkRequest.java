package org.etfsr.cli.documents;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.etfsr.cli.documents.JsonValues.Value;
import org.etfsr.io.InputException;

/**
 * Applies the actions of a {@code _bulk} request's body in memory, and returns the documents that
 * remain.
 */
final class BulkRequest {
  private static final Set<String> ACTIONS = Set.of("index", "create", "update", "delete");
  private static final Pattern PARAMETER =
      Pattern.compile(
          "_.*|routing|pipeline|version(_type)?|retry_on_conflict|(if|require|dynamic|list)_.*");

  private final Map<List<String>, RawDocument> documents = new LinkedHashMap<>();

  private BulkRequest() {}

  static boolean isAction(JsonNode node) {
    if (!node.isObject() || node.size() != 1 || !ACTIONS.contains(node.fieldNames().next())) {
      return false;
    }
    JsonNode parameters = node.elements().next();
    return parameters.isObject()
        && parameters.propertyStream().allMatch(it -> PARAMETER.matcher(it.getKey()).matches());
  }

  static void read(Value first, JsonValues rest, RawDocument.Sink sink) throws IOException {
    BulkRequest request = new BulkRequest();
    for (Value action = first; action != null; action = rest.next()) {
      request.play(action, rest);
    }
    for (RawDocument source : request.documents.values()) {
      sink.accept(source);
    }
  }

  private void play(Value action, JsonValues rest) throws IOException {
    if (!isAction(action.node())) {
      throw action.error("needs a _bulk action above it, such as {\"index\": {}}");
    }
    String verb = action.node().fieldNames().next();
    JsonNode target = action.node().path(verb);
    List<String> key =
        target.hasNonNull("_id")
            ? List.of(target.path("_index").asText(), target.path("_id").asText())
            : List.of(Long.toString(action.number()));
    if (verb.equals("delete")) {
      documents.remove(key);
      return;
    }
    Value body = rest.next();
    if (body == null || isAction(body.node())) {
      throw action.error("is a _bulk action with no document below it");
    }
    RawDocument old = documents.get(key);
    if (verb.equals("update") && old != null) {
      merge(changes(body), old.fields());
    } else if (old == null || verb.equals("index")) {
      JsonNode fields = verb.equals("update") ? inserted(body) : body.object();
      documents.put(key, RawDocument.of(fields, target, body.number()));
    }
  }

  private static JsonNode inserted(Value update) throws InputException {
    JsonNode upsert = update.node().path("upsert");
    return upsert.isObject() ? upsert : changes(update);
  }

  private static JsonNode changes(Value update) throws InputException {
    if (!update.node().path("doc").isObject()) {
      throw update.error("is a _bulk update without \"doc\"; scripts are not run");
    }
    return update.node().path("doc");
  }

  private static void merge(JsonNode changes, JsonNode fields) {
    changes.forEachEntry(
        (name, value) -> {
          if (value.isObject() && fields.path(name).isObject()) {
            merge(value, fields.path(name));
          } else {
            ((ObjectNode) fields).set(name, value);
          }
        });
  }
}
