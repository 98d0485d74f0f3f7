package org.etfsr.morphology.att;

import static org.etfsr.io.InputException.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.etfsr.io.InputException;
import org.etfsr.io.LineReader;
import org.etfsr.morphology.att.AttSection.Arc;

/** The sections of a file. Symbols may be spaces, so lines are split at tabs and never trimmed. */
final class AttFile {
  /** Few enough that the states and arcs which a file lists fit in a transducer. */
  static final int MAX_LINES = 10_000_000;

  static final int MAX_SYMBOL_LENGTH = 1000;
  static final int MAX_WEIGHT = 1_000_000_000;

  private static final String TOO_LONG =
      "is beyond the limit of " + MAX_LINES + " lines; minimise the transducer before printing it";
  private static final Pattern STATE = Pattern.compile("\\d{1,18}");
  private static final Pattern WEIGHT =
      Pattern.compile("[-+]?(\\d+([.,]\\d*)?|[.,]\\d+)([eE][-+]?\\d+)?");
  private static final Pattern INFINITY = Pattern.compile("(?i)\\+?inf(inity)?");
  private static final Pattern GREEK_BUT_EPSILON = Pattern.compile("[\\p{IsGreek}&&[^ε]]");

  final List<AttSection> sections = new ArrayList<>();

  /** Whether an arc has a weight column, which foma never writes. */
  boolean weighted;

  private final LineReader lines;
  private final Map<String, String> symbols = new HashMap<>();
  private AttSection section = new AttSection();
  private boolean arcsEndInTabs;
  private boolean hasOneSidedArcs;
  private boolean hasTwoSidedArcs;

  private AttFile(LineReader lines) {
    this.lines = lines;
  }

  static AttFile read(LineReader lines) throws IOException {
    if (lines.isFileLongerThan(MAX_LINES)) {
      throw new InputException(lines.name(), MAX_LINES + 1L, TOO_LONG);
    }
    AttFile file = new AttFile(lines);
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      if (lines.lineNumber() > MAX_LINES) {
        throw lines.error(TOO_LONG);
      }
      String content = LineReader.trim(line);
      if (content.equals("--")) {
        file.endSection();
      } else if (!content.isEmpty()) {
        file.add(line);
      }
    }
    file.endSection();
    if (file.sections.isEmpty()) {
      throw new InputException(lines.name(), "has no final state, so it accepts no word");
    }
    file.readGreekEpsilons();
    return file;
  }

  private void endSection() {
    if (section.acceptsAnything()) {
      sections.add(section);
    }
    section = new AttSection();
  }

  private void add(String line) throws InputException {
    String[] cells = line.contains("\t") ? line.split("\t", -1) : line.strip().split(" +", -1);
    int count = cells.length;
    if (count == 4 && cells[3].endsWith(" ") && !cells[3].equals(cells[2])) {
      // Spaces after the last symbol are padding, unless the symbol is itself a space.
      cells[3] = cells[3].isBlank() ? " " : cells[3].stripTrailing();
    }
    // Blank cells at the end are padding, but a space in the third or fourth is a symbol.
    while (cells[count - 1].isEmpty() || (count != 3 && count != 4 && cells[count - 1].isBlank())) {
      count--;
    }
    int source = state(cells[0]);
    if (count > 5) {
      throw lines.error("has " + count + " columns, but an arc has at most 5");
    }
    float weight = count == 2 || count == 5 ? weight(cells[count - 1]) : 0;
    if (weight == Float.POSITIVE_INFINITY) {
      return;
    }
    if (count <= 2) {
      section.accept(source, weight);
      return;
    }
    weighted |= count == 5;
    arcsEndInTabs |= count == 5 && cells.length == 6;
    hasOneSidedArcs |= count == 3;
    hasTwoSidedArcs |= count > 3;
    if (hasOneSidedArcs && hasTwoSidedArcs) {
      throw lines.error(
          "some arcs have one symbol and some two; was a space cut from the end of a line?");
    }
    String output = symbol(cells[count == 3 ? 2 : 3]);
    section.arcs(source).add(new Arc(state(cells[1]), symbol(cells[2]), output, weight));
  }

  private int state(String cell) throws InputException {
    if (!STATE.matcher(cell.strip()).matches()) {
      throw lines.error(
          quote(cell)
              + " is no state number; a line of AT&T text is two states, two symbols and an"
              + " optional weight, between tabs");
    }
    return section.state(Long.parseLong(cell.strip()));
  }

  private float weight(String cell) throws InputException {
    String number = cell.strip();
    if (WEIGHT.matcher(number).matches()) {
      float weight = Float.parseFloat(number.replace(',', '.'));
      if (Math.abs(weight) <= MAX_WEIGHT) {
        return weight;
      }
    } else if (INFINITY.matcher(number).matches()) {
      return Float.POSITIVE_INFINITY;
    }
    throw lines.error(quote(cell) + " is no weight from -" + MAX_WEIGHT + " to " + MAX_WEIGHT);
  }

  private String symbol(String cell) throws InputException {
    if (cell.length() > MAX_SYMBOL_LENGTH) {
      throw lines.error("a symbol may have " + MAX_SYMBOL_LENGTH + " characters at most");
    }
    if (cell.startsWith("@E.") && cell.endsWith("@")) {
      throw lines.error(quote(cell) + " is an equality flag; only P, N, R, D, C and U are read");
    }
    return symbols.computeIfAbsent(cell, AttSymbols::decode);
  }

  /** ε is a letter where epsilon has another spelling, or in Greek that lt-print did not write. */
  private void readGreekEpsilons() {
    boolean greek = symbols.keySet().stream().anyMatch(GREEK_BUT_EPSILON.asPredicate());
    if (symbols.containsValue(AttSymbols.EPSILON) || (greek && !arcsEndInTabs)) {
      return;
    }
    for (AttSection read : sections) {
      read.replaceArcs(
          arc ->
              new Arc(arc.target(), orEpsilon(arc.input()), orEpsilon(arc.output()), arc.weight()));
    }
  }

  private static String orEpsilon(String symbol) {
    return symbol.equals(AttSymbols.GREEK_EPSILON) ? AttSymbols.EPSILON : symbol;
  }
}
