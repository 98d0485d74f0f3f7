package org.etfsr.lucene.request;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.etfsr.correct.Decision;

/**
 * What one or more shards report for a round; see {@link Totals}. Immutable.
 *
 * @param shards those that took part
 * @param provisional whether any of them went by a count of its own
 * @param decisions by the scope of each text that was decided
 */
public record Tally(
    int shards,
    boolean provisional,
    Map<Question, Answer> answers,
    Map<String, Decision> decisions) {
  public static final Tally NONE = new Tally(0, false, Map.of(), Map.of());

  /** Some shard could not finish. No decision may then rest on the others alone. */
  public static final Tally TIMED_OUT = new Tally(0, true, Map.of(), Map.of());

  /** Indices with different analyzers may disagree to the end. The likeliest reading then holds. */
  private static final Comparator<Decision> SUREST_FIRST =
      Comparator.<Decision, Boolean>comparing(it -> !it.sure())
          .thenComparingDouble(Decision::cost)
          .thenComparing(it -> it.changes().toString());

  public Tally plus(Tally other) {
    if (equals(TIMED_OUT) || other.equals(TIMED_OUT)) {
      return TIMED_OUT;
    }
    Map<Question, Answer> sums = new HashMap<>(answers);
    other.answers.forEach((question, answer) -> sums.merge(question, answer, Answer::plus));
    Map<String, Decision> surest = new HashMap<>(decisions);
    other.decisions.forEach((scope, it) -> surest.merge(scope, it, Tally::surest));
    return new Tally(shards + other.shards, provisional || other.provisional, sums, surest);
  }

  private static Decision surest(Decision one, Decision other) {
    Decision best = SUREST_FIRST.compare(one, other) <= 0 ? one : other;
    return new Decision(
        best.changes(), best.sure(), one.typedHasHit() || other.typedHasHit(), best.cost());
  }

  /** Whether another round could change nothing. */
  public boolean isFinal() {
    return shards <= 1
        || !provisional
        || (!decisions.isEmpty() && decisions.values().stream().allMatch(Decision::sure));
  }

  public void writeTo(DataOutput out) throws IOException {
    out.writeVInt(shards);
    Wire.writeBoolean(out, provisional);
    Wire.writeMap(out, answers, it -> it.writeTo(out), it -> it.writeTo(out));
    Wire.writeMap(out, decisions, out::writeString, it -> Wire.write(out, it));
  }

  public static Tally readFrom(DataInput in) throws IOException {
    return new Tally(
        in.readVInt(),
        Wire.readBoolean(in),
        Wire.readMap(in, () -> Question.readFrom(in), () -> Answer.readFrom(in)),
        Wire.readMap(in, in::readString, () -> Wire.readDecision(in)));
  }
}
