package org.etfsr.cli.demo;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.etfsr.cli.documents.Document;
import org.jspecify.annotations.Nullable;

/**
 * The attributes by which the page narrows and sorts hits.
 *
 * @param facet the name of a string attribute with few values, if there is one
 * @param values that attribute's values
 * @param sort the name of a numeric attribute, if there is one
 */
record Refinements(@Nullable String facet, Set<String> values, @Nullable String sort) {
  static final Refinements NONE = new Refinements(null, Set.of(), null);
  static final int MAX_VALUES = 30;

  private static final int MAX_VALUE_LENGTH = 60;
  // Only this many documents are sampled, which bounds the work if each has keys of its own.
  private static final int SAMPLED_DOCUMENTS = 100;
  private static final Pattern IDENTIFIER = Pattern.compile("(?i:[._ -]id)$|[a-z]I[dD]$");

  /** Chooses the first attribute that suits a facet, and the first that suits a sort. */
  static Refinements of(List<Document> documents) {
    Set<String> names = new LinkedHashSet<>();
    documents.stream()
        .limit(SAMPLED_DOCUMENTS)
        .forEach(document -> names.addAll(document.attributes().keySet()));
    names.removeIf(IDENTIFIER.asPredicate());
    String facet = null;
    Set<String> values = Set.of();
    String sort = null;
    for (String name : names) {
      List<String> labels =
          documents.stream().map(it -> label(it, name)).filter(Objects::nonNull).toList();
      if (facet == null && tellsApart(labels, documents) && groups(labels)) {
        facet = name;
        values = Set.copyOf(labels);
      }
      List<Double> numbers =
          documents.stream().map(it -> number(it, name)).filter(Objects::nonNull).toList();
      if (sort == null && tellsApart(numbers, documents)) {
        sort = name;
      }
    }
    return new Refinements(facet, values, sort);
  }

  private static boolean tellsApart(List<?> values, List<Document> documents) {
    return 2 * values.size() >= documents.size()
        && values.stream().anyMatch(value -> !value.equals(values.getFirst()));
  }

  /**
   * Returns whether the values make a facet. They must repeat, since a small file has few different
   * titles too.
   */
  private static boolean groups(List<String> labels) {
    return Set.copyOf(labels).size() <= Math.min(MAX_VALUES, labels.size() / 2);
  }

  /** Returns the document's value of an attribute, or null if it does not suit a facet. */
  static @Nullable String label(Document document, @Nullable String name) {
    return name != null
            && document.attributes().get(name) instanceof String label
            && !label.isBlank()
            && label.length() <= MAX_VALUE_LENGTH
        ? label
        : null;
  }

  /** Returns the document's value of an attribute, or null if the node cannot sort by it. */
  static @Nullable Double number(Document document, @Nullable String name) {
    return name != null
            && document.attributes().get(name) instanceof Number number
            && Double.isFinite(number.doubleValue())
        ? number.doubleValue()
        : null;
  }
}
