package org.etfsr.automaton;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.apache.lucene.util.RamUsageEstimator;
import org.etfsr.Internal;

/**
 * A compact automaton of a word list or of a morphology's forms, laid out for fast searching. It
 * has two kinds of state:
 *
 * <ul>
 *   <li>A <i>node</i> is an offset into an int array, and so is not negative. It holds a 64-bit
 *       {@linkplain #header header} and then the targets of its common symbols, in order. If it has
 *       rare symbols, their count, the symbols and their targets follow.
 *   <li>A <i>tail</i> state lies on the unbranching end of a word, such as the rest of an
 *       identifier. Such ends are stored in a byte array as zero-terminated strings of {@code
 *       symbol + 1}. The state is the complement of its offset there, and so is negative.
 * </ul>
 */
@Internal
public final class WordGraph implements Machine {
  /** This header bit is set if the state has an arc with any rare symbol. */
  public static final long RARE = 1L << Alphabet.COMMON;

  /** These header bits have one bit for each common symbol. */
  public static final long COMMON = RARE - 1;

  /** The header's set of remaining word lengths starts at this bit. */
  public static final int LENGTHS_SHIFT = Alphabet.COMMON + 1;

  /** The bit of this length also stands for all greater lengths. */
  static final int LONGEST_LENGTH = Long.SIZE - LENGTHS_SHIFT - 1;

  static final int HEADER_INTS = 2;

  /** This is the final state that has no arcs. */
  static final int LEAF = 0;

  static final VarHandle TAIL_ENTRY =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  private static final long ANY_LENGTH_BUT_ZERO = -2L << LENGTHS_SHIFT;

  private final Alphabet alphabet;
  private final int[] nodes;
  private final byte[] tails;
  private final int tailWidth;
  private final int tailMask;
  private final int start;
  private final boolean acyclic;

  WordGraph(Alphabet alphabet, int[] nodes, byte[] tails, int start, boolean acyclic) {
    this.acyclic = acyclic;
    this.alphabet = alphabet;
    this.nodes = nodes;
    this.tails = tails;
    this.tailWidth = tailWidth(alphabet);
    this.tailMask = (1 << Byte.SIZE * tailWidth) - 1;
    this.start = start;
  }

  static int tailWidth(Alphabet alphabet) {
    return alphabet.size() <= 0xFF ? 1 : alphabet.size() <= 0xFFFF ? 2 : 3;
  }

  /** Returns the header bit of a symbol. */
  public static long bit(int symbol) {
    return 1L << Math.min(symbol, Alphabet.COMMON);
  }

  public Alphabet alphabet() {
    return alphabet;
  }

  /**
   * Returns a state's header. Its low bits say which symbols the state has arcs for. Bit {@code
   * LENGTHS_SHIFT + r} is set if a word may end r symbols further on; for r = 0 that is exact, and
   * means that the state is final. The sign bit stands for 15 or more symbols, so an arithmetic
   * shift extends the set to greater lengths.
   */
  public long header(int state) {
    if (state < 0) {
      return bit(tailSymbol(state)) | ANY_LENGTH_BUT_ZERO;
    }
    return Integer.toUnsignedLong(nodes[state]) | (long) nodes[state + 1] << Integer.SIZE;
  }

  /** Returns the target of a node's arc, given the header bit of its common symbol. */
  public int commonTarget(int node, long header, long symbolBit) {
    return nodes[node + HEADER_INTS + Long.bitCount(header & (symbolBit - 1))];
  }

  /** Returns the offset of the rare arcs of a node whose header has the {@link #RARE} bit. */
  public int rareArcs(int node, long header) {
    return node + HEADER_INTS + Long.bitCount(header & COMMON);
  }

  public int rareCount(int rareArcs) {
    return nodes[rareArcs];
  }

  public int rareSymbol(int rareArcs, int index) {
    return nodes[rareArcs + 1 + index];
  }

  public int rareTarget(int rareArcs, int index) {
    return nodes[rareArcs + 1 + nodes[rareArcs] + index];
  }

