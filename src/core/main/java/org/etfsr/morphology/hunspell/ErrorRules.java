package org.etfsr.morphology.hunspell;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.etfsr.edit.ErrorModel;
import org.etfsr.edit.Rule;
import org.etfsr.edit.RuleSyntax;
import org.etfsr.io.LineReader;

/** Writes REP, MAP, KEY and LANG as an error model. */
final class ErrorRules {
  static final int MAX_RULES = 100_000;

  // Hunspell offers the corrections of REP and MAP first, then KEY's, and then other edits.
  private static final String REP = " cost=3 name=REP";
  private static final String MAP = " cost=2.5 name=MAP";
  private static final String KEY = " cost=6 name=KEY";
  private static final Pattern MEMBER = Pattern.compile("\\(([^()]+)\\)|.");

  private final Set<String> lines = new LinkedHashSet<>();
  private String locale = "";
  private int skipped;

  void language(String tag) {
    locale = tag.matches("[\\w-]+") ? "locale " + tag + "\n" : "";
  }

  void replacement(String pattern, String meant) {
    boolean atStart = pattern.length() > 1 && pattern.startsWith("^");
    boolean atEnd = pattern.length() > 1 && pattern.endsWith("$");
    String typed = pattern.substring(atStart ? 1 : 0, pattern.length() - (atEnd ? 1 : 0));
    String right = meant;
    // A rule that is too long keeps as much as fits of what stands around its change.
    while (!(fits(typed) && fits(right)) && typed.length() > 1 && right.length() > 1) {
      int head = Arrays.mismatch(typed.toCharArray(), right.toCharArray());
      int tail = Arrays.mismatch(reversed(typed), reversed(right));
      if (head <= 1 && tail <= 1) {
        break;
      } else if (head > tail) {
        typed = typed.substring(typed.offsetByCodePoints(0, 1));
        right = right.substring(right.offsetByCodePoints(0, 1));
        atStart = false;
      } else {
        typed = typed.substring(0, typed.offsetByCodePoints(typed.length(), -1));
        right = right.substring(0, right.offsetByCodePoints(right.length(), -1));
        atEnd = false;
      }
    }
    String context = atStart || atEnd ? " / " + (atStart ? "^_" : "_") + (atEnd ? "$" : "") : "";
    add(typed.replace('_', ' '), right.replace('_', ' '), context + REP);
  }

  private static char[] reversed(String text) {
    return new StringBuilder(text).reverse().toString().toCharArray();
  }

  void related(String group) {
    List<String> members =
        MEMBER.matcher(LineReader.normalize(group)).results().map(ErrorRules::member).toList();
    for (String typed : members) {
      if (lines.size() == MAX_RULES) {
        skipped += members.size() - 1;
      } else {
        members.forEach(meant -> add(typed, meant, MAP));
      }
    }
  }

  private static String member(MatchResult match) {
    return match.group(1) != null ? match.group(1) : match.group();
  }

  void keyboard(String rows) {
    for (String row : LineReader.normalize(rows).split("\\|", -1)) {
      List<String> keys = row.codePoints().mapToObj(Character::toString).toList();
      for (int i = 1; i < keys.size(); i++) {
        add(keys.get(i - 1), keys.get(i), KEY);
        add(keys.get(i), keys.get(i - 1), KEY);
      }
    }
  }

  private void add(String typed, String meant, String rest) {
    String from = LineReader.normalize(typed);
    String to = LineReader.normalize(meant);
    if (from.equals(to)) {
      return;
    }
    if (fits(from) && fits(to) && lines.size() < MAX_RULES) {
      lines.add(RuleSyntax.escape(from) + " -> " + RuleSyntax.escape(to) + rest);
    } else {
      skipped++;
    }
  }

  private static boolean fits(String side) {
    return side.codePointCount(0, side.length()) <= Rule.MAX_LENGTH && !side.contains(Rule.EDGE);
  }

  ErrorModel toModel(String source, Consumer<String> warnings) throws IOException {
    if (skipped > 0) {
      warnings.accept(
          source
              + ": skipped "
              + skipped
              + " of the rules of REP, MAP and KEY; the limits are "
              + Rule.MAX_LENGTH
              + " characters a side and "
              + MAX_RULES
              + " rules");
    }
    return ErrorModel.parse(locale + String.join("\n", lines));
  }
}
