package org.etfsr.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.etfsr.Internal;
import org.jspecify.annotations.Nullable;

/** The rules that prevail at each position of one typed word. Immutable. */
@Internal
public final class RuleLattice {
  /** Longer inputs get plain edits only. The walk keeps a position in one bit of a long. */
  public static final int MAX_LENGTH = 62;

  private static final int NO_RULE = Integer.MAX_VALUE;
  private static final int NUMBER_BITS = 24;
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;
  private static final int FIRST_CAPACITY = 128;
  private static final Arc[] NO_ARCS = {};

  /**
   * A rule where it applies: {@code typed[from..to)} may stand for {@code meant}. The array is
   * shared and must not be changed.
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Arc(int from, int to, int[] meant, Rule rule) {
    public boolean isOneToOne() {
      return to - from == 1 && meant.length == 1;
    }
  }

  final int[] typed;
  final float swapCost;

  /** By position: the arcs from it that are not in {@link #cells}. */
  final Arc[][] arcs;

  /** By position: those of the arcs that trade one symbol for one, which are all free. */
  final Arc[][] freeSymbols;

  /** By position and {@link RuleIndex#cells}: the prevailing rule. */
  private final int[] cells;

  private final RuleIndex index;
  private final @Nullable HangulRules hangul;
  private final boolean confusionOnly;
  private final float extraCost;
  private final float missingCost;
  private final float wrongCost;

  private long[] found = new long[0];
  private int foundCount;

  /** The last syllable of an unfinished word may be unfinished too. */
  public RuleLattice(ErrorModel errors, int[] typed, boolean unfinished) {
    ErrorModel model = typed.length > MAX_LENGTH ? ErrorModel.PLAIN : errors;
    confusionOnly = model.confusionOnly;
    extraCost = model.plainCost(PlainEdit.EXTRA);
    missingCost = model.plainCost(PlainEdit.MISSING);
    wrongCost = confusionOnly ? Float.POSITIVE_INFINITY : model.plainCost(PlainEdit.WRONG);
    swapCost = model.plainCost(PlainEdit.SWAPPED);
    this.typed = typed;
    index = model.rules;
    cells = new int[(typed.length + 1) * index.rowLength];
    Arrays.fill(cells, NO_RULE);
    if (index.size() > 0) {
      index.match(typed, this::note);
    }
    arcs = prevailingArcs();
    hangul = model.hangul;
    for (int i = 0; hangul != null && i < typed.length; i++) {
      List<Arc> all = new ArrayList<>(Arrays.asList(arcs[i]));
      for (Rule rule : hangul.freeRules(typed[i], unfinished && i == typed.length - 1)) {
        all.add(new Arc(i, i + 1, rule.meant().codePoints().toArray(), rule));
      }
      arcs[i] = all.toArray(NO_ARCS);
    }
    freeSymbols = new Arc[arcs.length][];
    for (int position = 0; position < arcs.length; position++) {
      Arc[] free = NO_ARCS;
      for (Arc arc : arcs[position]) {
        if (arc.isOneToOne()) {
          free = Arrays.copyOf(free, free.length + 1);
          free[free.length - 1] = arc;
        }
      }
      freeSymbols[position] = free;
    }
  }

  private void note(int rule, int position) {
    if (index.cells[rule] >= 0) {
      int cell = position * index.rowLength + index.cells[rule];
      cells[cell] = Math.min(cells[cell], rule);
    } else {
      if (foundCount == found.length) {
        found = Arrays.copyOf(found, Math.max(FIRST_CAPACITY, 2 * foundCount));
      }
      found[foundCount++] =
          ((long) position << NUMBER_BITS | index.changes[rule]) << NUMBER_BITS | rule;
    }
  }

