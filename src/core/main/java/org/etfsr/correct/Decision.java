package org.etfsr.correct;

import java.util.ArrayList;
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
   * Takes the best path through the readings of the words that are in doubt. It tries one slip
   * first, and looks further only where the best reading would itself be doubted.
   */
  public static Decision of(Input input) {
    Doubts doubts = Doubts.of(input.words(), input.counts());
    if (doubts.all().isEmpty()) {
      return AS_TYPED;
    }
    BitSet rare = doubts.rare();
    Reading best = best(input, rare.isEmpty() ? doubts.all() : rare, new BitSet());
    BitSet left = rare.isEmpty() ? rare : stillDoubted(best, input);
    if (!left.isEmpty()) {
      BitSet far = (BitSet) left.clone();
      far.and(rare);
      left.or(rare);
      best = best(input, left, far);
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

  private static Reading best(Input input, BitSet doubted, BitSet far) {
    return input.ranking(input.graph(new Input.Reach(doubted, far, true))).likeliest();
  }

  /** The typed words whose reading would itself be doubted, had it been typed. */
  private static BitSet stillDoubted(Reading reading, Input input) {
    List<TypedWord> meant = new ArrayList<>();
    List<Edge> sources = new ArrayList<>();
    for (Edge edge : reading.edges()) {
      int gap = input.word(edge.from()).gap();
      for (String word : edge.words()) {
        meant.add(new TypedWord(word, 0, List.of(word), List.of(), gap, false));
        sources.add(edge);
        gap = 1;
      }
    }
    BitSet left = new BitSet();
    Doubts.of(meant, input.counts()).all().stream()
        .mapToObj(sources::get)
        .forEach(it -> left.set(it.from(), it.to()));
    return left;
  }
}
