package org.etfsr.model.english;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Inflects English lemmas by model-written rules. A regular form beside an irregular one is usually
 * a misspelling (occured, childs), so it is made only where a text attests it (burned).
 */
final class Inflector {
  private static final Pattern SIBILANT = Pattern.compile(".*([sxz]|[cs]h)");
  private static final Pattern CONSONANT_Y = Pattern.compile(".*([^aeiou]|qu)y");
  private static final Pattern DOUBLING = Pattern.compile("(s?qu|[^aeiou]*)[aeiou][^aeiouwxy]");
  private static final Pattern ONE_SYLLABLE = Pattern.compile("[^aeiou]+[aeiou]+[^aeiouy]*[ey]?");
  private static final Pattern LEARNED_NOUN = Pattern.compile(".{3,}(a|us|um|[ei]x|eau)");
  private static final Pattern RARELY_COUNTED = Pattern.compile(".*([^su]s|ness|ous|ing|ed)");
  private static final Pattern UNCHANGED_PAST =
      Pattern.compile(".*(cast|hurt|burst|thrust|spread)|(mis|re|proof)?read");

  private final Predicate<String> attested;

  Inflector(Predicate<String> attested) {
    this.attested = attested;
  }

  /** The inflections of a lemma, the given irregular ones included. */
  List<String> forms(String lemma, String partOfSpeech, List<String> irregular) {
    List<String> forms = new ArrayList<>(irregular);
    switch (partOfSpeech) {
      case "noun" -> addPlurals(lemma, forms);
      case "verb" -> addVerbForms(lemma, irregular, forms);
      case "adj" -> {
        boolean graded =
            irregular.isEmpty() && ONE_SYLLABLE.matcher(lemma).matches() && !lemma.endsWith("ed");
        add(beforeE(lemma) + "er", graded, forms);
        add(beforeE(lemma) + "est", graded, forms);
      }
      default -> {}
    }
    return forms;
  }

  private void addPlurals(String noun, List<String> forms) {
    boolean regular =
        (forms.isEmpty() || LEARNED_NOUN.matcher(noun).matches())
            && !RARELY_COUNTED.matcher(noun).matches();
    if (noun.endsWith("man") && !attested.test(noun + "s")) {
      add(stem(noun, 2) + "en", regular, forms);
    } else if (noun.endsWith("sis")) {
      add(stem(noun, 2) + "es", true, forms);
    } else {
      add(withS(noun), regular, forms);
    }
  }

  private void addVerbForms(String verb, List<String> irregular, List<String> forms) {
    boolean takesEs = verb.matches(".*[^aeiou]o");
    add(
        takesEs ? verb + "es" : withS(verb),
        irregular.stream().noneMatch(form -> form.endsWith("s")),
        forms);
    // The glosses themselves have such slips as "transfered".
    if (verb.matches(".*[^lps]")
        && irregular.contains(verb + verb.charAt(verb.length() - 1) + "ing")) {
      return;
    }
    String past = beforeE(verb) + "ed";
    String participle = beforeI(verb) + "ing";
    // American spelling doubles no unstressed l, and either form shows that.
    boolean american = verb.endsWith("l") && (attested.test(past) || attested.test(participle));
    add(
        past,
        american
            || (irregular.stream().allMatch(form -> form.endsWith("s") || form.endsWith("n"))
                && irregular.stream().noneMatch(form -> form.equals(verb + "en"))
                && !UNCHANGED_PAST.matcher(verb).matches()),
        forms);
    add(participle, american || irregular.stream().noneMatch(form -> form.endsWith("ing")), forms);
  }

  private void add(String form, boolean expected, List<String> forms) {
    if ((expected || attested.test(form)) && !forms.contains(form)) {
      forms.add(form);
    }
  }

  private static String withS(String word) {
    if (CONSONANT_Y.matcher(word).matches()) {
      return stem(word, 1) + "ies";
    }
    return word + (SIBILANT.matcher(word).matches() ? "es" : "s");
  }

  private static String beforeE(String word) {
    if (CONSONANT_Y.matcher(word).matches()) {
      return stem(word, 1) + "i";
    }
    return word.endsWith("e") ? stem(word, 1) : doubled(word);
  }

  private static String beforeI(String word) {
    if (word.endsWith("ie")) {
      return stem(word, 2) + "y";
    }
    return word.matches(".+[^eoy]e") ? stem(word, 1) : doubled(word);
  }

  private static String doubled(String word) {
    return DOUBLING.matcher(word).matches() ? word + word.charAt(word.length() - 1) : word;
  }

  private static String stem(String word, int dropped) {
    return word.substring(0, word.length() - dropped);
  }
}