  private Arc[][] prevailingArcs() {
    int[] counts = new int[typed.length + 1];
    int kept = keepPrevailing(counts);
    Arc[][] byPosition = new Arc[counts.length][];
    Arrays.setAll(
        byPosition, position -> counts[position] == 0 ? NO_ARCS : new Arc[counts[position]]);
    for (int i = kept - 1; i >= 0; i--) {
      int position = (int) (found[i] >> 2 * NUMBER_BITS);
      int rule = (int) found[i] & ((1 << NUMBER_BITS) - 1);
      byPosition[position][--counts[position]] =
          new Arc(
              position, position + index.typedLengths[rule], index.meant[rule], index.rules[rule]);
    }
    return byPosition;
  }

  /**
   * Moves the lowest rule for each position and change to the front of {@link #found}, and returns
   * how many there are. A word has hundreds, and hashing them takes a fraction of a sort's time.
   */
  private int keepPrevailing(int[] countsByPosition) {
    int[] places = new int[4 * Integer.highestOneBit(foundCount | 1)];
    int kept = 0;
    for (int i = 0; i < foundCount; i++) {
      long key = found[i] >> NUMBER_BITS;
      int slot = (int) (key * GOLDEN_RATIO >>> Integer.SIZE) & (places.length - 1);
      while (places[slot] != 0 && found[places[slot] - 1] >> NUMBER_BITS != key) {
        slot = (slot + 1) & (places.length - 1);
      }
      if (places[slot] == 0) {
        found[kept] = found[i];
        places[slot] = ++kept;
        countsByPosition[(int) (key >> NUMBER_BITS)]++;
      } else {
        found[places[slot] - 1] = Math.min(found[places[slot] - 1], found[i]);
      }
    }
    return kept;
  }

  /** The free rules that start at a position, and those of more than one symbol on a side. */
  public List<Arc> arcsFrom(int position) {
    return Arrays.asList(arcs[position]);
  }

  /** Whether a substitution needs a rule. */
  public boolean isConfusionOnly() {
    return confusionOnly;
  }

  /**
   * The code points that a rule lets the one at this position stand for, at the cost of an edit.
   */
  public int[] confusions(int position) {
    return IntStream.range(0, index.symbolCount())
        .filter(
            symbol -> cells[position * index.rowLength + RuleIndex.wrongCell(symbol)] != NO_RULE)
        .map(index::codePoint)
        .toArray();
  }

  int symbol(int codePoint) {
    return index.symbol(codePoint);
  }

  float extraCost(int position) {
    return cost(position, RuleIndex.extraCell(), extraCost);
  }

  float missingCost(int position, int symbol) {
    return symbol < 0 ? missingCost : cost(position, RuleIndex.missingCell(symbol), missingCost);
  }

  float wrongCost(int position, int symbol, int codePoint) {
    if (hangul != null
        && HangulRules.isSyllable(typed[position])
        && HangulRules.isSyllable(codePoint)) {
      return hangul.cost(typed[position], codePoint, wrongCost);
    }
    return symbol < 0 ? wrongCost : cost(position, RuleIndex.wrongCell(symbol), wrongCost);
  }

  private float cost(int position, int cell, float plain) {
    int rule = cells[position * index.rowLength + cell];
    return rule == NO_RULE ? plain : index.costs[rule];
  }

  /** The rule behind an edit of one symbol on each side at most, or else an unnamed stand-in. */
  Rule ruleFor(int position, String typedPart, String meantPart, float cost) {
    int symbol = meantPart.isEmpty() ? 0 : symbol(meantPart.codePointAt(0));
    int cell =
        meantPart.isEmpty()
            ? RuleIndex.extraCell()
            : typedPart.isEmpty() ? RuleIndex.missingCell(symbol) : RuleIndex.wrongCell(symbol);
    boolean single = meantPart.codePointCount(0, meantPart.length()) <= 1;
    int rule = symbol < 0 || !single ? NO_RULE : cells[position * index.rowLength + cell];
    return rule == NO_RULE
        ? new Rule(typedPart, meantPart, List.of(), List.of(), false, cost, "")
        : index.rules[rule];
  }
}
