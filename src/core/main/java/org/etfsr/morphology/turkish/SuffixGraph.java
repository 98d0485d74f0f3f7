package org.etfsr.morphology.turkish;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.etfsr.morphology.ArcOutput;
import org.etfsr.morphology.Transducer;
import org.etfsr.morphology.TransducerBuilder;

/**
 * Unfolds the grammar into a transducer, with a state for each place in the grammar and each sound
 * that reaches it. The sound rules thus run here, once, and never during a search.
 */
final class SuffixGraph {
  private static final String END = "end";

  /** Puts gazeteci before gazete as the lemma of gazeteciler. */
  private static final float ROOT_LEMMA_COST = 0.5f;

  /**
   * How far the lemma has come. It ends at the root, or after the last suffix that coins a word.
   */
  private enum Lemma {
    ROOT,
    DERIVED,
    ENDED
  }

  private record Place(
      List<String> states, SoundContext sound, SuffixConstraint expectation, Lemma lemma) {
    Place(List<String> states, MorphemeVariant variant, Lemma lemma) {
      this(states, variant.sound(), variant.expectation(), lemma);
    }

    Place movedTo(List<String> next) {
      return new Place(next, sound, expectation, lemma);
    }
  }

  private record Tail(String letters, int target) {}

  private final Map<String, List<Suffix>> grammar;
  private final TransducerBuilder builder;
  private final Map<Place, Integer> places = new HashMap<>();
  private final Map<Place, Boolean> viable = new HashMap<>();
  private final Map<Tail, Integer> tails = new HashMap<>();

  SuffixGraph(Map<String, List<Suffix>> grammar, TransducerBuilder builder) {
    this.grammar = grammar;
    this.builder = builder;
  }

  /** Adds the suffixes of a stem that has been read, and whose lemma has been written. */
  void follow(int from, TurkishStem stem, float cost) {
    if (stem.spellsLemma()) {
      Place place = new Place(stem.next(), stem.variant(), Lemma.ROOT);
      connect(from, "", ArcOutput.text(stem.label()).withFeaturesApart(), cost, place);
    } else {
      finishStem(from, "", ArcOutput.tag(stem.label()).withFeaturesApart(), cost, stem);
    }
  }

  /** Adds the last letters of a stem, with an output that ends the lemma, and then its suffixes. */
  void finishStem(int from, String letters, ArcOutput output, float cost, TurkishStem stem) {
    connect(from, letters, output, cost, new Place(stem.next(), stem.variant(), Lemma.ENDED));
  }

  private void connect(int from, String letters, ArcOutput output, float cost, Place place) {
    if (!leadsOn(place)) {
      return;
    }
    int target = stateOf(place);
    if (letters.isEmpty()) {
      builder.arc(from, target, Transducer.EPSILON, output, cost);
    } else {
      builder.arc(from, tail(letters.substring(1), target), letters.charAt(0), output, cost);
    }
  }

  private int stateOf(Place place) {
    Integer known = places.get(place);
    if (known != null) {
      return known;
    }
    int state = builder.newState();
    places.put(place, state);
    expand(state, place, 0);
    return state;
  }

  private void expand(int state, Place place, float cost) {
    for (String name : place.states()) {
      if (name.equals(END) && place.expectation().allowsEnd()) {
        builder.accept(state, cost);
      }
      for (Suffix suffix : suffixesOf(name)) {
        float total = cost + suffix.cost();
        if (suffix.template().isEmpty() && suffix.feature().isEmpty()) {
          // Written out in place, which spares every walk an epsilon arc.
          expand(state, place.movedTo(suffix.next()), total);
          continue;
        }
        for (MorphemeVariant variant : suffix.variants(place.sound(), place.expectation())) {
          addSuffix(state, place.lemma(), suffix, variant, total);
        }
      }
    }
  }

  private void addSuffix(
      int from, Lemma lemma, Suffix suffix, MorphemeVariant variant, float cost) {
    String letters = variant.surface();
    boolean extendsLemma = suffix.coinsWord() && lemma != Lemma.ENDED;
    if (extendsLemma) {
      ArcOutput output =
          new ArcOutput(suffix.label(), letters.replaceFirst("ğ$", "k"), false, false)
              .withFeaturesApart();
      connect(from, letters, output, cost, new Place(suffix.next(), variant, Lemma.DERIVED));
    }
    if (!extendsLemma || lemma == Lemma.ROOT) {
      Place ended = new Place(suffix.next(), variant, Lemma.ENDED);
      float total = extendsLemma ? cost + ROOT_LEMMA_COST : cost;
      connect(from, letters, ArcOutput.tag(suffix.label()).withFeaturesApart(), total, ended);
    }
  }

  /** Whether the word can end here or take a suffix. */
  private boolean leadsOn(Place place) {
    Boolean known = viable.get(place);
    if (known == null) {
      known = place.states().stream().anyMatch(name -> leadsOn(name, place));
      viable.put(place, known);
    }
    return known;
  }

  private boolean leadsOn(String name, Place place) {
    for (Suffix suffix : suffixesOf(name)) {
      if (suffix.template().isEmpty()
          ? leadsOn(place.movedTo(suffix.next()))
          : !suffix.variants(place.sound(), place.expectation()).isEmpty()) {
        return true;
      }
    }
    return name.equals(END) && place.expectation().allowsEnd();
  }

  private List<Suffix> suffixesOf(String name) {
    List<Suffix> suffixes = name.equals(END) ? List.of() : grammar.get(name);
    if (suffixes == null) {
      throw new IllegalArgumentException("the Turkish grammar has no state " + name);
    }
    return suffixes;
  }

  /** The state from which the letters lead to the target; suffixes share their ends. */
  private int tail(String letters, int target) {
    if (letters.isEmpty()) {
      return target;
    }
    int rest = tail(letters.substring(1), target);
    return tails.computeIfAbsent(
        new Tail(letters, target),
        key -> {
          int state = builder.newState();
          builder.arc(state, rest, letters.charAt(0), ArcOutput.NONE, 0);
          return state;
        });
  }
}
