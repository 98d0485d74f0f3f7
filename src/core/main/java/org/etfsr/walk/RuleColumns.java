package org.etfsr.walk;

import java.util.Arrays;
import org.etfsr.edit.Rule;
import org.etfsr.walk.RuleMasks.Jump;
import org.etfsr.walk.RuleMasks.Node;
import org.jspecify.annotations.Nullable;

/**
 * Computes distances under plain edits and an error model's rules. A column has a bit vector for
 * each error count e, called a level. Its bit i is set if the first i code points of the input are
 * within e edits of the path. A rule whose meant side has several symbols, such as f → ph, stays
 * <i>pending</i> until the path has supplied them all.
 *
 * <p>Two free rules with an empty typed side may not follow one another. Otherwise a path could
 * grow for ever without spending an edit.
 */
final class RuleColumns extends BitVectorColumns {
  private static final int SLOTS = Rule.MAX_LENGTH;

  private final RuleMasks masks;
  private final int length;
  private final boolean transpositions;
  private final long inside;
  private final long editable;

  // Both are indexed by depth and level. The fresh cells are those whose last step was not a free
  // rule with an empty typed side.
  private long[] cells = {};
  private long[] fresh = {};

  // For each depth, these hold the input positions at which the last label matched, and the pending
  // rules with the depths at which they began.
  private long[] matches = {};
  private int[] pendingCounts = {};
  private @Nullable Node[] pending = {};
  private int[] pendingStarts = {};

  RuleColumns(SearchInput needle, RuleMasks masks, int maxEdits) {
    super(maxEdits);
    this.masks = masks;
    length = needle.length();
    transpositions = needle.transpositions;
    inside = (2L << length) - 1;
    editable = -1L << needle.prefixLength;
    grow(length + levels + 1);
    fresh[0] = 1;
    close(0);
  }

  private void grow(int depths) {
    cells = Arrays.copyOf(cells, depths * levels);
    fresh = Arrays.copyOf(fresh, depths * levels);
    matches = Arrays.copyOf(matches, depths);
    pendingCounts = Arrays.copyOf(pendingCounts, depths);
    pending = Arrays.copyOf(pending, depths * SLOTS);
    pendingStarts = Arrays.copyOf(pendingStarts, depths * SLOTS);
  }

  @Override
  public boolean advance(int depth, int label) {
    if (depth + 1 == matches.length) {
      grow(2 * matches.length);
    }
    int index = masks.index(label);
    long match = index < 0 ? 0 : masks.matches[index];
    long replace = index < 0 ? masks.anyReplaces : masks.replaces[index];
    int column = depth * levels;
    for (int level = 0; level <= maxEdits; level++) {
      long below = spendable(depth, level);
      long swapped = halfSwapped(depth, level) & match;
      cells[column + levels + level] = 0;
      fresh[column + levels + level] =
          ((cells[column + level] & match) | (below & replace)) << 1 | below | swapped << 2;
    }
    matches[depth + 1] = match;
    pendingCounts[depth + 1] = 0;
    if (index >= 0) {
      continueRule(masks.root.child(index), depth, depth + 1);
      for (int slot = depth * SLOTS; slot < depth * SLOTS + pendingCounts[depth]; slot++) {
        continueRule(childOfPending(slot, index), pendingStarts[slot], depth + 1);
      }
    }
    close(depth + 1);
    return cells[column + levels + maxEdits] != 0 || pendingCounts[depth + 1] > 0;
  }

  private @Nullable Node childOfPending(int slot, int index) {
    Node node = pending[slot];
    return node == null ? null : node.child(index);
  }

  /** Returns the cells from which one more edit leads to this level. */
  private long spendable(int depth, int level) {
    return level == 0 ? 0 : cells[depth * levels + level - 1] & editable;
  }

