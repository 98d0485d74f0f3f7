package org.etfsr.adapter;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.elasticsearch.index.mapper.MappedFieldType;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.etfsr.lucene.index.AnalyzerTokens;
import org.jspecify.annotations.Nullable;

/** The fields that a request names, and what they are on a shard. */
final class FieldNames {
  private static final int MAX_NAMES = 1024;

  private FieldNames() {}

  /** From names such as {@code title^2} to their boosts. */
  static Map<String, Float> parse(String option, List<String> boosted) {
    Map<String, Float> fields = new HashMap<>();
    try {
      for (String name : boosted) {
        int caret = name.indexOf('^');
        float boost = caret < 0 ? 1 : Float.parseFloat(name.substring(caret + 1));
        fields.merge(
            caret < 0 ? name : name.substring(0, caret), boost, (one, other) -> one * other);
      }
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "[" + option + "] has a boost that is no number: " + boosted, e);
    }
    if (!fields.values().stream().allMatch(boost -> boost >= 0 && Float.isFinite(boost))) {
      throw new IllegalArgumentException(
          "[" + option + "] has a negative or endless boost: " + boosted);
    }
    return fields;
  }

  static Map<String, Float> parseFew(String option, List<String> boosted) {
    if (boosted.size() > MAX_NAMES) {
      throw new IllegalArgumentException(
          "[" + option + "] may have at most " + MAX_NAMES + " names");
    }
    if (boosted.contains("")) {
      throw new IllegalArgumentException("[" + option + "] has an empty name");
    }
    return parse(option, boosted);
  }

  /**
   * The fields that a suggester draws on. Stems, shingles and whole values are no words to offer
   * beside the words themselves.
   */
  static Map<String, Float> toSuggestFrom(
      SearchExecutionContext context, Map<String, Float> patterns) {
    Map<String, Float> named = withWords(context, patterns);
    if (named.keySet().stream().noneMatch(name -> isTokenized(context.getFieldType(name)))) {
      Map<String, Float> values = new TreeMap<>();
      named.forEach((name, boost) -> values.put(context.getFieldType(name).name(), boost));
      return values;
    }
    Map<String, Float> fields = new TreeMap<>();
    named.forEach(
        (name, boost) -> {
          MappedFieldType field = context.getFieldType(name);
          String parent = name.substring(0, Math.max(0, name.lastIndexOf('.')));
          if (named.containsKey(parent) && isTokenized(context.getFieldType(parent))) {
            field = context.getFieldType(parent);
          }
          MappedFieldType twin =
              isTokenized(field)
                      && !AnalyzerTokens.stems(
                          field.getTextSearchInfo().searchAnalyzer(), field.name())
                  ? null
                  : unstemmed(context, field);
          fields.merge((twin == null ? field : twin).name(), boost, Math::max);
        });
    return fields;
  }

  /**
   * By the mapping alone. Stock leaves out a wildcard's fields that the shard has no values in, but
   * all shards must read the text with the same field's analyzer.
   */
  private static Map<String, Float> withWords(
      SearchExecutionContext context, Map<String, Float> patterns) {
    Map<String, Float> named = new TreeMap<>();
    patterns.forEach(
        (pattern, boost) ->
            HostFields.matchingNames(pattern, context).stream()
                .filter(name -> holdsWords(context.getFieldType(name)))
                .forEach(name -> named.merge(name, boost, (one, other) -> one * other)));
    if (named.size() > MAX_NAMES) {
      throw new IllegalArgumentException("[fields] may match at most " + MAX_NAMES + " fields");
    }
    return named;
  }

  /** The parent, a sub-field or a sibling that holds the same words whole. */
  static @Nullable MappedFieldType unstemmed(
      SearchExecutionContext context, MappedFieldType field) {
    String root =
        Objects.requireNonNullElse(HostFields.parentOf(field.name(), context), field.name());
    TreeSet<String> relatives = new TreeSet<>(HostFields.matchingNames(root + ".*", context));
    relatives.add(root);
    for (String name : relatives) {
      MappedFieldType relative = context.getFieldType(name);
      if (relative != null
          && relative.typeName().equals("text")
          && HostFields.hasTerms(relative)
          && AnalyzerTokens.keepsWordsWhole(HostFields.indexAnalyzer(context), name)) {
        return relative;
      }
    }
    return null;
  }

  /** Whether a field's terms are words that can be walked. */
  static boolean holdsWords(MappedFieldType field) {
    return (HostFields.isTextOrKeyword(field) || field.typeName().equals("search_as_you_type"))
        && HostFields.hasTerms(field);
  }

  static boolean isTokenized(MappedFieldType field) {
    return field.getTextSearchInfo().isTokenized();
  }
}
