package org.etfsr.morphology.att;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.etfsr.morphology.att.AttSection.Arc;
import org.etfsr.morphology.att.FlagDiacritic.Setting;

/**
 * Numbers the settings of a section's flags. A feature is forgotten where no path ahead tests it,
 * which keeps the copies of a state few.
 */
final class FlagSettings {
  static final int NONE_SET = 0;
  static final int BLOCKED = -1;

  /** Summed over all combinations of settings. */
  static final int MAX_SETTINGS = 2_000_000;

  private final Map<String, FlagDiacritic> bySymbol = new HashMap<>();
  private final Map<String, Integer> features = new HashMap<>();
  private final List<Map<String, Setting>> combinations = new ArrayList<>(List.of(Map.of()));
  private final Map<String, Integer> numbers = new HashMap<>(Map.of("", NONE_SET));
  private final long[] testedAhead;
  private int settingCount;

  /** As in the tools' own lookup, only the flags on the side that is read count. */
  FlagSettings(AttSection section) {
    for (Arc arc : section.allArcs()) {
      FlagDiacritic flag = FlagDiacritic.parse(arc.input());
      if (flag != null) {
        bySymbol.put(arc.input(), flag);
        features.putIfAbsent(flag.feature(), features.size());
      }
    }
    testedAhead = section.lookAhead(this::tested, arc -> -1L);
  }

  private long tested(Arc arc) {
    FlagDiacritic flag = bySymbol.get(arc.input());
    return flag != null && flag.isTest() ? bit(flag.feature()) : 0;
  }

  /** Beyond 64, features share bits, and are only remembered for longer. */
  private long bit(String feature) {
    return 1L << (features.getOrDefault(feature, 0) % Long.SIZE);
  }

  boolean isFlag(String symbol) {
    return bySymbol.containsKey(symbol);
  }

  /** The combination after an arc, or {@link #BLOCKED}. */
  int follow(int combination, int from, Arc arc) {
    FlagDiacritic flag = bySymbol.get(arc.input());
    long tested = testedAhead[arc.target()];
    if (flag == null && (combination == NONE_SET || tested == testedAhead[from])) {
      return combination;
    }
    Map<String, Setting> settings = new TreeMap<>(combinations.get(combination));
    if (flag != null) {
      Setting after = flag.apply(settings.getOrDefault(flag.feature(), Setting.UNSET));
      if (after == null) {
        return BLOCKED;
      }
      settings.put(flag.feature(), after);
    }
    settings.values().removeIf(Setting.UNSET::equals);
    settings.keySet().removeIf(feature -> (tested & bit(feature)) == 0);
    return number(settings);
  }

  private int number(Map<String, Setting> settings) {
    // A map's own hash is a sum, which many combinations share.
    StringJoiner key = new StringJoiner("@");
    settings.forEach(
        (feature, it) -> key.add(feature).add((it.negated() ? "-" : "+") + it.value()));
    Integer known = numbers.get(key.toString());
    if (known != null) {
      return known;
    }
    settingCount += settings.size();
    if (settingCount > MAX_SETTINGS) {
      throw new IllegalArgumentException(
          "its flag diacritics combine into more than " + MAX_SETTINGS + " settings");
    }
    numbers.put(key.toString(), combinations.size());
    combinations.add(Map.copyOf(settings));
    return combinations.size() - 1;
  }
}
