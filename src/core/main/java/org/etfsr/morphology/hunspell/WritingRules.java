package org.etfsr.morphology.hunspell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.etfsr.morphology.CompoundChecks;
import org.etfsr.morphology.CompoundChecks.Clash;
import org.etfsr.morphology.CompoundChecks.Slip;
import org.etfsr.morphology.Orthography;
import org.etfsr.morphology.OutputMarks;

/** The directives that apply to a word as it is checked, and not to the transducer. */
final class WritingRules {
  /** Each is tried on every word that is checked. */
  private static final int MAX_ENTRIES = 10_000;

  final Map<String, String> output = new HashMap<>();
  boolean sharpS;
  boolean checksSlips;
  int switches;
  int maxParts = Integer.MAX_VALUE;
  int maxSyllables;
  String vowels = "";

  private final List<String> breaks = new ArrayList<>(List.of("-", "^-", "-$"));
  private final List<Clash> clashes = new ArrayList<>();
  private final List<Slip> slips = new ArrayList<>();
  private final List<Integer> clashFlags = new ArrayList<>();

  void dropDefaultBreaks() {
    breaks.clear();
  }

  void addBreak(String point) {
    add(breaks, point);
  }

  void addClash(Clash clash) {
    add(clashes, clash);
  }

  private static <T> void add(List<T> table, T entry) {
    if (table.size() == MAX_ENTRIES) {
      throw new IllegalArgumentException("a table may have " + MAX_ENTRIES + " entries at most");
    }
    table.add(entry);
  }

  /** Only a REP that holds anywhere in a word tells against a compound. */
  void addSlip(String typed, String meant) {
    if (!typed.startsWith("^") && !typed.endsWith("$") && slips.size() < MAX_ENTRIES) {
      slips.add(new Slip(typed.replace('_', ' '), meant.replace('_', ' ')));
    }
  }

  /** The mark of a flag that a clash names, or 0 if no bit is left. */
  int markFor(int flag) {
    if (!clashFlags.contains(flag) && clashFlags.size() < OutputMarks.FREE_BITS) {
      clashFlags.add(flag);
    }
    return clashFlags.contains(flag) ? OutputMarks.FIRST_FREE << clashFlags.indexOf(flag) : 0;
  }

  int clashMarks(AffixFlags flags) {
    int marks = 0;
    for (int i = 0; i < clashFlags.size(); i++) {
      marks |= flags.has(clashFlags.get(i)) ? OutputMarks.FIRST_FREE << i : 0;
    }
    return marks;
  }

  Orthography toOrthography(Map<String, String> ligatures) {
    Map<String, String> rest = new HashMap<>(output);
    rest.keySet().removeAll(ligatures.keySet());
    CompoundChecks checks =
        new CompoundChecks(
            switches,
            maxParts,
            maxSyllables,
            vowels,
            List.copyOf(clashes),
            checksSlips ? List.copyOf(slips) : List.of());
    return new Orthography(breaks, ligatures, rest, sharpS, checks);
  }
}
