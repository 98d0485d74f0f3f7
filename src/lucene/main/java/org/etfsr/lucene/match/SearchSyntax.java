package org.etfsr.lucene.match;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.etfsr.Internal;
import org.etfsr.correct.Change;
import org.etfsr.lucene.index.WordSplitter;

/**
 * Finds the words of a search that may be corrected, among its operators. Operators, field names,
 * wildcards, ranges, escaped and negated words, and those with their own fuzziness stay as typed.
 *
 * @param operators the characters that are operators; with a colon, it is Lucene's full syntax
 */
@Internal
public record SearchSyntax(String operators) {
  public static final SearchSyntax PLAIN = new SearchSyntax("");

  /** That of {@link Syntax#SIMPLE}. */
  public static final SearchSyntax SIMPLE = new SearchSyntax("-|\"*\\");

  public static final SearchSyntax QUERY_STRING = new SearchSyntax("-|\"*\\+()~:!&^?[]{}/<>=");

  /** The operators of {@code simple_query_string}, by the bit of their flag. A space is none. */
  private static final String FLAGGED = "+-|*\"(\\ ~~";

  /** Each part takes as much memory as the whole text. */
  private static final int MAX_LENGTH = 1 << 16;

  /** The characters that have a meaning inside a word too. */
  private static final String INSIDE_WORDS = "*?~\\";

  /**
   * Words that must be found together, and so are each other's context.
   *
   * @param field the one that the text names for them, or empty
   * @param text as long as the whole text, with a {@link WordSplitter#BARRIER} for all else
   */
  public record Part(String field, String text) {}

  /** That of {@code simple_query_string} with some {@code flags}. */
  public static SearchSyntax ofFlags(int flags) {
    StringBuilder operators = new StringBuilder();
    for (int bit = 0; bit < FLAGGED.length(); bit++) {
      operators.append((flags & 1 << bit) == 0 ? ' ' : FLAGGED.charAt(bit));
    }
    return new SearchSyntax(operators.toString().replace(" ", "").replace("(", "()"));
  }

  private boolean has(char operator) {
    return operators.indexOf(operator) >= 0;
  }

  /** Alternatives, and the words for different fields, are parts of their own. */
  public List<Part> parts(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "[query] has a text of more than " + MAX_LENGTH + " characters");
    }
    return operators.isEmpty() ? List.of(new Part("", text)) : new Scanner(text).parts();
  }

  /** The text with some changes, which are escaped and bracketed where the syntax needs that. */
  public String apply(List<Change> changes, String text) {
    boolean bare = parts(text).equals(List.of(new Part("", text)));
    List<Change> written = new ArrayList<>();
    for (Change change : changes.stream().sorted(Comparator.comparingInt(Change::start)).toList()) {
      StringBuilder words = new StringBuilder();
      for (char it : change.words().toCharArray()) {
        boolean special = has(it) && has('\\') && (words.isEmpty() || it != '-');
        words.append(special ? "\\" : "").append(it);
      }
      // An operator that held one word must hold both of its parts.
      boolean quoted =
          has('"')
              && text.substring(0, change.start())
                          .replace("\\\"", "")
                          .chars()
                          .filter(it -> it == '"')
                          .count()
                      % 2
                  == 1;
      boolean grouped = !bare && !quoted && has('(') && change.words().contains(" ");
      written.add(
          new Change(change.start(), change.end(), grouped ? "(" + words + ")" : words.toString()));
    }
    return Change.apply(written, text);
  }

  /** What the operators before a word or a bracket say of it. */
  private record Context(String field, boolean negated) {}

  private final class Scanner {
    private final String text;
    private final int indent;
    private final List<Part> parts = new ArrayList<>();
    private final Map<String, char[]> open = new LinkedHashMap<>();
    private final Deque<Context> brackets = new ArrayDeque<>(List.of(new Context("", false)));
    private Context next = brackets.element();
    private int at;

    Scanner(String text) {
      this.text = text;
      indent = text.length() - text.stripLeading().length();
    }

    List<Part> parts() {
      while (at < text.length()) {
        char it = text.charAt(at);
        if (Character.isWhitespace(it) || Character.isSpaceChar(it)) {
          at++;
          open.values().stream()
              .filter(part -> part[at - 2] != WordSplitter.BARRIER)
              .forEach(part -> part[at - 1] = it);
          // In the simple syntaxes, a dash before a space negates nothing.
          next = has(':') ? next : brackets.element();
        } else if (has(it) && INSIDE_WORDS.indexOf(it) < 0) {
          operator(it);
        } else {
          word();
        }
      }
      endParts();
      return parts;
    }

    private void endParts() {
      open.forEach((field, part) -> parts.add(new Part(field, new String(part))));
      open.clear();
    }

    private void operator(char it) {
      at++;
      switch (it) {
        case '-', '!' -> next = new Context(next.field, true);
        case '|' -> endParts();
        case '(' -> brackets.push(next);
        case ')' -> {
          if (brackets.size() > 1) {
            brackets.pop();
          }
          next = brackets.element();
        }
        case '"' -> phrase();
        case '[', '{' -> skip(indexOf("]}") + 1);
        case '/' -> skip(indexOf("/") + 1);
        case '^', '<', '>', '=' -> skip(endOfWord(text.startsWith("=", at) ? at + 1 : at));
        default -> {}
      }
    }

    /** The next of some characters that is not escaped, or else the end. */
    private int indexOf(String any) {
      int index = at;
      while (index < text.length() && any.indexOf(text.charAt(index)) < 0) {
        index += text.charAt(index) == '\\' && has('\\') ? 2 : 1;
      }
      return Math.min(index, text.length());
    }

    private int endOfWord(int from) {
      int end = from;
      for (; end < text.length(); end++) {
        char it = text.charAt(end);
        boolean inside =
            it == '-' || INSIDE_WORDS.indexOf(it) >= 0 || (has(':') && "+&=<>".indexOf(it) >= 0);
        if (Character.isWhitespace(it) || Character.isSpaceChar(it) || (has(it) && !inside)) {
          break;
        }
        end += it == '\\' && has(it) ? 1 : 0;
      }
      return Math.min(end, text.length());
    }

    private void phrase() {
      int end = indexOf("\"");
      // A quote that is never closed is an inch mark.
      if (end < text.length()) {
        take(end, text.substring(at, end).indexOf('\\') < 0);
        at++;
      }
    }

    private void word() {
      int end = endOfWord(at);
      String word = text.substring(at, end);
      if (has(':') && text.startsWith(":", end)) {
        next = new Context(word.replace("\\", ""), next.negated || word.equals("_exists_"));
        at = end + 1;
      } else if (has(':') && List.of("AND", "OR", "NOT").contains(word)) {
        at = end - 1;
        operator(word.equals("AND") ? '&' : word.equals("OR") ? '|' : '!');
      } else {
        take(end, word.chars().noneMatch(it -> has((char) it) && INSIDE_WORDS.indexOf(it) >= 0));
      }
    }

    private void take(int end, boolean correctable) {
      if (correctable && !next.negated) {
        // A new array is all barriers. Leading spaces stay, so that a plain text is its own part.
        int from = at == indent ? 0 : at;
        text.getChars(
            from, end, open.computeIfAbsent(next.field, field -> new char[text.length()]), from);
      }
      if (parts.size() + open.size() > SimpleSyntax.MAX_PARTS) {
        throw new IllegalArgumentException(
            "[query] has a text of more than " + SimpleSyntax.MAX_PARTS + " parts");
      }
      skip(end);
    }

    private void skip(int end) {
      at = Math.min(end, text.length());
      next = brackets.element();
    }
  }
}
