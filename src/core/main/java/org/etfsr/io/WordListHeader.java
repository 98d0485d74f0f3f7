package org.etfsr.io;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The lines above a word list's entries, and the columns that they name.
 *
 * @param lines the number of those lines, titles included
 * @param names the columns' names. It is empty if none names the word's column, which is then the
 *     first
 */
record WordListHeader(int lines, List<String> names) {
  static final int MAX_TITLE_LINES = 3;
  static final Pattern WORD_NAME = Pattern.compile("(?i)\\W*(word|term|token|entry|keyword)s?\\W*");
  private static final Pattern COUNT_NAME =
      Pattern.compile("(?i)\\W*(count|freq|frequency|n|occurrence)s?\\W*");
  private static final Pattern KNOWN =
      Pattern.compile("(?i)\\W*(word|term|token|entry)s?\\W+(count|freq|frequency|n)s?\\W*");

  static WordListHeader find(List<String> sample, WordListLayout layout) {
    int found = 0;
    for (int i = 0; i < Math.min(sample.size(), MAX_TITLE_LINES + 1); i++) {
      List<String> cells = layout.split(sample.get(i));
      if (cells.stream().skip(1).anyMatch(CountParser::isNumber)) {
        // If spaces are the separator, a title such as "Word list 2020" looks like an entry with
        // its count, and is passed over.
        if (layout == WordListLayout.SPACE && cells.getFirst().contains(" ")) {
          continue;
        }
        break;
      }
      if (cells.size() > 1 && column(cells, WORD_NAME) >= 0) {
        return new WordListHeader(i + 1, cells);
      }
      if (KNOWN.matcher(sample.get(i)).matches()) {
        return new WordListHeader(i + 1, List.of());
      }
      // This recognises a header in any language, as text above a column of numbers.
      if (cells.size() > 1 && (i == 0 || isCounted(sample, i + 1, layout))) {
        found = i + 1;
      }
    }
    return new WordListHeader(found, List.of());
  }

  private static boolean isCounted(List<String> sample, int index, WordListLayout layout) {
    List<String> cells = index < sample.size() ? layout.split(sample.get(index)) : List.of();
    return cells.size() == 2 && CountParser.isNumber(cells.get(1));
  }

  /** Returns the first cell that has this name, or -1. */
  static int column(List<String> cells, Pattern name) {
    return IntStream.range(0, cells.size())
        .filter(i -> name.matcher(cells.get(i)).matches())
        .findFirst()
        .orElse(-1);
  }

  /**
   * Returns the count's column, or -1. If it is the only column after the word's, it may have any
   * name.
   */
  private int countColumn(boolean counted) {
    int named = column(names, COUNT_NAME);
    return named < 0 && counted && names.size() == 2 && column(names, WORD_NAME) == 0 ? 1 : named;
  }

  /** Returns the columns to read: the word's, and then the count's if there is one. */
  List<Integer> columns(boolean counted) {
    return IntStream.of(column(names, WORD_NAME), countColumn(counted))
        .filter(column -> column >= 0)
        .boxed()
        .toList();
  }
}
