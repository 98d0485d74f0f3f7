package org.etfsr.morphology;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.util.ArrayUtil;
import org.etfsr.Internal;
import org.etfsr.automaton.Utf8;

/** Builds a {@link Transducer} from arcs in any order. A passed limit is an illegal argument. */
@Internal
public final class TransducerBuilder {
  public static final int START = 0;
  public static final int MAX_STATES = 10_000_000;
  public static final int MAX_ARCS = 20_000_000;

  private static final long INTS_PER_ARC = 5;
  private static final int MIN_SLOTS_PER_LETTER = 2;

  private record Branch(int from, String surface, String lemma) {}

  private float[] finalWeights = {Transducer.NOT_FINAL};
  private final BitSet forbidding = new BitSet();
  private int stateCount = 1;

  private int[] sources = {};
  private int[] labels = {};
  private int[] targets = {};
  private int[] outputNumbers = {};
  private float[] weights = {};
  private int arcCount;

  private final Map<ArcOutput, Integer> outputs = new LinkedHashMap<>();

  /**
   * The arcs of the stems' tries, plus one, hashed by source and label. A map is ten times larger.
   */
  private int[] trie = new int[64];

  private int trieSize;
  private final Map<Branch, Integer> branches = new HashMap<>();

  private final InputConversion ligatures;

  public TransducerBuilder() {
    this(Map.of());
  }

  /** Spells out each of these letters wherever it is added. */
  public TransducerBuilder(Map<String, String> ligatures) {
    this.ligatures = new InputConversion(ligatures);
  }

  public int newState() {
    require(stateCount < MAX_STATES, MAX_STATES + " states");
    finalWeights = ArrayUtil.grow(finalWeights, stateCount + 1);
    finalWeights[stateCount] = Transducer.NOT_FINAL;
    return stateCount++;
  }

  /** Adds an arc that reads a code point, or {@link Transducer#EPSILON}. */
  public void arc(int from, int to, int surface, ArcOutput output, float weight) {
    if (ligatures.replacements.isEmpty()) {
      addArc(from, to, surface, output, weight);
    } else {
      path(
          from,
          to,
          surface == Transducer.EPSILON ? "" : Character.toString(surface),
          output,
          weight);
    }
  }

  private void addArc(int from, int to, int surface, ArcOutput output, float weight) {
    require(arcCount < MAX_ARCS, MAX_ARCS + " arcs");
    if (surface < Transducer.EPSILON || !Utf8.isEncodable(surface) || !Float.isFinite(weight)) {
      throw new IllegalArgumentException("an arc needs a character and a finite weight");
    }
    if (arcCount == sources.length) {
      sources = ArrayUtil.grow(sources, arcCount + 1);
      labels = Arrays.copyOf(labels, sources.length);
      targets = Arrays.copyOf(targets, sources.length);
      outputNumbers = Arrays.copyOf(outputNumbers, sources.length);
      weights = Arrays.copyOf(weights, sources.length);
    }
    sources[arcCount] = Objects.checkIndex(from, stateCount);
    labels[arcCount] = surface;
    targets[arcCount] = Objects.checkIndex(to, stateCount);
    outputNumbers[arcCount] = outputs.computeIfAbsent(output, added -> outputs.size());
    weights[arcCount++] = weight;
  }

  /** Adds a chain of arcs that reads the surface. The first has the output and the weight. */
  public void path(int from, int to, String surface, ArcOutput output, float weight) {
    int[] letters =
        surface.isEmpty()
            ? new int[] {Transducer.EPSILON}
            : ligatures.apply(surface).codePoints().toArray();
    ArcOutput spelt =
        output.withTexts(ligatures.apply(output.text()), ligatures.apply(output.lemma()));
    int state = from;
    for (int i = 0; i < letters.length; i++) {
      int next = i == letters.length - 1 ? to : newState();
      addArc(state, next, letters[i], i == 0 ? spelt : ArcOutput.NONE, i == 0 ? weight : 0);
      state = next;
    }
  }

  /**
   * The state after a stem, the same for the same arguments. Stems share their beginnings, and give
   * their lemma letter by letter, which lets a search go straight from a lemma to its forms.
   */
  public int stem(int from, String surface, String lemma) {
    return speltStem(from, ligatures.apply(surface), ligatures.apply(lemma));
  }

