package org.etfsr.lucene.query;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.lucene.search.Explanation;

/**
 * Cuts an explanation down to the parts that name only the explained document's own terms. A part
 * of a kind that is not listed here keeps just its score, so a new kind cannot give a term away.
 */
final class DiscreetExplanation {
  /** Combines the scores of its details, such as "sum of:". */
  private static final Pattern ARITHMETIC =
      Pattern.compile("(sum|product|max|max plus [0-9.E-]+ times others) of:");

  /** Lucene's score of one term. That of a phrase or a span has quotes or further brackets. */
  private static final Pattern ONE_TERM =
      Pattern.compile("weight\\([^\\s(\"]+ in [0-9]+\\) \\[\\w*\\], result of:");

  private static final String BEST_MATCH = "best match for [";

  /** In "a synonym of [lamp], at 1 edit", the lamp may be in another document. */
  private static final Pattern RELATIVE = Pattern.compile(" of \\[.*\\](?=, at )", Pattern.DOTALL);

  private DiscreetExplanation() {}

  /** The description is that of the query as it was typed. */
  static Explanation of(Explanation whole, String description) {
    return whole.isMatch()
        ? Explanation.match(whole.getValue(), description + ", result of:", cut(whole))
        : Explanation.noMatch("no match for " + description);
  }

  private static Explanation cut(Explanation match) {
    String text = match.getDescription();
    if (text.startsWith(BEST_MATCH)) {
      return Explanation.match(
          match.getValue(), RELATIVE.matcher(text).replaceFirst(""), match.getDetails());
    }
    if (ONE_TERM.matcher(text).matches()) {
      return match;
    }
    if (!ARITHMETIC.matcher(text).matches()) {
      return Explanation.match(match.getValue(), "a clause that matched, such as a phrase");
    }
    List<Explanation> details =
        Stream.of(match.getDetails())
            .filter(Explanation::isMatch)
            .map(DiscreetExplanation::cut)
            .toList();
    return Explanation.match(match.getValue(), text, details);
  }
}
