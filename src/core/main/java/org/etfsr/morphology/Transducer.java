package org.etfsr.morphology;

import java.util.Arrays;
import java.util.BitSet;
import org.etfsr.Internal;
import org.etfsr.automaton.Nfa;

/**
 * A weighted transducer from surface forms to analyses: nondeterministic, perhaps cyclic, and
 * immutable. As an {@link Nfa} it is its surface side. A state's arcs are in label order.
 */
@Internal
public final class Transducer implements Nfa {
  static final float NOT_FINAL = Float.POSITIVE_INFINITY;

  /** About what an output takes, with its strings. */
  private static final int OUTPUT_BYTES = 96;

  // By state.
  final int[] firstArcs;
  final float[] finalWeights;
  final BitSet forbidding;

  // By arc.
  final int[] labels;
  final int[] targets;
  final int[] outputNumbers;
  final float[] weights;

  final ArcOutput[] outputs;

  /** The arrays are for the caller to fill. */
  Transducer(int states, int arcs, ArcOutput[] outputs) {
    firstArcs = new int[states + 1];
    finalWeights = new float[states];
    forbidding = new BitSet();
    labels = new int[arcs];
    targets = new int[arcs];
    outputNumbers = new int[arcs];
    weights = new float[arcs];
    this.outputs = outputs;
  }

  public int stateCount() {
    return finalWeights.length;
  }

  public int arcCount() {
    return labels.length;
  }

  @Override
  public int start() {
    return TransducerBuilder.START;
  }

  @Override
  public boolean isFinal(int state) {
    return finalWeights[state] != NOT_FINAL;
  }

  @Override
  public boolean forbids(int state) {
    return forbidding.get(state);
  }

  @Override
  public void arcs(int state, ArcSink sink) {
    for (int arc = firstArcs[state]; arc < firstArcs[state + 1]; arc++) {
      sink.arc(labels[arc], targets[arc]);
    }
  }

  ArcOutput output(int arc) {
    return outputs[outputNumbers[arc]];
  }

  /** The first of a state's arcs whose label is at least this one. */
  int firstArcFrom(int state, int label) {
    int low = firstArcs[state];
    int high = firstArcs[state + 1];
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (labels[middle] < label) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Whether some forms are likelier than others, or not to be suggested. */
  boolean prefersSomeForms() {
    for (float weight : weights) {
      if (weight != 0) {
        return true;
      }
    }
    for (float weight : finalWeights) {
      if (weight != 0 && weight != NOT_FINAL) {
        return true;
      }
    }
    return Arrays.stream(outputs).anyMatch(ArcOutput::noSuggest);
  }

  long ramBytesUsed() {
    return ramBytesUsed(stateCount(), arcCount(), outputs.length);
  }

  static long ramBytesUsed(int states, int arcs, int outputs) {
    return 8L * states + 16L * arcs + (long) OUTPUT_BYTES * outputs;
  }
}
