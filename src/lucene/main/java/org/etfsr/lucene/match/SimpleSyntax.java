package org.etfsr.lucene.match;

import java.util.ArrayList;
import java.util.List;
import org.etfsr.Internal;

/**
 * Cuts a text in {@link Syntax#SIMPLE} into its parts. No text is an error, unless it has too many.
 */
@Internal
public final class SimpleSyntax {
  static final int MAX_PARTS = 128;

  /**
   * A phrase, a word with an operator, or a run of plain words, which are each other's context.
   *
   * @param or whether a | stands before it
   * @param starred whether its last word is a prefix
   * @param last whether it runs to the end of the text, and so may still be being typed
   */
  public record Part(
      String text, boolean or, boolean negated, boolean phrase, boolean starred, boolean last) {
    private boolean isPlain() {
      return !or && !negated && !phrase && !starred;
    }
  }

  private final String text;
  private final List<Part> parts = new ArrayList<>();
  private int at;

  private SimpleSyntax(String text) {
    this.text = text;
  }

  public static List<Part> parse(String text) {
    SimpleSyntax parser = new SimpleSyntax(text);
    StringBuilder run = new StringBuilder();
    boolean or = false;
    while (parser.at < text.length()) {
      char next = text.charAt(parser.at);
      if (next == '|' || isSpace(next)) {
        or |= next == '|';
        run.append(run.isEmpty() ? "" : " ");
        parser.at++;
        continue;
      }
      Part part = parser.part(or);
      or = false;
      if (part.isPlain()) {
        run.append(part.text);
      } else {
        parser.endRun(run, false);
        parser.add(part);
      }
    }
    parser.endRun(run, true);
    return parser.parts;
  }

  private static boolean isSpace(char symbol) {
    return Character.isWhitespace(symbol) || Character.isSpaceChar(symbol);
  }

  private void endRun(StringBuilder run, boolean last) {
    if (!run.isEmpty()) {
      add(
          new Part(
              last ? run.toString() : run.toString().strip(), false, false, false, false, last));
      run.setLength(0);
    }
  }

  private void add(Part part) {
    if (parts.size() == MAX_PARTS) {
      throw new IllegalArgumentException(
          "[query] has more than " + MAX_PARTS + " parts in the [simple] syntax");
    }
    parts.add(part);
  }

  private Part part(boolean or) {
    boolean negated =
        text.charAt(at) == '-'
            && at + 1 < text.length()
            && !isSpace(text.charAt(at + 1))
            && text.charAt(at + 1) != '|';
    at += negated ? 1 : 0;
    // A quote inside a word is an inch mark, and one that is never closed is text.
    int close = text.charAt(at) == '"' ? closingQuote() : -1;
    StringBuilder word = new StringBuilder();
    boolean starred = false;
    at += close < 0 ? 0 : 1;
    for (;
        close < 0
            ? at < text.length() && !isSpace(text.charAt(at)) && text.charAt(at) != '|'
            : at < close;
        at++) {
      starred = close < 0 && text.charAt(at) == '*' && !word.isEmpty();
      at += text.charAt(at) == '\\' && at + 1 < text.length() ? 1 : 0;
      word.append(text.charAt(at));
    }
    at += close < 0 ? 0 : 1;
    word.setLength(word.length() - (starred ? 1 : 0));
    return new Part(
        word.toString(), or, negated, close >= 0, starred, close < 0 && at == text.length());
  }

  private int closingQuote() {
    int close = at + 1;
    while (close < text.length() && text.charAt(close) != '"') {
      close += text.charAt(close) == '\\' ? 2 : 1;
    }
    return close < text.length() ? close : -1;
  }
}
