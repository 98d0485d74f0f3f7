package org.etfsr.model.english;

import java.util.List;
import java.util.Set;

/** Tags a lemma's forms by their shape, since WordNet does not say which form is which. */
final class Features {
  private static final Set<String> PRESENT = Set.of("am", "are");

  private Features() {}

  static String ofLemma(String partOfSpeech) {
    return switch (partOfSpeech) {
      case "noun" -> "+N+Sg";
      case "verb" -> "+V+Inf";
      case "adj" -> "+Adj";
      default -> "+Adv";
    };
  }

  /** The readings of one of a lemma's inflections. */
  static List<String> of(String form, String lemma, String partOfSpeech, List<String> all) {
    return switch (partOfSpeech) {
      case "noun" -> List.of("+N+Pl");
      case "verb" -> ofVerb(form, lemma, all);
      default -> List.of(ofLemma(partOfSpeech) + (form.endsWith("st") ? "+Sup" : "+Comp"));
    };
  }

  private static List<String> ofVerb(String form, String verb, List<String> all) {
    if (form.endsWith("ing")) {
      return List.of("+V+PresPart");
    }
    if (PRESENT.contains(form)) {
      return List.of("+V+Pres");
    }
    if (form.endsWith("s") && !form.equals("was")) {
      return List.of("+V+3Sg");
    }
    if (isOnlyParticiple(form, verb, all)) {
      return List.of("+V+PastPart");
    }
    boolean hasOwnParticiple =
        verb.matches(".*(come|run)")
            || all.stream().anyMatch(other -> isOnlyParticiple(other, verb, all));
    return hasOwnParticiple ? List.of("+V+Past") : List.of("+V+Past", "+V+PastPart");
  }

  /** Such as taken and gone, but not won; and sung, beside sang. */
  private static boolean isOnlyParticiple(String form, String verb, List<String> all) {
    int vowel = form.lastIndexOf('u');
    return (form.matches(".*ne?") && !verb.matches(".*ne?"))
        || (vowel >= 0 && all.contains(form.substring(0, vowel) + 'a' + form.substring(vowel + 1)));
  }
}