  /**
   * Returns the input positions at which the last label may be the first half of a transposition.
   */
  private long halfSwapped(int depth, int level) {
    return transpositions && depth > 0 ? spendable(depth - 1, level) & matches[depth] >>> 1 : 0;
  }

  private void continueRule(@Nullable Node node, int start, int depth) {
    if (node == null) {
      return;
    }
    for (Jump jump : node.jumps) {
      for (int level = 0; level <= maxEdits; level++) {
        if (!jump.free) {
          fresh[depth * levels + level] |= (spendable(start, level) & jump.starts) << jump.length;
        } else if (jump.length > 0) {
          fresh[depth * levels + level] |=
              (cells[start * levels + level] & jump.starts) << jump.length;
        } else {
          cells[depth * levels + level] |= fresh[start * levels + level] & jump.starts;
        }
      }
    }
    if (isAffordable(node, start, maxEdits)) {
      int slot = depth * SLOTS + pendingCounts[depth]++;
      pending[slot] = node;
      pendingStarts[slot] = start;
    }
  }

  private boolean isAffordable(@Nullable Node node, int start, int level) {
    return node != null
        && ((cells[start * levels + level] & node.freeStarts)
                | (spendable(start, level) & node.paidStarts))
            != 0;
  }

  /**
   * Adds the cells that are reached without a label: by deleting input symbols, or by rules with an
   * empty meant side.
   */
  private void close(int depth) {
    for (int level = 0; level <= maxEdits; level++) {
      int at = depth * levels + level;
      long below = spendable(depth, level);
      long reached = fresh[at] | below << 1 | (level == 0 ? 0 : fresh[at - 1]);
      long all = cells[at] | (level == 0 ? 0 : cells[at - 1]);
      long before;
      do {
        before = all | reached;
        for (Jump jump : masks.root.jumps) {
          reached |= ((jump.free ? before : below) & jump.starts) << jump.length;
        }
      } while ((all | reached) != before);
      fresh[at] = reached & inside;
      cells[at] = before & inside;
    }
  }

  @Override
  public int edits(int depth) {
    int level = 0;
    while (level <= maxEdits && cells[depth * levels + level] >>> length == 0) {
      level++;
    }
    return level;
  }

  @Override
  public int cutoff(int depth) {
    for (int level = 0; level <= maxEdits; level++) {
      boolean alive = cells[depth * levels + level] != 0;
      for (int slot = depth * SLOTS; slot < depth * SLOTS + pendingCounts[depth]; slot++) {
        alive |= isAffordable(pending[slot], pendingStarts[slot], level);
      }
      if (alive) {
        return level;
      }
    }
    return maxEdits + 1;
  }

  @Override
  public boolean isOpen(int depth) {
    return spendable(depth, maxEdits) != 0;
  }

  @Override
  public int nextMatchingLabel(int depth, int from) {
    long wanted = isOpen(depth) ? -1 : wantedLabels(depth);
    int found = masks.index(from);
    int index = found < 0 ? -found - 1 : found;
    long rest = wanted >>> Math.min(index, Long.SIZE - 1);
    index += Long.numberOfTrailingZeros(rest);
    return rest == 0 || index >= masks.labels.length ? NO_LABEL : masks.labels[index];
  }

  /** Returns the labels that may follow without an edit, as a set of {@link RuleMasks#bit}s. */
  private long wantedLabels(int depth) {
    long wanted = isAffordable(masks.root, depth, maxEdits) ? masks.root.childBits : 0;
    long expecting = cells[depth * levels + maxEdits] | halfSwapped(depth, maxEdits);
    for (; expecting != 0; expecting &= expecting - 1) {
      wanted |= masks.labelBits[Long.numberOfTrailingZeros(expecting)];
    }
    for (int slot = depth * SLOTS; slot < depth * SLOTS + pendingCounts[depth]; slot++) {
      Node node = pending[slot];
      wanted |= node == null ? 0 : node.childBits;
    }
    return wanted;
  }
}
