package org.etfsr.io;

import static org.etfsr.io.InputException.quote;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a word list. Each line has an entry, which may hold spaces, and then an optional count. */
public final class WordListReader {
  /** The layout is chosen from this many lines. */
  private static final int SAMPLE_SIZE = 1000;

  /**
   * A shorter list of user words is never taken for a frequency list, since its numbers may fall by
   * chance.
   */
  private static final int MIN_FREQUENCY_LIST = 20;

  private static final Pattern COUNT_FIRST = Pattern.compile("\\s*\\d+[ ,;]\\D+");

  private final LineReader lines;
  private final Consumer<String> warnings;
  private final Deque<NumberedLine> sample = new ArrayDeque<>();
  private final boolean userWords;
  private boolean warnedOfUnreadCount;
  private WordListLayout layout = WordListLayout.TAB_ONLY;
  private List<String> columnNames = List.of();
  private List<Integer> columns = List.of();

  private WordListReader(LineReader lines, boolean userWords, Consumer<String> warnings) {
    this.lines = lines;
    this.userWords = userWords;
    this.warnings = warnings;
  }

  /**
   * Passes on each entry with its count, which is 1 if none is given. Repeated entries are not
   * merged.
   *
   * @param warnings is told of skipped header lines, and of lines that could be read another way
   * @throws InputException if a line is malformed, or there is no entry
   */
  public static void read(
      LineReader lines, Consumer<String> warnings, ObjLongConsumer<String> entries)
      throws IOException {
    new WordListReader(lines, false, warnings).readInto(entries);
  }

  /** Reads a list that needs no counts. Unlike {@link #read}, it keeps "iPhone 15" as one entry. */
  public static void readUserWords(
      LineReader lines, Consumer<String> warnings, Consumer<String> entries) throws IOException {
    new WordListReader(lines, true, warnings).readInto((entry, count) -> entries.accept(entry));
  }

  private void readInto(ObjLongConsumer<String> entries) throws IOException {
    for (NumberedLine line = readLine(); line != null; line = readLine()) {
      sample.add(line);
      if (sample.size() == SAMPLE_SIZE) {
        break;
      }
    }
    if (WordListLookalikes.startsWithSize(lines.name(), List.copyOf(sample))) {
      warn(sample.remove(), "skipped the dictionary's number of entries");
    }
    chooseLayout();
    warnOfOtherReadings();
    TotalRow total = new TotalRow();
    boolean empty = true;
    NumberedLine following = next();
    while (following != null) {
      NumberedLine line = following;
      following = next();
      List<String> written = layout.split(line.text());
      if (following == null && total.matches(written)) {
        warn(line, "skipped the total " + quote(line.text()));
      } else if (!written.isEmpty() && !written.equals(columnNames)) {
        List<String> cells = select(line, written);
        long count = count(line, cells);
        if (following == null && written.size() > 1 && total.resembles(cells.getFirst(), count)) {
          warn(line, "read " + quote(line.text()) + " as a word; delete it if it is a total");
        }
        entries.accept(cells.getFirst(), count);
        total.add(count);
        empty = false;
        if (layout == WordListLayout.TAB_ONLY && written.size() == 1 && !userWords) {
          warnOfUnreadCount(line);
        }
      }
    }
    if (empty) {
      throw new InputException(lines.name(), "holds no words");
    }
  }

  private @Nullable NumberedLine next() throws IOException {
    return sample.isEmpty() ? readLine() : sample.remove();
  }

  private @Nullable NumberedLine readLine() throws IOException {
    return NumberedLine.read(lines, warnings);
  }

  private void chooseLayout() throws InputException {
    List<String> texts = sample.stream().map(NumberedLine::text).toList();
    WordListLayout counted = countedLayout(texts);
    WordListLayout textColumns =
        2 * texts.stream().filter(counted::hasNumber).count() >= texts.size()
            ? null
            : WordListLookalikes.textColumns(texts);
    if (textColumns != null && !WordListHeader.find(texts, textColumns).names().isEmpty()) {
      layout = textColumns;
    } else if (textColumns != null && !hasCountsBelowHeader(texts, counted)) {
      refuseUnlessPhrases(textColumns, texts);
    } else if (userWords && counted == WordListLayout.SPACE && !isFrequencyList(texts)) {
      sample.stream()
          .filter(line -> counted.hasNumber(line.text()))
          .findFirst()
          .ifPresent(this::warnOfUnreadCount);
    } else {
      layout = counted;
    }
    skipHeader(WordListHeader.find(texts, layout));
  }

  /**
   * Returns the layout that gives the lines counts. In a short list the titles and the header may
   * be most of the lines, so it also tries without them.
   */
  private static WordListLayout countedLayout(List<String> texts) {
    WordListLayout common = WordListLayout.of(texts);
    return Stream.of(WordListLayout.values())
        .filter(it -> common == WordListLayout.TAB_ONLY && hasCountsBelowHeader(texts, it))
        .findFirst()
        .orElse(common);
  }