  private int speltStem(int from, String surface, String lemma) {
    int state = from;
    int shared = 0;
    while (shared < Math.min(surface.length(), lemma.length())
        && surface.codePointAt(shared) == lemma.codePointAt(shared)) {
      state = afterLetter(state, surface.codePointAt(shared));
      shared = surface.offsetByCodePoints(shared, 1);
    }
    return surface.equals(lemma)
        ? state
        : branches.computeIfAbsent(
            new Branch(state, surface.substring(shared), lemma.substring(shared)), this::addBranch);
  }

  private int afterLetter(int from, int label) {
    int slot = slot(from, label);
    if (trie[slot] != 0) {
      return targets[trie[slot] - 1];
    }
    int state = newState();
    addArc(from, state, label, ArcOutput.lemma(Character.toString(label)), 0);
    trie[slot] = arcCount;
    if (MIN_SLOTS_PER_LETTER * ++trieSize > trie.length) {
      int[] old = trie;
      trie = new int[2 * old.length];
      for (int entry : old) {
        if (entry != 0) {
          trie[slot(sources[entry - 1], labels[entry - 1])] = entry;
        }
      }
    }
    return state;
  }

  private int slot(int from, int label) {
    int mask = trie.length - 1;
    long mixed = ((long) from << Integer.SIZE | label) * 0x9E3779B97F4A7C15L;
    int slot = (int) (mixed >>> Long.numberOfLeadingZeros(mask));
    while (trie[slot] != 0
        && (sources[trie[slot] - 1] != from || labels[trie[slot] - 1] != label)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private int addBranch(Branch branch) {
    int state = newState();
    path(branch.from, state, branch.surface, ArcOutput.lemma(branch.lemma), 0);
    return state;
  }

  /** Lets a form end here. Of several weights, the lowest holds. */
  public void accept(int state, float weight) {
    if (!Float.isFinite(weight)) {
      throw new IllegalArgumentException("a final weight must be finite");
    }
    finalWeights[state] = Math.min(finalWeights[Objects.checkIndex(state, stateCount)], weight);
  }

  /** A form that can end here is invalid, whatever other paths accept it. */
  public void forbid(int state) {
    forbidding.set(Objects.checkIndex(state, stateCount));
  }

  /** What this builder and its transducer take together, if it is built now. */
  public long peakBytes() {
    return (long) Integer.BYTES
            * (finalWeights.length + INTS_PER_ARC * sources.length + trie.length)
        + 2 * Transducer.ramBytesUsed(0, 0, outputs.size())
        + Transducer.ramBytesUsed(stateCount, arcCount, 0);
  }

  /** The share of {@link #peakBytes} that so many letters of stems and arcs take, at least. */
  public static long leastBytes(int letters, int arcs) {
    return Integer.BYTES * ((1L + MIN_SLOTS_PER_LETTER) * letters + INTS_PER_ARC * arcs)
        + Transducer.ramBytesUsed(letters, arcs, 0);
  }

  public int stateCount() {
    return stateCount;
  }

  public Transducer build() {
    Transducer built =
        new Transducer(stateCount, arcCount, outputs.keySet().toArray(ArcOutput[]::new));
    System.arraycopy(finalWeights, 0, built.finalWeights, 0, stateCount);
    built.forbidding.or(forbidding);
    int[] ends = built.firstArcs;
    for (int arc = 0; arc < arcCount; arc++) {
      ends[sources[arc]]++;
    }
    for (int state = 1; state <= stateCount; state++) {
      ends[state] += ends[state - 1];
    }
    // The order borrows this array, each entry of which is read just before it is written.
    int[] order = built.targets;
    for (int arc = 0; arc < arcCount; arc++) {
      order[--ends[sources[arc]]] = arc;
    }
    for (int state = 0; state < stateCount; state++) {
      sortByLabel(order, built.firstArcs[state], built.firstArcs[state + 1]);
    }
    for (int at = 0; at < arcCount; at++) {
      int arc = order[at];
      built.labels[at] = labels[arc];
      built.targets[at] = targets[arc];
      built.outputNumbers[at] = outputNumbers[arc];
      built.weights[at] = weights[arc];
    }
    return built;
  }

  private void sortByLabel(int[] arcs, int from, int to) {
    long[] keys = new long[to - from];
    Arrays.setAll(keys, i -> (long) labels[arcs[from + i]] << Integer.SIZE | arcs[from + i]);
    Arrays.sort(keys);
    for (int i = 0; i < keys.length; i++) {
      arcs[from + i] = (int) keys[i];
    }
  }

  private static void require(boolean withinLimit, String limit) {
    if (!withinLimit) {
      throw new IllegalArgumentException("a transducer may have " + limit + " at most");
    }
  }
}
