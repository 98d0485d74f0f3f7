package org.etfsr.morphology.hunspell;

import static org.etfsr.io.InputException.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.etfsr.io.InputException;
import org.etfsr.io.LineReader;
import org.etfsr.morphology.CompoundChecks;
import org.etfsr.morphology.OutputMarks;

/** Reads an .aff file. */
final class AffixParser {
  private static final int MAX_COMPOUND_MIN = 100;
  private static final int MAX_WARNINGS = 100;

  /** These decide how other lines read, wherever they stand. */
  private static final Set<String> SETTINGS = Set.of("SET", "FLAG", "IGNORE", "ICONV", "OCONV");

  private static final Set<String> TABLES =
      Set.of("AF", "ICONV", "REP", "MAP", "COMPOUNDRULE", "OCONV", "BREAK", "CHECKCOMPOUNDPATTERN");

  /** Notes, and hints for a search that tries letters in turn: there is nothing to honour. */
  private static final Set<String> WITHOUT_EFFECT =
      Set.of(
          "NAME",
          "HOME",
          "VERSION",
          "TRY",
          "WORDCHARS",
          "NOSPLITSUGS",
          "ONLYMAXDIFF",
          "MAXDIFF",
          "MAXNGRAMSUGS",
          "MAXCPDSUGS",
          "WARN");

  private static final Map<String, FlagRole> ROLES =
      Arrays.stream(FlagRole.values()).collect(Collectors.toMap(FlagRole::name, role -> role));

  private final SourceFile file;
  private final Consumer<String> warnings;
  private final CompileBudget budget;
  private final AffixFile result;
  private final Set<String> tablesBegun = new HashSet<>();
  private final Set<String> warned = new HashSet<>();
  private final Map<String, AffixCondition> conditions = new HashMap<>();
  private List<String> header = List.of();
  private int rulesLeft;

  private AffixParser(SourceFile file, CompileBudget budget, Consumer<String> warnings) {
    this.file = file;
    this.budget = budget;
    this.warnings = warnings;
    result = new AffixFile(budget);
  }

  static AffixFile parse(SourceFile file, CompileBudget budget, Consumer<String> warnings)
      throws IOException {
    AffixParser parser = new AffixParser(file, budget, warnings);
    parser.pass(SETTINGS::contains, parser::setting);
    parser.result.findLigatures();
    parser.pass("AF"::equals, parser::alias);
    parser.pass(name -> !SETTINGS.contains(name) && !name.equals("AF"), parser::directive);
    if (parser.rulesLeft > 0) {
      throw new InputException(file.name, "ends early: " + parser.missingRules());
    }
    return parser.result;
  }

  private void pass(Predicate<String> wanted, Consumer<List<String>> handler) throws IOException {
    file.forEachLine(
        line -> {
          StringTokenizer tokens = new StringTokenizer(line, " \t");
          String name = tokens.nextToken();
          if (name.startsWith("#") || !wanted.test(name)) {
            return;
          }
          List<String> fields = new ArrayList<>(List.of(name));
          Collections.list(tokens).forEach(token -> fields.add((String) token));
          boolean isFirst = TABLES.contains(name) && tablesBegun.add(name);
          if (isFirst && name.equals("BREAK")) {
            result.writing.dropDefaultBreaks();
          }
          if (!isFirst || !FlagSyntax.isNumber(field(fields, 1))) {
            handler.accept(fields);
          }
        });
  }

  private void setting(List<String> fields) {
    switch (fields.getFirst()) {
      case "FLAG" -> result.flagSyntax.setType(field(fields, 1));
      case "IGNORE" -> result.ignored = text(fields, 1);
      case "ICONV" -> conversion(text(fields, 1), text(fields, 2));
      case "OCONV" -> {
        budget.keep(3);
        result.writing.output.put(text(fields, 1), text(fields, 2));
      }
      default -> {}
    }
  }

  private void conversion(String from, String to) {
    if (from.length() > 1 && (from.startsWith("_") || from.endsWith("_"))) {
      notHonoured("ICONV with _ for a word's edge");
      return;
    }
    budget.keep(3);
    result.conversions.put(from, to);
    result.decomposed |= LineReader.normalize(to).equals(from) && !to.equals(from);
  }

  private void alias(List<String> fields) {
    result.flagSyntax.addAlias(fields.size() > 1 ? fields.get(1) : "", file);
  }

