package org.etfsr.morphology.hunspell;

import static org.etfsr.io.InputException.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A COMPOUNDRULE: the flags that a compound's parts must have, in order. */
record CompoundRule(List<Part> parts) {
  private static final Pattern BRACKETED = Pattern.compile("\\(([^()]+)\\)([*?]?)");

  record Part(int flag, boolean optional, boolean repeats) {
    static Part of(int flag, int mark) {
      return new Part(flag, mark == '*' || mark == '?', mark == '*');
    }
  }

  static CompoundRule parse(String raw, FlagSyntax syntax, SourceFile file) {
    List<Part> parts = new ArrayList<>();
    if (syntax.isWide() || raw.startsWith("(")) {
      Matcher part = BRACKETED.matcher(raw);
      for (int at = 0; at < raw.length(); at = part.end()) {
        if (!part.region(at, raw.length()).lookingAt()) {
          throw new IllegalArgumentException(
              "write each flag of " + quote(raw) + " in brackets, as in (aa)*(bb)");
        }
        parts.add(Part.of(syntax.one(part.group(1), file), raw.charAt(part.end() - 1)));
      }
    } else {
      for (int symbol : syntax.sequence(raw, file)) {
        boolean isMark = !parts.isEmpty() && (symbol == '*' || symbol == '?');
        parts.add(isMark ? Part.of(parts.removeLast().flag, symbol) : Part.of(symbol, 0));
      }
    }
    return new CompoundRule(parts);
  }
}
