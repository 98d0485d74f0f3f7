package org.etfsr.morphology;

import static org.etfsr.automaton.LexiconFormat.require;

import java.io.IOException;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IndexInput;
import org.etfsr.automaton.LexiconFormat;
import org.etfsr.automaton.Utf8;

/** Stores a {@link Transducer}. Reading refuses anything that is not one. */
final class TransducerFormat {
  private static final int ENDS_LEMMA = 1;
  private static final int NO_SUGGEST = 2;
  private static final int FINAL = 1;
  private static final int FORBIDDING = 2;
  private static final int FLAG_BITS = 2;
  private static final String MALFORMED = "a transducer is malformed";

  private TransducerFormat() {}

  static void write(Transducer transducer, DataOutput out) throws IOException {
    out.writeVInt(transducer.outputs.length);
    for (ArcOutput output : transducer.outputs) {
      out.writeString(output.text());
      out.writeString(output.lemma());
      out.writeString(output.features());
      out.writeVInt(
          (output.endsLemma() ? ENDS_LEMMA : 0)
              | (output.noSuggest() ? NO_SUGGEST : 0)
              | output.marks() << FLAG_BITS);
    }
    out.writeVInt(transducer.stateCount());
    out.writeVInt(transducer.arcCount());
    for (int state = 0; state < transducer.stateCount(); state++) {
      int from = transducer.firstArcs[state];
      int to = transducer.firstArcs[state + 1];
      out.writeVInt(
          (to - from) << FLAG_BITS
              | (transducer.isFinal(state) ? FINAL : 0)
              | (transducer.forbids(state) ? FORBIDDING : 0));
      if (transducer.isFinal(state)) {
        writeWeight(transducer.finalWeights[state], out);
      }
      for (int arc = from; arc < to; arc++) {
        out.writeVInt(transducer.labels[arc] + 1);
        out.writeZInt(transducer.targets[arc] - state);
        out.writeVInt(transducer.outputNumbers[arc]);
        writeWeight(transducer.weights[arc], out);
      }
    }
  }

  /** With the bits reversed, 0 and round numbers take a byte or two. */
  private static void writeWeight(float weight, DataOutput out) throws IOException {
    out.writeVInt(Integer.reverse(Float.floatToIntBits(weight)));
  }

  private static float readWeight(IndexInput in) throws IOException {
    float weight = Float.intBitsToFloat(Integer.reverse(in.readVInt()));
    require(Float.isFinite(weight), MALFORMED);
    return weight;
  }

  static Transducer read(IndexInput in) throws IOException {
    ArcOutput[] outputs = new ArcOutput[LexiconFormat.readLength(in, 3)];
    for (int i = 0; i < outputs.length; i++) {
      String text = LexiconFormat.readString(in);
      String lemma = LexiconFormat.readString(in);
      String features = LexiconFormat.readString(in);
      int flags = in.readVInt();
      outputs[i] =
          new ArcOutput(
              text,
              lemma,
              (flags & ENDS_LEMMA) != 0,
              (flags & NO_SUGGEST) != 0,
              features,
              flags >>> FLAG_BITS);
    }
    int states = LexiconFormat.readLength(in, 1);
    Transducer transducer = new Transducer(states, LexiconFormat.readLength(in, 4), outputs);
    for (int state = 0; state < states; state++) {
      readState(transducer, state, in);
    }
    require(states > 0 && transducer.firstArcs[states] == transducer.arcCount(), MALFORMED);
    return transducer;
  }

  private static void readState(Transducer transducer, int state, IndexInput in)
      throws IOException {
    int head = in.readVInt();
    transducer.finalWeights[state] = (head & FINAL) != 0 ? readWeight(in) : Transducer.NOT_FINAL;
    transducer.forbidding.set(state, (head & FORBIDDING) != 0);
    int from = transducer.firstArcs[state];
    require(head >>> FLAG_BITS <= transducer.arcCount() - from, MALFORMED);
    transducer.firstArcs[state + 1] = from + (head >>> FLAG_BITS);
    int last = Transducer.EPSILON;
    for (int arc = from; arc < transducer.firstArcs[state + 1]; arc++) {
      int label = in.readVInt() - 1;
      int target = state + in.readZInt();
      int output = in.readVInt();
      require(label >= last && Utf8.isEncodable(label), MALFORMED);
      require(target >= 0 && target < transducer.stateCount(), MALFORMED);
      require(output >= 0 && output < transducer.outputs.length, MALFORMED);
      transducer.labels[arc] = label;
      transducer.targets[arc] = target;
      transducer.outputNumbers[arc] = output;
      transducer.weights[arc] = readWeight(in);
      last = label;
    }
  }
}
