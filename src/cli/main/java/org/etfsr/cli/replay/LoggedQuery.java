package org.etfsr.cli.replay;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.etfsr.cli.documents.JsonValues;
import org.etfsr.cli.documents.JsonValues.Value;
import org.etfsr.io.InputException;
import org.etfsr.io.LineReader;
import org.etfsr.io.PairReader;

/**
 * A search from a log.
 *
 * @param gains how relevant the judged documents are, by id
 * @param count how often it was typed
 */
public record LoggedQuery(String typed, String meant, Map<String, Double> gains, long count) {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}]+");

  /** Reads JSON, or else pairs. A query without a correction is spelt right. */
  public static List<LoggedQuery> read(LineReader lines, Consumer<String> warnings)
      throws IOException {
    if (lines.peekTrimmedLine() == null) {
      throw new InputException(lines.name(), "holds no queries");
    }
    if (!JsonValues.fills(lines)) {
      return PairReader.readSearches(lines, warnings).stream()
          .map(pair -> new LoggedQuery(pair.typed(), pair.meant(), Map.of(), pair.count()))
          .toList();
    }
    List<LoggedQuery> queries = new ArrayList<>();
    JsonValues values = new JsonValues(lines);
    for (Value value = values.next(); value != null; value = values.next()) {
      String typed = text(value, "typed");
      String meant = value.node().hasNonNull("meant") ? text(value, "meant") : "";
      queries.add(new LoggedQuery(typed, meant.isBlank() ? typed : meant, gains(value), 1));
    }
    if (queries.isEmpty()) {
      throw new InputException(lines.name(), "holds no queries");
    }
    return queries;
  }

  private static String text(Value value, String key) throws InputException {
    JsonNode object = value.object();
    if (!object.path(key).isTextual() && !object.path(key).isNumber()) {
      throw value.error("needs a string for \"" + key + "\"");
    }
    return LineReader.normalize(object.path(key).asText());
  }

  private static Map<String, Double> gains(Value value) throws InputException {
    JsonNode object = value.object();
    JsonNode given = object.path("gains");
    if ((object.hasNonNull("gains") && !given.isObject())
        || !given.valueStream().allMatch(it -> it.isNumber() && it.asDouble() >= 0)) {
      throw value.error("needs \"gains\" to map document ids to numbers of 0 or more");
    }
    return given
        .propertyStream()
        .collect(Collectors.toMap(Map.Entry::getKey, it -> it.getValue().asDouble()));
  }

  public boolean isMistyped() {
    return !isMeant(typed);
  }

  /**
   * Returns whether a text is the meant query, ignoring letter case, apostrophes and which marks
   * separate the words.
   */
  public boolean isMeant(String text) {
    return words(text).equals(words(meant));
  }

  private static List<String> words(String text) {
    String plain = text.toLowerCase(Locale.ROOT).replaceAll("['’\u0307]", "");
    return WORD.matcher(plain).results().map(MatchResult::group).toList();
  }
}
