package org.etfsr.morphology;

import java.util.NavigableMap;
import org.etfsr.automaton.Machine;
import org.etfsr.automaton.Nfa;

/**
 * Forms both as a dictionary spells them and as a text does, where one character of the text stands
 * for some of the dictionary's: a Korean syllable for its letters, or a curly apostrophe.
 */
record WrittenForms(Machine forms, NavigableMap<String, String> written) implements Nfa {
  @Override
  public int start() {
    return forms.start();
  }

  @Override
  public boolean isFinal(int state) {
    return forms.isFinal(state);
  }

  @Override
  public void arcs(int state, ArcSink sink) {
    follow(state, "", sink);
  }

  private void follow(int state, String read, ArcSink sink) {
    for (int arc = 0; arc < forms.arcCount(state); arc++) {
      int label = forms.firstLabel(state, arc);
      int target = forms.target(state, arc);
      if (read.isEmpty()) {
        sink.arc(label, target);
      }
      String longer = read + Character.toString(label);
      String text = written.get(longer);
      if (text != null && text.codePointCount(0, text.length()) == 1) {
        sink.arc(text.codePointAt(0), target);
      }
      String next = written.higherKey(longer);
      if (next != null && next.startsWith(longer)) {
        follow(target, longer, sink);
      }
    }
  }
}
