package org.etfsr.morphology;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.etfsr.automaton.Machine;
import org.etfsr.walk.StepBudget;

/** Finds the forms that are a short word but for capitals, sooner than a walk at no edits would. */
final class CaseVariants {
  private final Machine forms;
  private final String lower;
  private final Locale locale;
  private final StepBudget steps;
  private final StringBuilder read = new StringBuilder();
  private final List<String> found = new ArrayList<>();

  CaseVariants(Machine forms, String lower, Locale locale, StepBudget steps) {
    this.forms = forms;
    this.lower = lower;
    this.locale = locale;
    this.steps = steps;
  }

  List<String> find() {
    visit(forms.start(), 0);
    return found;
  }

  private void visit(int state, int at) {
    if (at == lower.length()) {
      if (forms.isFinal(state)) {
        found.add(read.toString());
      }
      return;
    }
    int small = lower.codePointAt(at);
    int capital = small == 'i' ? "i".toUpperCase(locale).charAt(0) : Character.toTitleCase(small);
    int next = at + Character.charCount(small);
    follow(state, small, next);
    if (capital != small) {
      follow(state, capital, next);
    }
  }

  private void follow(int state, int letter, int next) {
    steps.take(1);
    int target = forms.step(state, letter);
    if (target != Machine.NONE) {
      int length = read.length();
      read.appendCodePoint(letter);
      visit(target, next);
      read.setLength(length);
    }
  }
}
