package org.etfsr.lucene.request;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/**
 * What the shards of a request have counted together so far. Immutable.
 *
 * <p>Shards come to one reading of a text in rounds. In each, every shard reads the text by the
 * totals that are known, takes its own counts for the rest, and reports those in a {@link Tally}. A
 * question that all shards answered is known from then on, and the others are put to all in the
 * next round. Once no shard needs a count of its own, each has done exactly what one large shard
 * would have done.
 *
 * @param open the questions that only some shards have answered
 */
public record Totals(Map<Question, Answer> known, Set<Question> open) {
  public static final Totals NONE = new Totals(Map.of(), Set.of());

  /** Each round settles one more stage of a reading at least. Real texts need up to five. */
  public static final int MAX_ROUNDS = 16;

  /** With what one more round has brought. */
  public Totals plus(Tally round) {
    Map<Question, Answer> more = new HashMap<>(known);
    // Indices with different analyzers may never ask the same, and must not wait for each other.
    boolean stalled =
        round.answers().values().stream().allMatch(it -> it.shards() < round.shards());
    Set<Question> left = new HashSet<>();
    round
        .answers()
        .forEach(
            (question, answer) -> {
              if (answer.shards() == round.shards() || (stalled && open.contains(question))) {
                more.put(question, answer);
              } else {
                left.add(question);
              }
            });
    return new Totals(more, left);
  }

  /** The last round's tally, with what was known before it. It is empty if that round failed. */
  public Tally finish(Tally last) {
    return last.shards() == 0
        ? Tally.NONE
        : new Tally(last.shards(), false, plus(last).known, last.decisions());
  }

  public void writeTo(DataOutput out) throws IOException {
    Wire.writeMap(out, known, it -> it.writeTo(out), it -> it.writeTo(out));
    Wire.writeAll(out, open, it -> it.writeTo(out));
  }

  public static Totals readFrom(DataInput in) throws IOException {
    return new Totals(
        Wire.readMap(in, () -> Question.readFrom(in), () -> Answer.readFrom(in)),
        Set.copyOf(Wire.readAll(in, () -> Question.readFrom(in))));
  }
}
