package org.etfsr.morphology;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.etfsr.Internal;
import org.etfsr.edit.ErrorModel;
import org.etfsr.morphology.FormParser.Parse;

/** Judges and writes words as a spelling dictionary does. Immutable and thread-safe. */
@Internal
public final class DictionarySpelling {
  private static final int MAX_SHARPS = 5;
  private static final int MAX_ANY_CASE_LENGTH = 62;

  /** Hunspell's limits on a word. They also bound the ways to break one. */
  private static final int MAX_LENGTH = 100;

  private static final int MAX_BREAKS = 9;
  private static final Pattern NUMBER = Pattern.compile("[0-9]++(?:[.,-][0-9]++)*+");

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

  /** Whether the input is made of valid words, numbers, break points and final stops. */
  public boolean isMadeOf(String input, Predicate<String> words) {
    return input.length() <= MAX_LENGTH && new Splitter(words).accepts(input);
  }

  public boolean breaksAtHyphens() {
    return rules.breaks.contains("-");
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

  private final class Splitter {
    private final Predicate<String> valid;
    private final Set<String> failed = new HashSet<>();

    Splitter(Predicate<String> valid) {
      this.valid = valid;
    }

    boolean accepts(String text) {
      int end = text.length();
      while (end > 0 && text.charAt(end - 1) == '.') {
        end--;
      }
      if (end == 0 || failed.contains(text)) {
        return false;
      }
      String word = text.substring(0, end);
      boolean accepted =
          valid.test(word)
              || (end < text.length() && valid.test(word + '.'))
              || NUMBER.matcher(word).matches()
              || (splits(word) && !forms.forbids(forms.convert(word)));
      if (!accepted) {
        failed.add(text);
      }
      return accepted;
    }

    private boolean splits(String word) {
      int points = 0;
      for (String point : rules.breaks) {
        for (int at = word.indexOf(point); at >= 0; at = word.indexOf(point, at + 1)) {
          points++;
        }
      }
      return points <= MAX_BREAKS && rules.breaks.stream().anyMatch(point -> splits(word, point));
    }

    private boolean splits(String word, String point) {
      int edge = point.length() - 1;
      if (edge > 0 && point.startsWith("^")) {
        return word.startsWith(point.substring(1)) && accepts(word.substring(edge));
      }
      if (edge > 0 && point.endsWith("$")) {
        return word.endsWith(point.substring(0, edge))
            && accepts(word.substring(0, word.length() - edge));
      }
      // The second point is tried too, as the first word may be listed with a hyphen in it.
      int at = word.indexOf(point);
      for (int tries = 0; tries < 2 && at > 0; tries++, at = word.indexOf(point, at + 1)) {
        if (accepts(word.substring(0, at)) && accepts(word.substring(at + point.length()))) {
          return true;
        }
      }
      return false;
    }
  }
}
