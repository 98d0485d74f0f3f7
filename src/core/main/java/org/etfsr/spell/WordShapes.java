package org.etfsr.spell;

import java.util.Arrays;

/** How much a string looks like a word of the vocabulary, by n-grams of its letters. */
final class WordShapes {
  private static final int ORDER = 5;
  private static final int SAMPLE_SIZE = 100_000;
  private static final long EDGE = -1;
  private static final double LETTER_PROBABILITY = 1.0 / 30;

  private static final double LOAN_LETTER_SHARE = 3e-4;

  private final Ngrams letters;

  WordShapes(Speller speller) {
    NgramCounter counter = new NgramCounter(ORDER);
    speller
        .frequencies()
        .sample(
            SAMPLE_SIZE,
            word -> {
              counter.restart();
              Arrays.stream(padded(word.toLowerCase(speller.locale()))).forEach(counter::add);
            });
    letters = counter.build();
  }

  private static long[] padded(String word) {
    long[] padded = (' ' + word + ' ').codePoints().asLongStream().toArray();
    padded[0] = EDGE;
    padded[padded.length - 1] = EDGE;
    return padded;
  }

  /** Whether more than a few loans have letters beyond a to z. */
  boolean hasAccents() {
    long all = letters.count(Ngrams.NO_TOKENS);
    long plain = letters.count(Ngrams.append(Ngrams.NO_TOKENS, EDGE));
    for (int letter = 0; letter < 0x80; letter++) {
      plain += letters.count(Ngrams.append(Ngrams.NO_TOKENS, letter));
    }
    return all - plain > LOAN_LETTER_SHARE * all;
  }

  /** −ln P(this spelling | a new word), for a word in lower case. */
  double cost(String word) {
    long[] symbols = padded(word);
    double cost = 0;
    for (int i = 1; i < symbols.length; i++) {
      long[] history = Arrays.copyOfRange(symbols, Math.max(0, i - ORDER + 1), i);
      cost -= Math.log(letters.probability(history, symbols[i], LETTER_PROBABILITY));
    }
    return cost;
  }
}
