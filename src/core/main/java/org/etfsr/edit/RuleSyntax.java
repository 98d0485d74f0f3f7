package org.etfsr.edit;

import static org.etfsr.io.InputException.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.etfsr.Internal;

/**
 * Parses and formats the symbols, contexts and rules of an error model. Bad syntax throws an {@link
 * IllegalArgumentException}.
 */
@Internal
public final class RuleSyntax {
  private static final String NOTHING = "∅";
  private static final Pattern SYMBOL = Pattern.compile("(?s)\\\\u(\\p{XDigit}{4})|\\\\(.)|(.)");
  private static final Pattern CLASS = Pattern.compile("\\{([^{}]*)}");

  private RuleSyntax() {}

  /** Parses a side of a rule or a list of symbols, and resolves its escapes. */
  static String symbols(String token) {
    if (token.equals(NOTHING) || token.equals("\"\"")) {
      return "";
    }
    return SYMBOL.matcher(token).results().map(RuleSyntax::symbol).collect(Collectors.joining());
  }

  private static String symbol(MatchResult match) {
    if ("\\".equals(match.group(3))) {
      throw new IllegalArgumentException("a backslash ends a word; write \\\\ for the symbol");
    }
    int codePoint =
        match.group(1) != null
            ? Integer.parseInt(match.group(1), 16)
            : match.group(match.group(2) != null ? 2 : 3).codePointAt(0);
    if (Character.getType(codePoint) == Character.SURROGATE || codePoint == Rule.EDGE.charAt(0)) {
      throw new IllegalArgumentException(quote(match.group()) + " is no character");
    }
    return Character.toString(codePoint);
  }

  /**
   * Parses a context such as {@code c_$} into its left and its right side. Each side lists the
   * symbols that are allowed at each position.
   */
  static List<List<String>> context(String token, Map<String, String> classes) {
    List<List<String>> sides = new ArrayList<>(List.of(new ArrayList<>()));
    Matcher symbol = SYMBOL.matcher(token);
    Matcher named = CLASS.matcher(token);
    int at = 0;
    while (symbol.find(at)) {
      int start = at;
      at = symbol.end();
      if (symbol.group().equals("_")) {
        sides.add(new ArrayList<>());
      } else if (symbol.group().equals("^") || symbol.group().equals("$")) {
        if (symbol.group().equals("^") ? start > 0 : at < token.length()) {
          throw new IllegalArgumentException("^ may only start a context, and $ only end it");
        }
        sides.getLast().add(Rule.EDGE);
      } else if (named.region(start, token.length()).lookingAt()) {
        String members = classes.get(named.group(1));
        if (members == null) {
          throw new IllegalArgumentException("no class " + quote(named.group(1)) + " above");
        }
        sides.getLast().add(members);
        at = named.end();
      } else {
        sides.getLast().add(symbol(symbol));
      }
    }
    if (sides.size() != 2) {
      throw new IllegalArgumentException(
          "the context " + quote(token) + " needs one _ and no spaces, as in c_ or {V}_$");
    }
    return sides;
  }

  /** Formats a rule as a line of an error model. Its context must not use a class of symbols. */
  public static String format(Rule rule) {
    StringBuilder line = new StringBuilder();
    line.append(escape(rule.typed())).append(" -> ").append(escape(rule.meant()));
    if (rule.contextLength() > 0) {
      line.append(" / ");
      rule.before().forEach(place -> line.append(place.equals(Rule.EDGE) ? "^" : escape(place)));
      line.append('_');
      rule.after().forEach(place -> line.append(place.equals(Rule.EDGE) ? "$" : escape(place)));
    }
    line.append(String.format(Locale.ROOT, " cost=%.1f", rule.cost()));
    line.append(rule.free() ? " free" : "");
    return line.append(rule.name().isEmpty() ? "" : " name=" + rule.name()).toString();
  }

  /** Escapes symbols so that parsing gives them back unchanged. */
  public static String escape(String symbols) {
    if (symbols.isEmpty()) {
      return NOTHING;
    }
    return symbols
        .codePoints()
        .mapToObj(
            symbol ->
                Character.isLetterOrDigit(symbol) || Character.isSupplementaryCodePoint(symbol)
                    ? Character.toString(symbol)
                    : String.format(Locale.ROOT, "\\u%04X", symbol))
        .collect(Collectors.joining());
  }
}
