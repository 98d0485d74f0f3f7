package org.etfsr.morphology.att;

import java.util.Set;

/** The symbols that mean something other than their letters. */
final class AttSymbols {
  static final String EPSILON = "";
  static final String IDENTITY = "@_IDENTITY_SYMBOL_@";
  static final String UNKNOWN = "@_UNKNOWN_SYMBOL_@";

  /** lttoolbox's epsilon, and elsewhere a Greek letter. */
  static final String GREEK_EPSILON = "ε";

  private static final Set<String> EPSILONS =
      Set.of("@0@", "@_EPSILON_SYMBOL_@", "<eps>", "<epsilon>");

  private AttSymbols() {}

  static String decode(String cell) {
    return EPSILONS.contains(cell)
        ? EPSILON
        : cell.replace("@_SPACE_@", " ").replace("@_TAB_@", "\t").replace("@_COLON_@", ":");
  }

  static boolean isWildcard(String symbol) {
    return symbol.equals(IDENTITY) || symbol.equals(UNKNOWN);
  }

  /** Whether this is a tag, or the start of one that is spelt out an arc at a time. */
  static boolean looksLikeTag(String symbol) {
    if (symbol.codePointCount(0, symbol.length()) < 2) {
      return symbol.equals("+") || symbol.equals("<") || symbol.equals("[");
    }
    return !isWildcard(symbol) && FlagDiacritic.parse(symbol) == null && !isAccent(symbol, 1);
  }

  /** Whether the symbol has, at this place, a mark that NFC may join to the letter before. */
  static boolean isAccent(String symbol, int at) {
    char mark = at < symbol.length() ? symbol.charAt(at) : ' ';
    return (mark >= 0x300 && mark <= 0x36F)
        || (mark >= 0x653 && mark <= 0x655)
        || mark == 0x3099
        || mark == 0x309A;
  }
}
