package org.etfsr.morphology.att;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A flag diacritic, such as {@code @U.CASE.GEN@}. Its value is empty if it names none. */
record FlagDiacritic(char operation, String feature, String value) {
  private static final Pattern SYNTAX = Pattern.compile("@([PNRDCU])\\.([^.@]+)(?:\\.([^@]+))?@");

  /** A feature's value or, if negated, any value but that. */
  record Setting(String value, boolean negated) {
    static final Setting UNSET = new Setting("", false);
  }

  static @Nullable FlagDiacritic parse(String symbol) {
    Matcher parts = symbol.startsWith("@") ? SYNTAX.matcher(symbol) : null;
    if (parts == null || !parts.matches()) {
      return null;
    }
    return new FlagDiacritic(
        symbol.charAt(1), parts.group(2), parts.group(3) == null ? "" : parts.group(3));
  }

  /** Whether what came before matters to this flag. */
  boolean isTest() {
    return operation == 'R' || operation == 'D' || operation == 'U';
  }

  /** The feature's setting after this flag, or null if the path ends here. */
  @Nullable Setting apply(Setting before) {
    Setting named = new Setting(value, false);
    boolean unset = before.equals(Setting.UNSET);
    boolean compatible = before.value.equals(value) != before.negated;
    return switch (operation) {
      case 'P' -> named;
      case 'N' -> new Setting(value, true);
      case 'R' -> (value.isEmpty() ? !unset : before.equals(named)) ? before : null;
      case 'D' -> unset || (!value.isEmpty() && !compatible) ? before : null;
      case 'U' -> unset || compatible ? named : null;
      default -> Setting.UNSET;
    };
  }
}