  /** Returns the target of the rare symbol, or {@link #NONE}. */
  public int findRare(int rareArcs, int symbol) {
    int slot = findRareSlot(rareArcs, symbol);
    return slot < 0 ? NONE : nodes[slot];
  }

  private int findRareSlot(int rareArcs, int symbol) {
    int count = nodes[rareArcs];
    // This binary search avoids branching on the data, which the processor could not predict.
    int at = rareArcs + 1;
    for (int left = count; left > 1; left -= left >>> 1) {
      int half = left >>> 1;
      at += half & ~(symbol - nodes[at + half] >> 31);
    }
    return count > 0 && nodes[at] == symbol ? at + count : -1;
  }

  /**
   * Returns the offset at which a node stores the target of a symbol, or -1 if it has no such arc.
   */
  int findSlot(int node, int symbol) {
    long header = header(node);
    if (symbol == Alphabet.ABSENT || (header & bit(symbol)) == 0) {
      return -1;
    }
    return symbol < Alphabet.COMMON
        ? node + HEADER_INTS + Long.bitCount(header & (bit(symbol) - 1))
        : findRareSlot(rareArcs(node, header), symbol);
  }

  /** Returns the offset at which a node stores the target of an arc. */
  int slot(int node, int arc) {
    int slot = node + HEADER_INTS + arc;
    int rareArcs = rareArcs(node, header(node));
    return slot < rareArcs ? slot : slot + 1 + rareCount(rareArcs);
  }

  int targetAt(int slot) {
    return nodes[slot];
  }

  int nodeAfter(int node) {
    int arcs = arcCount(node);
    return arcs == 0 ? node + HEADER_INTS : slot(node, arcs - 1) + 1;
  }

  int nodeInts() {
    return nodes.length;
  }

  int[] nodes() {
    return nodes;
  }

  byte[] tails() {
    return tails;
  }

  /** Returns the symbol of a tail state's only arc. */
  public int tailSymbol(int tail) {
    return ((int) TAIL_ENTRY.get(tails, ~tail) & tailMask) - 1;
  }

  public int tailTarget(int tail) {
    int next = tail - tailWidth;
    return tailSymbol(next) < 0 ? LEAF : next;
  }

  @Override
  public int start() {
    return start;
  }

  @Override
  public boolean isFinal(int state) {
    return (header(state) >>> LENGTHS_SHIFT & 1) != 0;
  }

  @Override
  public int step(int state, int label) {
    return stepSymbol(state, alphabet.symbol(label));
  }

  /**
   * Does what {@link #step} does, but takes a symbol of the alphabet or {@link Alphabet#ABSENT}.
   */
  public int stepSymbol(int state, int symbol) {
    if (state < 0) {
      return tailSymbol(state) == symbol ? tailTarget(state) : NONE;
    }
    int slot = findSlot(state, symbol);
    return slot < 0 ? NONE : nodes[slot];
  }

  @Override
  public int arcCount(int state) {
    if (state < 0) {
      return 1;
    }
    long header = header(state);
    int common = Long.bitCount(header & COMMON);
    return (header & RARE) == 0 ? common : common + rareCount(rareArcs(state, header));
  }

  @Override
  public int firstLabel(int state, int arc) {
    if (state < 0) {
      return alphabet.codePoint(tailSymbol(state));
    }
    long header = header(state);
    int common = Long.bitCount(header & COMMON);
    return alphabet.codePoint(
        arc < common
            ? Long.numberOfTrailingZeros(Long.expand(1L << arc, header))
            : rareSymbol(rareArcs(state, header), arc - common));
  }

  @Override
  public int target(int state, int arc) {
    return state < 0 ? tailTarget(state) : nodes[slot(state, arc)];
  }

  @Override
  public boolean isKnownAcyclic() {
    return acyclic;
  }

  long ramBytesUsed() {
    return RamUsageEstimator.sizeOf(nodes) + RamUsageEstimator.sizeOf(tails);
  }
}
