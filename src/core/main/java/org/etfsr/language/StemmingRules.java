package org.etfsr.language;

import java.util.List;

/**
 * The statements of an error model that say how to stem a word.
 *
 * @param stemmer the name of a Lucene stemmer, or empty if the endings are used instead
 * @param shortestStem how many symbols must remain when an ending is removed
 * @param elisions the shortened words that may be joined to the front of a word, such as l'
 */
public record StemmingRules(
    String stemmer, int shortestStem, List<String> endings, List<String> elisions) {
  public boolean isGiven() {
    return !stemmer.isEmpty() || !endings.isEmpty();
  }
}
