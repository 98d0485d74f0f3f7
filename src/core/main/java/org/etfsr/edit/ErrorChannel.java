package org.etfsr.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.util.ArrayUtil;
import org.etfsr.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Prices candidates for one typed word: the cheapest alignment's sum of −ln P(typed part | meant
 * part), as in Brill and Moore (2000). Not thread-safe.
 */
@Internal
public final class ErrorChannel {
  /**
   * An error in an alignment: {@code typed[from..to)} stands for {@code meant[meantFrom..meantTo)}.
   */
  public record Slip(int from, int to, int meantFrom, int meantTo, Rule rule) {}

  /** An alignment takes quadratic time and memory. */
  public static final int MAX_TYPED_LENGTH = 1024;

  private static final float NO_WAY = Float.POSITIVE_INFINITY;

  /** The bucket of the arcs that mean nothing. The others go by their first meant symbol. */
  private static final int ERASING = 32;

  private record Link(RuleLattice.Arc arc, @Nullable Link next) {}

  private final @Nullable Link[] buckets;
  private final RuleLattice lattice;
  private final int[] typed;
  private int[] meant = {};
  private int[] symbols = {};
  private int width;

  /** By typed and meant length: the cheapest cost, and the cell that it came from. */
  private float[] costs = {};

  private int[] sources = {};

  public ErrorChannel(RuleLattice lattice) {
    this.lattice = lattice;
    typed = lattice.typed;
    requireShort(typed.length);
    buckets = new Link[(typed.length + 1) * (ERASING + 1)];
    for (RuleLattice.Arc[] arcs : lattice.arcs) {
      for (RuleLattice.Arc arc : arcs) {
        int bucket = arc.meant().length == 0 ? ERASING : arc.meant()[0] % ERASING;
        int at = arc.from() * (ERASING + 1) + bucket;
        buckets[at] = new Link(arc, buckets[at]);
      }
    }
  }

  public static void requireShort(int length) {
    if (length > MAX_TYPED_LENGTH) {
      throw new IllegalArgumentException(
          "a word of ["
              + length
              + "] code points cannot be corrected; the limit is ["
              + MAX_TYPED_LENGTH
              + "]");
    }
  }

  public float cost(String candidate) {
    return cost(candidate, Float.MAX_VALUE);
  }

  /** The cost, or some number above the limit if that is what the cost is. */
  public float cost(String candidate, float limit) {
    fill(candidate, limit);
    return costs[(typed.length + 1) * width - 1];
  }

  /** The cost of the candidate's cheapest prefix. */
  public float prefixCost(String candidate) {
    int length = cheapestPrefixLength(candidate);
    return costs[typed.length * width + length];
  }

  /** That prefix itself. Of equally cheap ones, it is the longest. */
  public String cheapestPrefix(String candidate) {
    return candidate.substring(0, candidate.offsetByCodePoints(0, cheapestPrefixLength(candidate)));
  }

  private int cheapestPrefixLength(String candidate) {
    fill(candidate, Float.MAX_VALUE);
    int row = typed.length * width;
    int length = 0;
    for (int j = 1; j < width; j++) {
      length = costs[row + j] <= costs[row + length] ? j : length;
    }
    return length;
  }

  /** The errors of the cheapest alignment, from left to right. */
  public List<Slip> errors(String candidate) {
    fill(candidate, Float.MAX_VALUE);
    List<Slip> errors = new ArrayList<>();
    for (int cell = (typed.length + 1) * width - 1; cell > 0; cell = sources[cell]) {
      int from = sources[cell] / width;
      int to = cell / width;
      int meantFrom = sources[cell] % width;
      int meantTo = cell % width;
      if (!Arrays.equals(typed, from, to, meant, meantFrom, meantTo)) {
        Rule rule = rule(from, to, meantFrom, meantTo, sources[cell], cell);
        errors.add(new Slip(from, to, meantFrom, meantTo, rule));
      }
    }
    return errors.reversed();
  }

  private Rule rule(int from, int to, int meantFrom, int meantTo, int source, int cell) {
    for (RuleLattice.Arc arc : lattice.arcs[from]) {
      if (arc.to() == to
          && arc.meant().length == meantTo - meantFrom
          && fits(arc, meantFrom)
          && costs[source] + arc.rule().cost() == costs[cell]) {
        return arc.rule();
      }
    }
    return lattice.ruleFor(
        from,
        new String(typed, from, to - from),
        new String(meant, meantFrom, meantTo - meantFrom),
        costs[cell] - costs[source]);
  }

  private void fill(String candidate, float limit) {
    load(candidate);
    for (int i = 0; i <= typed.length; i++) {
      for (int j = 0; j < width; j++) {
        if (costs[i * width + j] <= limit) {
          leave(i, j);
        }
      }
    }
  }

  private void load(String candidate) {
    meant = ArrayUtil.grow(meant, candidate.length());
    symbols = ArrayUtil.grow(symbols, candidate.length());
    int length = 0;
    for (int at = 0; at < candidate.length(); length++) {
      meant[length] = candidate.codePointAt(at);
      symbols[length] = lattice.symbol(meant[length]);
      at += Character.charCount(meant[length]);
    }
    width = length + 1;
    int cells = Math.multiplyExact(typed.length + 1, width);
    costs = ArrayUtil.grow(costs, cells);
    sources = ArrayUtil.grow(sources, cells);
    Arrays.fill(costs, 0, cells, NO_WAY);
    costs[0] = 0;
  }

  private void leave(int i, int j) {
    int cell = i * width + j;
    boolean typedLeft = i < typed.length;
    boolean meantLeft = j + 1 < width;
    if (typedLeft && meantLeft) {
      relax(cell, width + 1, typed[i] == meant[j] ? 0 : lattice.wrongCost(i, symbols[j], meant[j]));
      if (i + 1 < typed.length && j + 2 < width) {
        float halves = sameOrFree(i, meant[j + 1]);
        if (halves != NO_WAY) {
          halves += sameOrFree(i + 1, meant[j]);
          relax(cell, 2 * width + 2, lattice.swapCost + halves);
        }
      }
    }
    if (typedLeft) {
      relax(cell, width, lattice.extraCost(i));
    }
    if (meantLeft) {
      relax(cell, 1, lattice.missingCost(i, symbols[j]));
    }
    followArcs(i, j, ERASING);
    if (meantLeft) {
      followArcs(i, j, meant[j] % ERASING);
    }
  }

  private void followArcs(int i, int j, int bucket) {
    for (Link link = buckets[i * (ERASING + 1) + bucket]; link != null; link = link.next) {
      RuleLattice.Arc arc = link.arc;
      if (fits(arc, j)) {
        relax(i * width + j, (arc.to() - i) * width + arc.meant().length, arc.rule().cost());
      }
    }
  }

  private float sameOrFree(int i, int codePoint) {
    if (typed[i] == codePoint) {
      return 0;
    }
    for (RuleLattice.Arc arc : lattice.freeSymbols[i]) {
      if (arc.meant()[0] == codePoint) {
        return arc.rule().cost();
      }
    }
    return NO_WAY;
  }

  private boolean fits(RuleLattice.Arc arc, int j) {
    int[] part = arc.meant();
    if (j + part.length >= width) {
      return false;
    }
    for (int k = 0; k < part.length; k++) {
      if (part[k] != meant[j + k]) {
        return false;
      }
    }
    return true;
  }

  private void relax(int cell, int step, float cost) {
    float total = costs[cell] + cost;
    if (total < costs[cell + step]) {
      costs[cell + step] = total;
      sources[cell + step] = cell;
    }
  }
}
