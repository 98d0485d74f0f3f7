package org.etfsr.lucene.match;

import java.io.IOException;
import java.util.List;
import org.etfsr.correct.TypedWord;
import org.etfsr.correct.TypoPolicy;
import org.etfsr.lucene.index.Expansion;
import org.etfsr.lucene.index.FieldSearch;

/**
 * The completions of a Korean word whose last syllable is still being typed. They do not start with
 * the typed text, so no prefix query stands in for those beyond {@code max_expansions}.
 */
final class SyllableCompletions {
  private static final String RELATION = "a completion of the syllable";
  private static final int TIER = 1;
  private static final double WORTH = 0.4;

  private SyllableCompletions() {}

  /** The most frequent; none for a finished word, or in another script. */
  static List<Expansion> completions(TypedWord word, TypoPolicy policy, FieldSearch search)
      throws IOException {
    if (!word.unfinished()
        || policy.isExact(word)
        || !policy.walk().errorModel().mayGrow(word.name())) {
      return List.of();
    }
    TypoPolicy wide = policy.with(it -> it.withLimit(PhraseQueries.MAX_COMPLETIONS));
    return search.expand(wide.needle(word.name(), 0, true, false)).stream()
        .filter(it -> !it.term().utf8ToString().startsWith(word.name()))
        .map(it -> it.as(RELATION, 0, TIER, WORTH))
        .toList();
  }
}
