package org.etfsr.walk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.util.ArrayUtil;
import org.etfsr.edit.RuleLattice;
import org.jspecify.annotations.Nullable;

/**
 * Turns {@link InputRules} into bit masks over the input's positions, which {@link RuleColumns}
 * looks up by a path's labels.
 */
final class RuleMasks {
  private static final int TABLED = 128;

  /**
   * Groups the rules that have the same meant side and the same typed length, and are all free or
   * all paid. Bit i of {@code starts} is set if one of them applies at input position i.
   */
  static final class Jump {
    final int length;
    final boolean free;
    long starts;

    Jump(int length, boolean free) {
      this.length = length;
      this.free = free;
    }
  }

  /** A node in the trie of the rules' meant sides. */
  static final class Node {
    @Nullable Node @Nullable [] children;

    long childBits;

    /** Lists the rules whose meant side ends here. */
    Jump[] jumps = {};

    // These are the input positions at which the free and the paid rules below this node start.
    long freeStarts;
    long paidStarts;

    @Nullable Node child(int index) {
      return children == null ? null : children[index];
    }
  }

  /** Lists every code point of the input and its rules, in ascending order. */
  final int[] labels;

  // For each label's index, these hold the input positions that it matches and that it may replace.
  final long[] matches;
  final long[] replaces;

  /** Holds, for each input position, the labels that match there. */
  final long[] labelBits;

  /** A label that is not in {@link #labels} may replace the symbols at these positions. */
  final long anyReplaces;

  /** The root's own jumps are the rules whose meant side is empty. */
  final Node root = new Node();

  /** {@link #index} for the code points around the middle label, which usually cover its script. */
  private final int[] indices = new int[TABLED];

  private final int firstTabled;

  RuleMasks(int[] input, InputRules rules) {
    List<int[]> named = new ArrayList<>(Arrays.asList(rules.alternatives));
    named.add(input);
    rules.sequences.forEach(arc -> named.add(arc.meant()));
    if (rules.confusions != null) {
      named.addAll(Arrays.asList(rules.confusions));
    }
    labels = distinct(named);
    firstTabled = labels.length == 0 ? 0 : Math.max(0, labels[labels.length / 2] - TABLED / 2);
    for (int i = 0, index = 0; i < TABLED; i++) {
      while (index < labels.length && labels[index] < firstTabled + i) {
        index++;
      }
      indices[i] = index < labels.length && labels[index] == firstTabled + i ? index : -index - 1;
    }
    matches = new long[labels.length];
    replaces = new long[labels.length];
    anyReplaces = rules.confusions == null ? -1 : 0;
    Arrays.fill(replaces, anyReplaces);
    for (int position = 0; position < input.length; position++) {
      matches[index(input[position])] |= 1L << position;
      mark(matches, rules.alternatives[position], position);
      if (rules.confusions != null) {
        mark(replaces, rules.confusions[position], position);
      }
    }
    rules.sequences.forEach(this::insert);
    labelBits = new long[input.length + 1];
    for (int index = 0; index < labels.length; index++) {
      for (long rest = matches[index]; rest != 0; rest &= rest - 1) {
        labelBits[Long.numberOfTrailingZeros(rest)] |= bit(index);
      }
    }
  }

  private static int[] distinct(List<int[]> lists) {
    int[] all = new int[16];
    int size = 0;
    for (int[] list : lists) {
      for (int codePoint : list) {
        int at = -Arrays.binarySearch(all, 0, size, codePoint) - 1;
        if (at >= 0) {
          all = ArrayUtil.grow(all, size + 1);
          System.arraycopy(all, at, all, at + 1, size++ - at);
          all[at] = codePoint;
        }
      }
    }
    return Arrays.copyOf(all, size);
  }

  /** Returns a label's bit in a set of labels. The labels from index 63 on share the last bit. */
  static long bit(int index) {
    return 1L << Math.min(index, Long.SIZE - 1);
  }

  /** Returns a label's index, or a negative insertion point as {@link Arrays#binarySearch} does. */
  int index(int label) {
    int at = label - firstTabled;
    return at >= 0 && at < TABLED ? indices[at] : Arrays.binarySearch(labels, label);
  }

  private void mark(long[] masks, int[] codePoints, int position) {
    for (int codePoint : codePoints) {
      masks[index(codePoint)] |= 1L << position;
    }
  }

  private void insert(RuleLattice.Arc arc) {
    boolean free = arc.rule().free();
    long start = 1L << arc.from();
    Node node = root;
    for (int codePoint : arc.meant()) {
      node.freeStarts |= free ? start : 0;
      node.paidStarts |= free ? 0 : start;
      if (node.children == null) {
        node.children = new Node[labels.length];
      }
      node.childBits |= bit(index(codePoint));
      Node child = node.children[index(codePoint)];
      if (child == null) {
        child = new Node();
        node.children[index(codePoint)] = child;
      }
      node = child;
    }
    jump(node, arc.to() - arc.from(), free).starts |= start;
  }

  private static Jump jump(Node node, int length, boolean free) {
    for (Jump jump : node.jumps) {
      if (jump.length == length && jump.free == free) {
        return jump;
      }
    }
    Jump jump = new Jump(length, free);
    node.jumps = Arrays.copyOf(node.jumps, node.jumps.length + 1);
    node.jumps[node.jumps.length - 1] = jump;
    return jump;
  }
}
