package org.etfsr.adapter;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.MultiTermQuery.RewriteMethod;
import org.etfsr.lucene.Scoring;

/** The values of options such as {@code scoring} and {@code rewrite}, as requests spell them. */
final class OptionValues {
  private static final Pattern TOP_TERMS =
      Pattern.compile("top_terms_(|boost_|blended_freqs_)([0-9]{1,10})");

  private OptionValues() {}

  static String nameOf(Scoring scoring) {
    return scoring.name().toLowerCase(Locale.ROOT);
  }

  static Scoring parseScoring(String name) {
    return oneOf("scoring", List.of(Scoring.values()), name);
  }

  /** The methods that stock's {@code rewrite} names. */
  static RewriteMethod parseRewrite(String name) {
    Matcher top = TOP_TERMS.matcher(name);
    if (!top.matches()) {
      return switch (name) {
        case "constant_score" -> MultiTermQuery.CONSTANT_SCORE_REWRITE;
        case "constant_score_blended" -> MultiTermQuery.CONSTANT_SCORE_BLENDED_REWRITE;
        case "constant_score_boolean" -> MultiTermQuery.CONSTANT_SCORE_BOOLEAN_REWRITE;
        case "scoring_boolean" -> MultiTermQuery.SCORING_BOOLEAN_REWRITE;
        default -> throw new IllegalArgumentException("[rewrite] has no method [" + name + "]");
      };
    }
    int size = (int) Math.min(Integer.MAX_VALUE, Long.parseLong(top.group(2)));
    if (size == 0) {
      throw new IllegalArgumentException(
          "[rewrite] must keep at least one term, but was [" + name + "]");
    }
    return switch (top.group(1)) {
      case "boost_" -> new MultiTermQuery.TopTermsBoostOnlyBooleanQueryRewrite(size);
      case "blended_freqs_" -> new MultiTermQuery.TopTermsBlendedFreqScoringRewrite(size);
      default -> new MultiTermQuery.TopTermsScoringBooleanQueryRewrite(size);
    };
  }

  static <E extends Enum<E>> E oneOf(String option, List<E> values, String name) {
    List<String> names = values.stream().map(it -> it.name().toLowerCase(Locale.ROOT)).toList();
    int index = names.indexOf(name.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new IllegalArgumentException(
          "[" + option + "] must be one of " + names + ", but was [" + name + "]");
    }
    return values.get(index);
  }
}
