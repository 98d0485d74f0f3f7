package org.etfsr.morphology.hunspell;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.etfsr.io.LineReader;
import org.etfsr.morphology.OutputMarks;

/** What an .aff file says. {@link AffixParser} fills it in. */
final class AffixFile {
  /** The longest stem, affix or strip, in UTF-16 units. */
  static final int MAX_WORD_LENGTH = 255;

  private static final int MAX_LIGATURES = 100;

  final FlagSyntax flagSyntax;
  final Map<Integer, List<Affix>> prefixes = new HashMap<>();
  final Map<Integer, List<Affix>> suffixes = new HashMap<>();
  final List<CompoundRule> compoundRules = new ArrayList<>();
  final Map<String, String> conversions = new LinkedHashMap<>();
  final ErrorRules errors = new ErrorRules();
  final WritingRules writing = new WritingRules();

  /** Letters that ICONV makes and OCONV takes apart again. The transducer spells them out. */
  final Map<String, String> ligatures = new HashMap<>();

  String ignored = "";
  int compoundMin = 3;
  boolean fullStrip;

  /** Set where ICONV takes letters apart, as for Korean: the stems must then stay apart too. */
  boolean decomposed;

  private final Map<FlagRole, Integer> roles = new EnumMap<>(FlagRole.class);

  AffixFile(CompileBudget budget) {
    flagSyntax = new FlagSyntax(budget);
  }

  void assign(FlagRole role, int flag) {
    roles.put(role, flag);
  }

  int flag(FlagRole role) {
    return roles.getOrDefault(role, AffixFlags.UNSET);
  }

  boolean marks(AffixFlags flags, FlagRole role) {
    return flags.has(flag(role));
  }

  /** What a stem's flags mean to the checks on a whole word. */
  int marksOf(AffixFlags flags, boolean inCompound) {
    int keep = marks(flags, FlagRole.KEEPCASE) ? OutputMarks.KEEP_CASE : 0;
    if (!inCompound) {
      return keep;
    }
    return keep
        | (marks(flags, FlagRole.FORCEUCASE) ? OutputMarks.FORCE_CAPITAL : 0)
        | (marks(flags, FlagRole.COMPOUNDROOT) ? OutputMarks.TWO_PARTS : 0)
        | writing.clashMarks(flags);
  }

  /** Whether some affix passes on flags that pass this test. */
  boolean passesOn(Predicate<AffixFlags> test) {
    return Stream.concat(prefixes.values().stream(), suffixes.values().stream())
        .flatMap(List::stream)
        .anyMatch(affix -> test.test(affix.next));
  }

  void findLigatures() {
    writing.output.forEach(
        (letter, spelt) -> {
          if (letter.length() == 1
              && spelt.length() > 1
              && letter.equals(conversions.get(spelt))
              && spelt.chars().noneMatch(c -> writing.output.containsKey(Character.toString(c)))
              && ligatures.size() < MAX_LIGATURES) {
            ligatures.put(letter, spelt);
          }
        });
  }

  String spelledOut(String text) {
    String spelt = text;
    for (Map.Entry<String, String> ligature : ligatures.entrySet()) {
      spelt = spelt.replace(ligature.getKey(), ligature.getValue());
    }
    return spelt;
  }

  List<Affix> prefixesOf(AffixFlags flags) {
    return rulesOf(flags, prefixes);
  }

  List<Affix> suffixesOf(AffixFlags flags) {
    return rulesOf(flags, suffixes);
  }

  private static List<Affix> rulesOf(AffixFlags flags, Map<Integer, List<Affix>> rules) {
    List<Affix> found = new ArrayList<>();
    flags.stream().forEach(flag -> found.addAll(rules.getOrDefault(flag, List.of())));
    return found;
  }

  String composed(String text) {
    return decomposed ? text : LineReader.normalize(text);
  }

  /** A stem or an affix as converted input would spell it. */
  String spelling(String text) {
    if (text.length() > MAX_WORD_LENGTH) {
      throw new IllegalArgumentException(
          "a stem or an affix may have " + MAX_WORD_LENGTH + " characters at most");
    }
    String composed = composed(text);
    if (ignored.isEmpty()) {
      return composed;
    }
    StringBuilder kept = new StringBuilder();
    composed.codePoints().filter(c -> ignored.indexOf(c) < 0).forEach(kept::appendCodePoint);
    return kept.toString();
  }

  /** ICONV and IGNORE as one rewriting. */
  Map<String, String> inputConversion() {
    Map<String, String> all = new HashMap<>();
    ignored.codePoints().forEach(letter -> all.put(Character.toString(letter), ""));
    conversions.forEach((from, to) -> all.put(from, spelledOut(spelling(to))));
    all.putAll(ligatures);
    all.entrySet().removeIf(entry -> entry.getKey().equals(entry.getValue()));
    return all;
  }
}
