package org.etfsr.edit;

import static org.etfsr.edit.ErrorModelParser.exactly;
import static org.etfsr.edit.ErrorModelParser.members;
import static org.etfsr.edit.ErrorModelParser.require;
import static org.etfsr.io.InputException.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.etfsr.language.Language;
import org.etfsr.language.Language.Plural;
import org.etfsr.language.StemmingRules;
import org.jspecify.annotations.Nullable;

/** Reads the statements of an error model that declare its language. The last of a kind holds. */
final class LanguageParser {
  final List<String> elisions = new ArrayList<>();

  private Locale locale = Locale.ROOT;
  private String stemmer = "";
  private int shortestStem;
  private List<String> endings = List.of();

  // These are English, since a final s makes the plural in many languages.
  private List<Plural> plurals = plurals(List.of("s", "s:ses", "sh:shes", "ch:ches", "x:xes"));
  private List<String> possessives = possessives(List.of("'s"));

  private @Nullable Boolean nounCapitals;
  private @Nullable Boolean foreignAccents;
  private final StringBuilder text = new StringBuilder();

  /** Returns false if the statement is of another kind. */
  boolean statement(String keyword, List<String> words) {
    switch (keyword) {
      case "locale" ->
          locale = Locale.forLanguageTag(exactly(1, words, "locale TAG").get(0).replace('_', '-'));
      case "plurals" -> plurals = plurals(listOrNone(words, "plurals [SINGULAR:]ENDING..."));
      case "possessives" -> possessives = possessives(listOrNone(words, "possessives ENDING..."));
      case "capitals" -> nounCapitals = isFirst(keyword, words, "nouns", "names");
      case "accents" -> foreignAccents = isFirst(keyword, words, "foreign", "native");
      case "stemmer" -> {
        stemmer = exactly(1, words, "stemmer NAME").getFirst();
        endings = List.of();
      }
      case "endings" -> {
        require(
            words.size() > 1 && words.getFirst().matches("[1-9]"),
            "write: endings SHORTEST-STEM ENDING...");
        stemmer = "";
        shortestStem = Integer.parseInt(words.getFirst());
        endings = words.stream().skip(1).map(ErrorModelParser::members).toList();
      }
      default -> {
        return false;
      }
    }
    text.append(keyword).append(' ').append(String.join(" ", words)).append('\n');
    return true;
  }

  Language build() {
    StemmingRules stems = new StemmingRules(stemmer, shortestStem, endings, List.copyOf(elisions));
    return new Language(locale, plurals, possessives, nounCapitals, foreignAccents, stems);
  }

  /** Returns the statements that were read, as an error model without rules. */
  String text() {
    return text.toString();
  }

  private static List<Plural> plurals(List<String> words) {
    List<Plural> plurals = new ArrayList<>();
    for (String word : words) {
      require(word.matches("([^:]+:)?[^:]+"), quote(word) + " is no ending such as s or x:xes");
      int colon = word.indexOf(':');
      String one = colon < 0 ? "" : members(word.substring(0, colon));
      plurals.add(new Plural(one, members(word.substring(colon + 1))));
    }
    return List.copyOf(plurals);
  }

  private static List<String> possessives(List<String> words) {
    return words.stream()
        .map(ErrorModelParser::members)
        .flatMap(ending -> Stream.of(ending.replace('’', '\''), ending.replace('\'', '’')))
        .distinct()
        .toList();
  }

  private static List<String> listOrNone(List<String> words, String usage) {
    boolean none = words.equals(List.of("none"));
    require(none || !(words.isEmpty() || words.contains("none")), "write: " + usage + ", or none");
    return none ? List.of() : words;
  }

  private static boolean isFirst(String keyword, List<String> words, String first, String second) {
    String choice = String.join(" ", words);
    require(
        choice.equals(first) || choice.equals(second),
        "write: %s %s, or %s %s".formatted(keyword, first, keyword, second));
    return choice.equals(first);
  }
}
