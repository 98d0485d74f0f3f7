package org.etfsr.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etfsr.edit.ErrorModel;
import org.etfsr.edit.Misspelling;
import org.etfsr.spell.Ranking;
import org.etfsr.spell.Speller;

/** How often the right word comes first, and among the first ten. */
final class AccuracyReport {
  /** Debian's Hunspell dictionary, by language. */
  private static final Map<String, String> DICTIONARIES =
      Stream.of(
              "en_US", "tr_TR", "ar", "de_DE", "es_ES", "fr_FR", "it_IT", "nl_NL", "pl_PL", "pt_BR",
              "ru_RU")
          .collect(Collectors.toMap(locale -> locale.substring(0, 2), locale -> locale));

  private interface Score {
    String of(SpellingData data) throws Exception;
  }

  private AccuracyReport() {}

  static void run() throws Exception {
    List<SpellingData> languages = new ArrayList<>();
    for (String language : SpellingData.LANGUAGES) {
      languages.add(SpellingData.of(language));
    }
    Table table = new Table("Right word first / within ten", "", "en", "tr", "ar");
    for (Suggester suggester : Suggester.values()) {
      row(table, suggester.label, languages, data -> score(suggester.open(data), data));
    }
    row(table, "Hunspell", languages, AccuracyReport::hunspell);
    table = new Table("By ranking", "`--ranking`", "en", "tr", "ar");
    for (Ranking ranking : Ranking.values()) {
      row(
          table,
          ranking.name().toLowerCase(Locale.ROOT),
          languages,
          data -> {
            Speller speller = data.model().build().speller().withRanking(ranking);
            return score(Suggester.of(speller), data);
          });
    }
  }

  /** A row for each language that has misspellings to measure on. */
  static void allLanguages() throws Exception {
    Table table =
        new Table(
            "Right word first / within ten",
            "language",
            "pairs",
            "etfsr",
            "`DirectSpellChecker`",
            "Hunspell");
    for (String language : ErrorModel.builtInNames()) {
      if (DICTIONARIES.containsKey(language)) {
        SpellingData data = SpellingData.of(language);
        table.row(
            "`" + language + "`",
            data.pairs().size(),
            score(Suggester.SPELLER.open(data), data),
            score(Suggester.DIRECT_SPELL_CHECKER.open(data), data),
            hunspell(data));
      }
    }
  }

  private static void row(Table table, String label, List<SpellingData> languages, Score score)
      throws Exception {
    List<String> cells = new ArrayList<>(List.of(label));
    for (SpellingData data : languages) {
      cells.add(score.of(data));
    }
    table.row(cells.toArray());
  }

  static String score(Suggester.Ranker ranker, SpellingData data) throws Exception {
    int first = 0;
    int withinTen = 0;
    for (Misspelling pair : data.pairs()) {
      int rank = ranker.suggest(pair.typed(), 10).indexOf(pair.meant());
      first += rank == 0 ? 1 : 0;
      withinTen += rank >= 0 && rank < 10 ? 1 : 0;
    }
    int all = data.pairs().size();
    return Table.percent(first, all) + " / " + Table.percent(withinTen, all);
  }

  /** In UTF-8, as the words are, whatever the dictionary's own encoding. */
  private static List<String> suggestionSettings(String locale) throws IOException {
    Path file = Path.of("/usr/share/hunspell", locale + ".aff");
    if (!Files.exists(file)) {
      throw new IOException("this report needs Debian's Hunspell dictionary " + file);
    }
    byte[] bytes = Files.readAllBytes(file);
    Matcher set =
        Pattern.compile("SET\\s+(ISO8859-\\d+|KOI8-R)").matcher(new String(bytes, ISO_8859_1));
    String text = new String(bytes, set.find() ? Charset.forName(set.group(1)) : UTF_8);
    return Stream.concat(
            Stream.of("SET UTF-8"),
            text.lines().filter(line -> line.matches("(LANG|TRY|KEY|REP|MAP|WORDCHARS)\\s.*")))
        .toList();
  }

  /** On the same words, with the suggestion settings of the language's own dictionary. */
  private static String hunspell(SpellingData data) throws Exception {
    Path own = Folders.work().resolve("hunspell-" + data.language());
    Files.write(Path.of(own + ".aff"), suggestionSettings(DICTIONARIES.get(data.language())));
    Files.write(
        Path.of(own + ".dic"),
        Stream.concat(Stream.of("" + data.counts().size()), data.counts().keySet().stream())
            .toList());
    List<String> typed = data.pairs().stream().map(Misspelling::typed).toList();
    Iterator<List<String>> answers = Programs.hunspell(own.toString(), typed).iterator();
    Map<String, List<String>> byWord = new HashMap<>();
    typed.forEach(word -> byWord.put(word, answers.next()));
    return score((word, size) -> byWord.get(word), data);
  }
}
