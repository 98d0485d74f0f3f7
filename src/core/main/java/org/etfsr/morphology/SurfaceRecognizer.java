package org.etfsr.morphology;

import java.io.IOException;
import java.util.function.Function;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IndexInput;
import org.etfsr.automaton.Dfa;
import org.etfsr.automaton.DfaGraphs;
import org.etfsr.automaton.LazyDfa;
import org.etfsr.automaton.Lexicon;
import org.etfsr.automaton.Machine;
import org.etfsr.walk.Recognizer;
import org.etfsr.walk.StepBudget;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a transducer's forms. The minimal automaton in both directions is fastest. Where it is
 * too large, the forward one serves alone, or the transducer is made deterministic as it is walked.
 */
final class SurfaceRecognizer {
  /** Some ten seconds each. */
  private static final long MAX_FORWARD_WORK = 300_000_000;

  private static final long MAX_BACKWARD_WORK = 150_000_000;

  final Recognizer recognizer;
  final Function<StepBudget, Machine> machines;
  private final @Nullable Dfa forward;
  private final @Nullable Dfa backward;
  private final @Nullable Lexicon lexicon;

  private SurfaceRecognizer(Transducer transducer, @Nullable Dfa forward, @Nullable Dfa backward) {
    this.forward = forward;
    this.backward = backward;
    lexicon = forward == null ? null : DfaGraphs.lexicon(forward, backward);
    Lexicon compiled = lexicon;
    machines =
        steps -> compiled == null ? new LazyDfa(transducer, steps::take) : compiled.forward();
    recognizer = compiled == null ? Recognizer.lazy(machines) : Recognizer.of(compiled);
  }

  static SurfaceRecognizer derive(Transducer transducer, long heapBytes) {
    long left = heapBytes - transducer.ramBytesUsed();
    Dfa forward = Dfa.minimal(transducer, MAX_FORWARD_WORK, left);
    Dfa backward =
        forward == null
            ? null
            : Dfa.minimal(forward.reversed(), MAX_BACKWARD_WORK, left - 2 * forward.ramBytesUsed());
    return new SurfaceRecognizer(transducer, forward, backward);
  }

  /** A quick test, which all forms pass. */
  boolean mayContain(String form) {
    return lexicon == null || recognizer.contains(form);
  }

  String describe() {
    if (forward == null) {
      return "no minimal recognizer";
    }
    return "a recognizer of "
        + forward.stateCount()
        + " states"
        + (backward == null
            ? ", forward only"
            : " forward and " + backward.stateCount() + " backward");
  }

  long ramBytesUsed() {
    return (forward == null ? 0 : forward.ramBytesUsed())
        + (backward == null ? 0 : backward.ramBytesUsed())
        + (lexicon == null ? 0 : lexicon.ramBytesUsed());
  }

  void writeTo(DataOutput out) throws IOException {
    out.writeVInt(forward == null ? 0 : backward == null ? 1 : 2);
    if (forward != null) {
      forward.writeTo(out);
    }
    if (backward != null) {
      backward.writeTo(out);
    }
  }

  static SurfaceRecognizer readFrom(Transducer transducer, IndexInput in) throws IOException {
    int directions = in.readVInt();
    Dfa forward = directions > 0 ? Dfa.readFrom(in) : null;
    return new SurfaceRecognizer(transducer, forward, directions > 1 ? Dfa.readFrom(in) : null);
  }
}