  private void directive(List<String> fields) {
    String name = fields.getFirst();
    switch (name) {
      case "PFX" -> affix(fields, result.prefixes);
      case "SFX" -> affix(fields, result.suffixes);
      case "FULLSTRIP" -> result.fullStrip = true;
      case "PSEUDOROOT" -> result.assign(FlagRole.NEEDAFFIX, flag(fields));
      case "COMPOUNDMIN" -> result.compoundMin = Math.max(1, number(fields, 1, MAX_COMPOUND_MIN));
      case "COMPOUNDRULE" -> {
        budget.keep(field(fields, 1).length());
        result.compoundRules.add(CompoundRule.parse(field(fields, 1), result.flagSyntax, file));
      }
      case "LANG" -> result.errors.language(text(fields, 1));
      case "REP" -> replacement(spelt(fields, 1), spelt(fields, 2));
      case "BREAK" -> result.writing.addBreak(text(fields, 1));
      case "CHECKSHARPS" -> result.writing.sharpS = true;
      case "CHECKCOMPOUNDREP" -> result.writing.checksSlips = true;
      case "CHECKCOMPOUNDDUP" -> result.writing.switches |= CompoundChecks.REPEATS;
      case "CHECKCOMPOUNDTRIPLE" -> result.writing.switches |= CompoundChecks.TRIPLES;
      case "CHECKCOMPOUNDCASE" -> result.writing.switches |= CompoundChecks.CAPITALS;
      case "CHECKCOMPOUNDPATTERN" -> clash(fields);
      case "COMPOUNDWORDMAX" -> result.writing.maxParts = number(fields, 1, Integer.MAX_VALUE);
      case "COMPOUNDSYLLABLE" -> {
        result.writing.maxSyllables = number(fields, 1, Integer.MAX_VALUE);
        result.writing.vowels = fields.size() > 2 ? text(fields, 2) : "AEIOUaeiou";
      }
      case "MAP" -> result.errors.related(text(fields, 1));
      case "KEY" -> result.errors.keyboard(file.decode(field(fields, 1)));
      default -> {
        FlagRole role = ROLES.get(name);
        if (role != null) {
          result.assign(role, flag(fields));
        } else if (!WITHOUT_EFFECT.contains(name)) {
          notHonoured(name.matches("\\w{1,40}") ? name : quote(name));
        }
      }
    }
  }

  private String spelt(List<String> fields, int index) {
    return result.spelledOut(text(fields, index));
  }

  private void replacement(String typed, String meant) {
    result.errors.replacement(typed, meant);
    result.writing.addSlip(typed, meant);
  }

  private void clash(List<String> fields) {
    if (fields.size() > 3 && !fields.get(3).startsWith("#")) {
      notHonoured("the replacement in a CHECKCOMPOUNDPATTERN");
    }
    String[] texts = new String[2];
    int[] marks = new int[2];
    for (int side = 0; side < 2; side++) {
      String[] textAndFlag = field(fields, side + 1).split("/", 2);
      texts[side] = result.spelledOut(result.spelling(file.decode(textAndFlag[0])));
      if (textAndFlag.length > 1 && !textAndFlag[1].isEmpty()) {
        marks[side] = result.writing.markFor(result.flagSyntax.one(textAndFlag[1], file));
        if (marks[side] == 0) {
          notHonoured("CHECKCOMPOUNDPATTERN with more than " + OutputMarks.FREE_BITS + " flags");
          return;
        }
      }
    }
    result.writing.addClash(new CompoundChecks.Clash(texts[0], marks[0], texts[1], marks[1]));
  }

  private void notHonoured(String what) {
    if (warned.size() < MAX_WARNINGS && warned.add(what)) {
      warnings.accept(file.name + ": " + what + " is not honoured");
    }
  }

  private void affix(List<String> fields, Map<Integer, List<Affix>> rules) {
    int flag = flag(fields);
    if (rulesLeft == 0) {
      if (!Set.of("Y", "N").contains(field(fields, 2))) {
        throw new IllegalArgumentException(
            "expected a header such as "
                + fields.getFirst()
                + " A Y 2; is the count above too low?");
      }
      header = fields;
      rulesLeft = number(fields, 3, Integer.MAX_VALUE);
      return;
    }
    if (!fields.getFirst().equals(header.getFirst()) || flag != flag(header)) {
      throw new IllegalArgumentException(missingRules());
    }
    rulesLeft--;
    budget.keep(2);
    String added = field(fields, 3);
    int slash = added.indexOf('/');
    AffixFlags next =
        slash < 0 ? AffixFlags.NONE : result.flagSyntax.set(added.substring(slash + 1), file);
    Affix affix =
        new Affix(
            flag,
            header.get(2).equals("Y"),
            affixText(field(fields, 2)),
            affixText(slash < 0 ? added : added.substring(0, slash)),
            next,
            conditions.computeIfAbsent(fields.size() > 4 ? fields.get(4) : ".", this::condition));
    rules.computeIfAbsent(flag, first -> new ArrayList<>()).add(affix);
  }

  private String missingRules() {
    return quote(String.join(" ", header)) + " is " + rulesLeft + " short of its count of rules";
  }

  private String affixText(String raw) {
    return raw.equals("0") ? "" : result.spelling(file.decode(raw));
  }

  private AffixCondition condition(String raw) {
    budget.keep(raw.length());
    return new AffixCondition(result.composed(file.decode(raw)));
  }

  private int flag(List<String> fields) {
    return result.flagSyntax.one(field(fields, 1), file);
  }

  private String text(List<String> fields, int index) {
    String text = file.decode(field(fields, index));
    if (text.length() > AffixFile.MAX_WORD_LENGTH) {
      throw new IllegalArgumentException(
          "a value may have " + AffixFile.MAX_WORD_LENGTH + " characters at most");
    }
    return text;
  }

  private static int number(List<String> fields, int index, int max) {
    String text = field(fields, index);
    if (!FlagSyntax.isNumber(text) || Integer.parseInt(text) > max) {
      throw new IllegalArgumentException(quote(text) + " is not a number from 0 to " + max);
    }
    return Integer.parseInt(text);
  }

  private static String field(List<String> fields, int index) {
    if (index >= fields.size()) {
      throw new IllegalArgumentException(fields.getFirst() + " lacks a value");
    }
    return fields.get(index);
  }
}
