package org.etfsr.io;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Recognises files that were given as word lists but are something else, such as a Hunspell
 * dictionary.
 */
final class WordListLookalikes {
  private static final Pattern NUMBER = Pattern.compile("\\s*\\d+\\s*");
  private static final Pattern AFFIXED = Pattern.compile("[^/\\s]+/\\S+(\\s.*)?");

  private WordListLookalikes() {}

  /**
   * Returns whether the first line is a Hunspell dictionary's number of entries.
   *
   * @throws InputException if the entries have flags, which mean nothing without the affix file
   */
  static boolean startsWithSize(String name, List<NumberedLine> sample) throws InputException {
    if (sample.size() < 2 || !NUMBER.matcher(sample.getFirst().text()).matches()) {
      return false;
    }
    boolean named = name.toLowerCase(Locale.ROOT).endsWith(".dic");
    long affixed = sample.stream().filter(line -> AFFIXED.matcher(line.text()).matches()).count();
    if (affixed > 0 && (named || 10 * affixed >= sample.size())) {
      throw new InputException(
          name,
          sample.getFirst().number(),
          "starts a Hunspell dictionary; give it to --hunspell, with its .aff file beside it");
    }
    return named;
  }

  /** Returns the layout in which most lines have several columns of text, or null. */
  static @Nullable WordListLayout textColumns(List<String> lines) {
    for (WordListLayout layout : WordListLayout.values()) {
      long split =
          lines.stream()
              .map(layout::split)
              .filter(cells -> cells.size() > 1 && cells.stream().noneMatch(CountParser::isNumber))
              .count();
      long counted = lines.stream().filter(layout::hasNumber).count();
      if (2 * split > lines.size() && counted <= split / 4) {
        return layout;
      }
    }
    return null;
  }

  /**
   * Returns whether the lines may be phrases instead of columns. People put a space after a comma,
   * as in "Smith, John", and programs that write tables do not.
   */
  static boolean mayBePhrases(String name, List<String> lines) {
    return !name.toLowerCase(Locale.ROOT).endsWith(".csv")
        && lines.stream().noneMatch(line -> line.contains("\t"))
        && 2 * lines.stream().filter(line -> line.matches(".*[,;|] .*")).count() > lines.size();
  }
}
