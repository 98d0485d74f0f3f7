package org.etfsr.morphology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.etfsr.automaton.Nfa;

/**
 * The forms of one lemma, each also in lower case and with a curly apostrophe, as an index would
 * hold it. A state pairs one of the transducer's with how much of the lemma has been given; once
 * the lemma has ended, it is the transducer's own.
 */
final class LemmaForms implements Nfa {
  /** What {@link #advance} returns for an output that ends the lemma, or strays from it. */
  static final int ENDED = -1;

  static final int STRAYED = -2;

  private record Pair(int state, int given) {}

  private final Transducer transducer;
  private final String lemma;
  private final int lowerCaseI;
  private final List<Pair> pairs = new ArrayList<>();
  private final Map<Pair, Integer> numbers = new HashMap<>();

  LemmaForms(Transducer transducer, String lemma, Locale locale) {
    this.transducer = transducer;
    this.lemma = lemma;
    lowerCaseI = "I".toLowerCase(locale).codePointAt(0);
  }

  /** How much of the lemma is given after this output. */
  static int advance(String lemma, int given, ArcOutput output) {
    if (given == ENDED) {
      return ENDED;
    }
    if (!lemma.startsWith(output.lemma(), given)) {
      return STRAYED;
    }
    int length = given + output.lemma().length();
    if (output.endsLemma() && length > 0) {
      return length == lemma.length() ? ENDED : STRAYED;
    }
    return length;
  }

  @Override
  public int start() {
    return number(transducer.start(), 0);
  }

  private int number(int state, int given) {
    if (given == ENDED) {
      return state;
    }
    return numbers.computeIfAbsent(
        new Pair(state, given),
        pair -> {
          pairs.add(pair);
          return transducer.stateCount() + pairs.size() - 1;
        });
  }

  private Pair pair(int number) {
    return number < transducer.stateCount()
        ? new Pair(number, ENDED)
        : pairs.get(number - transducer.stateCount());
  }

  @Override
  public boolean isFinal(int number) {
    Pair pair = pair(number);
    return (pair.given == ENDED || pair.given == lemma.length()) && transducer.isFinal(pair.state);
  }

  @Override
  public void arcs(int number, ArcSink sink) {
    Pair pair = pair(number);
    for (int arc = transducer.firstArcs[pair.state];
        arc < transducer.firstArcs[pair.state + 1];
        arc++) {
      int given = advance(lemma, pair.given, transducer.output(arc));
      if (given != STRAYED) {
        int label = transducer.labels[arc];
        int target = number(transducer.targets[arc], given);
        sink.arc(label, target);
        int lower = label == 'I' ? lowerCaseI : Character.toLowerCase(label);
        if (lower != label) {
          sink.arc(lower, target);
        }
        if (label == '\'') {
          sink.arc('’', target);
        }
      }
    }
  }
}
