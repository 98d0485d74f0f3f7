package org.etfsr.spell;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.etfsr.Internal;

/** Learns word counts and n-grams of up to three words from sentences. */
@Internal
public final class TextCounts {
  private final Locale locale;
  private final NgramCounter ngrams = new NgramCounter(LanguageModel.ORDER);
  private final Map<String, Long> words = new HashMap<>();

  public TextCounts(Locale locale) {
    this.locale = locale;
  }

  /** Adds one or more whole sentences. */
  public void add(String text) {
    ngrams.restart();
    ngrams.add(TextToken.STOP_KEY);
    TextToken.Kind last = TextToken.Kind.STOP;
    for (TextToken token : TextToken.split(text)) {
      ngrams.add(token.key(locale));
      if (token.kind() == TextToken.Kind.WORD) {
        words.merge(token.text().toLowerCase(locale), 1L, Long::sum);
      }
      last = token.kind();
    }
    if (last != TextToken.Kind.STOP) {
      ngrams.add(TextToken.STOP_KEY);
    }
  }

  /** In lower case. */
  public Map<String, Long> words() {
    return words;
  }

  public Ngrams ngrams() {
    return ngrams.build();
  }
}
