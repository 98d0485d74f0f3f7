package org.etfsr.morphology;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * Makes new words inflect like known ones. The known word is split before the ending that the two
 * share, and its forms are copied with the new word's beginning, so alternations in that ending
 * carry over.
 */
final class Paradigms {
  /**
   * A state of the source, on the way through a lemma whose first {@code head} units are replaced.
   *
   * @param read how much of the head has been read on the surface
   * @param given as in {@link LemmaForms#advance}
   */
  private record Place(String lemma, int head, int state, int read, int given) {}

  private final Transducer source;
  private final TransducerBuilder copy = new TransducerBuilder();
  private final Map<Place, Integer> copied = new HashMap<>();
  private final Deque<Place> pending = new ArrayDeque<>();

  private Paradigms(Transducer source) {
    this.source = source;
  }

  static Transducer inflect(Transducer source, Map<String, String> knownLemmas) {
    Paradigms paradigms = new Paradigms(source);
    knownLemmas.forEach(paradigms::add);
    while (!paradigms.pending.isEmpty()) {
      paradigms.copyArcs(paradigms.pending.remove());
    }
    return paradigms.copy.build();
  }

  private void add(String word, String lemma) {
    int shared = 0;
    while (shared < Math.min(word.length(), lemma.length()) - 1
        && word.charAt(word.length() - 1 - shared) == lemma.charAt(lemma.length() - 1 - shared)
        && !Character.isSurrogate(word.charAt(word.length() - 1 - shared))) {
      shared++;
    }
    String head = word.substring(0, word.length() - shared);
    int entry = state(new Place(lemma, lemma.length() - shared, source.start(), 0, 0));
    copy.path(copy.stem(TransducerBuilder.START, head, head), entry, "", ArcOutput.NONE, 0);
  }

  private int state(Place place) {
    // Past the head and the lemma, all words share one copy.
    boolean past = place.read == place.head;
    Place key = place;
    if (past && place.given == LemmaForms.ENDED) {
      key = new Place("", 0, place.state, 0, LemmaForms.ENDED);
    }
    Integer state = copied.get(key);
    if (state == null) {
      state = copy.newState();
      copied.put(key, state);
      pending.add(key);
    }
    return state;
  }

  private void copyArcs(Place place) {
    int from = state(place);
    boolean inHead = place.read < place.head;
    boolean wholeLemma = place.given == LemmaForms.ENDED || place.given == place.lemma.length();
    if (!inHead && wholeLemma && source.isFinal(place.state)) {
      copy.accept(from, source.finalWeights[place.state]);
    }
    for (int arc = source.firstArcs[place.state]; arc < source.firstArcs[place.state + 1]; arc++) {
      int label = source.labels[arc];
      boolean readsHead = inHead && label != Transducer.EPSILON;
      int given = LemmaForms.advance(place.lemma, place.given, source.output(arc));
      if (given != LemmaForms.STRAYED
          && (!readsHead || label == place.lemma.codePointAt(place.read))) {
        int read = place.read + (readsHead ? Character.charCount(label) : 0);
        int to = state(new Place(place.lemma, place.head, source.targets[arc], read, given));
        ArcOutput output = withoutHead(source.output(arc), place);
        copy.arc(from, to, readsHead ? Transducer.EPSILON : label, output, source.weights[arc]);
      }
    }
  }

  private static ArcOutput withoutHead(ArcOutput output, Place place) {
    int cut =
        place.given == LemmaForms.ENDED
            ? 0
            : Math.clamp(place.head - place.given, 0, output.lemma().length());
    String text = output.text();
    return output.withTexts(
        text.startsWith(output.lemma()) ? text.substring(cut) : text,
        output.lemma().substring(cut));
  }
}
