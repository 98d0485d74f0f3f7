package org.etfsr.spell;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.etfsr.Internal;

/** How often a text has each of its words, in any letter case. Immutable. */
@Internal
public final class WordUses {
  static final WordUses NONE = new WordUses(Stream.empty(), Locale.ROOT);

  private final Map<String, Integer> counts = new HashMap<>();
  private final Locale locale;

  WordUses(Stream<TextToken> tokens, Locale locale) {
    this.locale = locale;
    tokens.forEach(token -> counts.merge(token.text().toLowerCase(locale), 1, Integer::sum));
  }

  int of(String word) {
    return counts.getOrDefault(word.toLowerCase(locale), 0);
  }
}
