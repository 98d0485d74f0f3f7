package org.etfsr.morphology;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.etfsr.Internal;
import org.etfsr.edit.ErrorModel;
import org.etfsr.morphology.FormParser.Parse;

/** Judges and writes words as a spelling dictionary does. Immutable and thread-safe. */
@Internal
public final class DictionarySpelling {
  private static final int MAX_SHARPS = 5;
  private static final int MAX_ANY_CASE_LENGTH = 62;

  private final Morphology forms;
  private final Orthography rules;
  private final Locale locale;

  DictionarySpelling(Morphology forms, Orthography rules, ErrorModel errors) {
    this.forms = forms;
    this.rules = rules;
    locale = errors.locale();
  }

  /** Whether the word is a form, perhaps with the capitals of a sentence or a title. */
  public boolean isWord(String input) {
    if (forms.accepts(input)) {
      return true;
    }
    String form = forms.convert(input);
    String word = rules.tied.apply(form);
    String lower = word.toLowerCase(locale);
    if (lower.equals(word)) {
      return false;
    }
    boolean isTitle = word.equals(title(lower));
    if (isTitle) {
      // Under CHECKSHARPS, KEEPCASE only says that a word has no ß among capitals.
      return takesCapitals(lower, rules.sharpS && lower.contains("ß")) && !forms.forbids(form);
    }
    return word.replace("ß", "SS").equals(word.toUpperCase(locale))
        && (takesCapitals(lower, false)
            || takesCapitals(title(lower), false)
            || (rules.sharpS && lower.contains("ss") && hasSharps(lower, 0, MAX_SHARPS))
            || hasInnerCapitals(rules.untied.apply(lower)))
        && !forms.forbids(form);
  }

  private String title(String word) {
    int second = word.offsetByCodePoints(0, 1);
    return word.substring(0, second).toUpperCase(locale) + word.substring(second);
  }

  private boolean takesCapitals(String word, boolean always) {
    String form = rules.untied.apply(word);
    // Half of a ligature takes no capital: Ijs is not IJs.
    return rules.tied.apply(form).equals(word)
        && forms.recognizer().contains(form)
        && (forms.isUnmarked()
            || readings(form).stream().anyMatch(it -> always || !it.has(OutputMarks.KEEP_CASE)));
  }

  private List<Parse> readings(String form) {
    return forms.parses(form, Morphology.newSteps());
  }

  private boolean hasSharps(String word, int from, int left) {
    int at = word.indexOf("ss", from);
    if (at < 0 || left == 0) {
      return word.contains("ß") && (takesCapitals(word, true) || takesCapitals(title(word), true));
    }
    return hasSharps(word.substring(0, at) + 'ß' + word.substring(at + 2), at + 1, left - 1)
        || hasSharps(word, at + 2, left - 1);
  }

  /** Such as MCDONALD for McDonald. */
  private boolean hasInnerCapitals(String lower) {
    if (lower.length() > MAX_ANY_CASE_LENGTH) {
      return false;
    }
    return forms.inAnyCase(lower, locale, Morphology.newSteps()).stream()
        .anyMatch(form -> takesCapitals(rules.tied.apply(form), false));
  }

  /** Whether the input is valid words with break points between them, or with a final stop. */
  public boolean isMadeOf(String input, Predicate<String> words) {
    return rules.isMadeOf(input, words, word -> forms.forbids(forms.convert(word)));
  }

  public boolean breaksAtHyphens() {
    return rules.breaksAtHyphens();
  }

  /** Whether this is the dictionary's own spelling of a form. */
  public boolean has(String form) {
    return forms.recognizer().contains(form);
  }

  /** A form as a suggestion for what was typed, with those capitals that it may take. */
  public String write(String form, String typed, UnaryOperator<String> capitals) {
    String cased = rules.untied.apply(capitals.apply(rules.tied.apply(form)));
    String word = cased.equals(form) || isWord(cased) ? cased : form;
    // Who types a plain apostrophe gets one back.
    return rules.output.apply(typed).equals(typed) ? rules.output.apply(word) : word;
  }

  /** The input with each ligature as one letter, which shows how it uses capitals. */
  public String tied(String input) {
    return rules.tied.apply(input);
  }
}