  private static boolean hasCountsBelowHeader(List<String> texts, WordListLayout layout) {
    int header = WordListHeader.find(texts, layout).lines();
    return header < texts.size() && texts.stream().skip(header).allMatch(layout::hasNumber);
  }

  private void refuseUnlessPhrases(WordListLayout table, List<String> texts) throws InputException {
    NumberedLine line =
        sample.stream().filter(it -> table.split(it.text()).size() > 1).findFirst().orElseThrow();
    String advice =
        "name the words' column 'word' in a header, or put quotes around an entry that holds the"
            + " separator; misspellings and their corrections go to --pairs";
    if (!WordListLookalikes.mayBePhrases(lines.name(), texts)) {
      throw line.error(quote(line.text()) + " has several columns of text; " + advice);
    }
    warn(line, "read " + quote(line.text()) + " and its like as whole entries; " + advice);
  }

  /**
   * Returns whether the words all differ and their numbers never rise. That is not so for names
   * that end in numbers.
   */
  private static boolean isFrequencyList(List<String> texts) {
    Set<String> words = new HashSet<>();
    long previous = Long.MAX_VALUE;
    for (String text : texts.stream().filter(WordListLayout.SPACE::hasNumber).toList()) {
      List<String> cells = WordListLayout.SPACE.split(text);
      long count = CountParser.parse(cells.getLast()).orElse(Long.MAX_VALUE);
      if (count > previous || !words.add(cells.getFirst())) {
        return false;
      }
      previous = count;
    }
    return words.size() >= MIN_FREQUENCY_LIST;
  }

  private void skipHeader(WordListHeader header) {
    for (int i = 1; i <= header.lines(); i++) {
      NumberedLine line = sample.remove();
      warn(line, "skipped the header " + quote(line.text()));
      if (i == header.lines() && !header.names().isEmpty()) {
        columnNames = header.names();
        columns = header.columns(sample.stream().anyMatch(it -> layout.hasNumber(it.text())));
        IntStream.range(0, columnNames.size())
            .filter(column -> !columns.contains(column))
            .forEach(column -> warn(line, "ignored the column " + quote(columnNames.get(column))));
      }
    }
  }

  /** Returns the word and the count, from the columns that the header names. */
  private List<String> select(NumberedLine line, List<String> cells) throws InputException {
    if (columns.isEmpty()) {
      return cells;
    }
    if (cells.size() > columnNames.size()) {
      throw line.error("has " + cells.size() + " columns, but the header " + columnNames.size());
    }
    List<String> chosen = columns.stream().map(i -> i < cells.size() ? cells.get(i) : "").toList();
    return chosen.getLast().isEmpty() ? chosen.subList(0, 1) : chosen;
  }

  private void warnOfOtherReadings() {
    NumberedLine first = sample.peek();
    if (first == null) {
      return;
    }
    if (sample.size() > 2
        && !layout.hasNumber(first.text())
        && sample.stream().skip(1).allMatch(line -> layout.hasNumber(line.text()))) {
      warn(first, "read " + quote(first.text()) + " as a word; delete it if it is a title");
    }
    if (layout != WordListLayout.TAB_ONLY) {
      return;
    }
    if (sample.stream().allMatch(line -> COUNT_FIRST.matcher(line.text()).matches())) {
      warn(first, "read " + quote(first.text()) + " as one entry; a count goes after its word");
    }
    // Lines of several words are titles. The first other line may be a lone header, such as "word".
    sample.stream()
        .limit(WordListHeader.MAX_TITLE_LINES + 1)
        .filter(line -> !LineReader.trim(line.text()).contains(" "))
        .findFirst()
        .filter(line -> WordListHeader.WORD_NAME.matcher(line.text()).matches())
        .ifPresent(
            line ->
                warn(
                    line,
                    "read %s as a word; delete it%s if it is a header"
                        .formatted(
                            quote(line.text()), line.equals(first) ? "" : " and the title above")));
  }

  private void warnOfUnreadCount(NumberedLine line) {
    String text = LineReader.trim(line.text());
    if (!warnedOfUnreadCount
        && Character.isDigit(text.charAt(text.length() - 1))
        && Arrays.stream(WordListLayout.values()).anyMatch(other -> other.hasCountColumn(text))) {
      warnedOfUnreadCount = true;
      warn(
          line, "read " + quote(text) + " and its like as whole entries; put a tab before a count");
    }
  }

  private long count(NumberedLine line, List<String> cells) throws InputException {
    if (cells.size() > 2) {
      throw line.error("has " + cells.size() + " columns, but only a word and a count are read");
    }
    if (cells.getFirst().isEmpty()) {
      throw line.error("has no word");
    }
    if (cells.size() == 1) {
      return 1;
    }
    return CountParser.parse(cells.get(1))
        .orElseThrow(
            () ->
                line.error(
                    "the count "
                        + quote(cells.get(1))
                        + " is not a whole number from 0 to 2^63 - 1; the word goes first, in"
                        + " quotes if it holds the separator"));
  }

  private void warn(NumberedLine line, String message) {
    warnings.accept(InputException.place(lines.name(), line.number()) + ": " + message);
  }
}
