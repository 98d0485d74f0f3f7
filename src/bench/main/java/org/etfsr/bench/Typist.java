package org.etfsr.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.etfsr.edit.Misspelling;

/** Retypes queries as a hurried user would. Seeded. */
final class Typist {
  private static final Pattern WORD = Pattern.compile("\\p{L}+");
  private static final int LONG_WORD = 5;
  private static final String TURKISH = "çğıöşüâîûÇĞİÖŞÜ";
  private static final String ASCII = "cgiosuaiuCGIOSU";

  private final Map<String, List<Misspelling>> realTypos;
  private final Locale locale;
  private final Random random = new Random(0);

  Typist(String language) throws IOException {
    List<Misspelling> pairs = new ArrayList<>(SpellingData.pairs(language + "/pairs-train.tsv"));
    pairs.addAll(SpellingData.pairs(language + "/pairs-dev.tsv"));
    realTypos = pairs.stream().collect(Collectors.groupingBy(Misspelling::meant));
    locale = Locale.forLanguageTag(language);
  }

  /** In the order in which they stand. */
  static String threeLongestWords(String text) {
    return WORD.matcher(text)
        .results()
        .sorted(Comparator.comparingInt(word -> -word.group().length()))
        .limit(3)
        .sorted(Comparator.comparingInt(MatchResult::start))
        .map(MatchResult::group)
        .collect(Collectors.joining(" "));
  }

  /** Half of the longer words get a real misspelling, or else a random edit. */
  String mistype(String text) {
    String typed =
        WORD.matcher(text).replaceAll(word -> Matcher.quoteReplacement(mistypeWord(word.group())));
    for (int i = 0; locale.getLanguage().equals("tr") && i < TURKISH.length(); i++) {
      typed = typed.replace(TURKISH.charAt(i), ASCII.charAt(i));
    }
    return typed;
  }

  private String mistypeWord(String word) {
    if (word.length() < LONG_WORD || random.nextBoolean()) {
      return word;
    }
    String lower = word.toLowerCase(locale);
    List<Misspelling> real = realTypos.get(lower);
    return real != null
        ? BenchInputs.pick(real, random).typed()
        : BenchInputs.perturb(lower, 1, List.of(lower), random);
  }
}
