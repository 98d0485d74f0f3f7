package org.etfsr.edit;

import java.util.List;
import org.etfsr.Internal;

/**
 * The statements of an error model that say how to stem a word.
 *
 * @param stemmer the name of a Lucene stemmer, or empty if the endings are used instead
 * @param shortestStem how many symbols must remain when an ending is removed
 * @param elisions the shortened words that may be joined to the front of a word, such as l'
 */
@Internal
public record StemmingRules(
    String stemmer, int shortestStem, List<String> endings, List<String> elisions) {
  static final StemmingRules NONE = new StemmingRules("", 0, List.of(), List.of());

  public boolean isGiven() {
    return !stemmer.isEmpty() || !endings.isEmpty();
  }
}
