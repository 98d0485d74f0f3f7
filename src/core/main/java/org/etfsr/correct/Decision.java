package org.etfsr.correct;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a typed text was taken to mean.
 *
 * @param changes those that make the meant text of the typed one
 * @param sure whether no word was in doubt, so that no further documents could change this
 * @param typedHasHit whether a document may hold all words of the text as they were typed
 * @param cost that of the reading; lower is likelier
 */
public record Decision(List<Change> changes, boolean sure, boolean typedHasHit, float cost) {
  public static final Decision AS_TYPED = new Decision(List.of(), true, true, 0);

  /** With that on another part of the same text. */
  public Decision and(Decision other) {
    List<Change> both = Stream.concat(changes.stream(), other.changes.stream()).toList();
    return new Decision(
        both, sure && other.sure, typedHasHit || other.typedHasHit, cost + other.cost);
  }

  /**
   * Takes the best path through the readings of the words that are in doubt. It looks in stages,
   * and stops at the first that ends in a hit.
   */
  public static Decision of(Input input) {
    Doubts doubts = Doubts.of(input.words(), input.counts());
    if (doubts.all().isEmpty()) {
      return AS_TYPED;
    }
    BitSet first = doubts.rare().isEmpty() ? doubts.all() : doubts.rare();
    Reading best = best(input, first, Input.Reach.ONE_SLIP);
    if (!isConvincing(best, input.counts())) {
      best = best(input, first, Input.Reach.EDITS);
      if (!best.hit()) {
        best = best(input, doubts.all(), Input.Reach.FULL);
      }
    }
    List<Edge> changed = best.edges().stream().filter(it -> !it.isUnchanged()).toList();
    List<Change> changes = Change.of(changed, input.text(), input.words());
    changes.removeIf(it -> it.words().equals(input.text().substring(it.start(), it.end())));
    return new Decision(
        changes,
        false,
        changes.isEmpty() || input.counts().hits(TypedWord.names(input.words())) > 0,
        (float) best.cost());
  }

  private static Reading best(Input input, BitSet doubted, Input.Reach reach) {
    return new GraphRanking(
            input.graph(doubted, reach), input.counts(), input.policy().frequencyWeight())
        .best(1, GraphRanking.Limits.USUAL, it -> true)
        .getFirst();
  }

  /**
   * A correction to a rare word may be to a document's own typo, with the right word further off.
   */
  private static boolean isConvincing(Reading reading, IndexCounts counts) {
    return reading.hit()
        && reading.edges().stream()
            .filter(Edge::isCorrection)
            .flatMap(it -> it.words().stream())
            .allMatch(it -> counts.count(it) > Doubts.RARE);
  }
}
