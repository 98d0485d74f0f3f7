package org.etfsr.morphology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.etfsr.walk.StepBudget;

/** The paths of a transducer that read one form exactly, depth first. */
final class FormParser {
  /**
   * The texts are put together on demand, since most callers want only the weight.
   *
   * @param parts empty unless some arc has a mark
   */
  record Parse(List<ArcOutput> outputs, float weight, boolean suggestible, List<Part> parts) {
    String lemma() {
      StringBuilder lemma = new StringBuilder();
      for (ArcOutput output : outputs) {
        lemma.append(output.lemma());
        if (output.endsLemma() && !lemma.isEmpty()) {
          break;
        }
      }
      return lemma.toString();
    }

    String analysis() {
      StringBuilder analysis = new StringBuilder();
      StringBuilder features = new StringBuilder();
      for (ArcOutput output : outputs) {
        analysis.append(output.text());
        features.append(output.features());
      }
      return (features.isEmpty() ? analysis : analysis.append(' ').append(features)).toString();
    }

    /** A compound takes its capitals as its first part does. */
    boolean has(int marks) {
      return !parts.isEmpty() && parts.getFirst().has(marks);
    }

    boolean needsCapital() {
      return parts.size() > 1 && parts.getLast().has(OutputMarks.FORCE_CAPITAL);
    }
  }

  /** A part of a free compound, or a whole word, from an index of the form. */
  record Part(int from, String stem, int marks) {
    boolean has(int wanted) {
      return (marks & wanted) == wanted;
    }
  }

  private final Transducer transducer;
  private final int[] form;
  private final StepBudget steps;
  private final List<Parse> found = new ArrayList<>();
  private boolean forbidden;

  // By depth: the state, how much of the form is read, and the arc that is being followed.
  private int[] states = new int[32];
  private int[] positions = new int[32];
  private int[] arcs = new int[32];

  private FormParser(Transducer transducer, String form, StepBudget steps) {
    this.transducer = transducer;
    this.form = new int[form.codePointCount(0, form.length())];
    for (int i = 0, at = 0; i < this.form.length; at += Character.charCount(this.form[i++])) {
      this.form[i] = form.codePointAt(at);
    }
    this.steps = steps;
  }

  /** An epsilon cycle would give endless analyses, so no path goes round one. */
  static List<Parse> of(Transducer transducer, String form, StepBudget steps) {
    FormParser parses = new FormParser(transducer, form, steps);
    parses.walk();
    return parses.found;
  }

  /** Whether the form is listed as wrong. */
  static boolean forbid(Transducer transducer, String form, StepBudget steps) {
    FormParser parses = new FormParser(transducer, form, steps);
    parses.walk();
    return parses.forbidden;
  }

  private void walk() {
    enter(0, transducer.start(), 0);
    int depth = 0;
    while (depth >= 0) {
      int arc = nextArc(depth);
      if (arc < 0) {
        depth--;
        continue;
      }
      steps.take(1);
      int position = positions[depth] + (transducer.labels[arc] == Transducer.EPSILON ? 0 : 1);
      if (!isOnPath(depth, transducer.targets[arc], position)) {
        enter(++depth, transducer.targets[arc], position);
      }
    }
  }

  /** The epsilon arcs come first, then those that read the next code point. */
  private int nextArc(int depth) {
    int state = states[depth];
    int end = transducer.firstArcs[state + 1];
    int arc = arcs[depth] + 1;
    if (arc < end && transducer.labels[arc] != Transducer.EPSILON) {
      if (positions[depth] == form.length) {
        return -1;
      }
      int label = form[positions[depth]];
      arc = transducer.labels[arc] < label ? transducer.firstArcFrom(state, label) : arc;
      arc = arc < end && transducer.labels[arc] == label ? arc : end;
    }
    arcs[depth] = arc;
    return arc < end ? arc : -1;
  }

  private boolean isOnPath(int depth, int state, int position) {
    for (int i = depth; i >= 0 && positions[i] == position; i--) {
      steps.take(i == depth ? 0 : 1);
      if (states[i] == state) {
        return true;
      }
    }
    return false;
  }

  private void enter(int depth, int state, int position) {
    if (depth == states.length) {
      states = Arrays.copyOf(states, 2 * depth);
      positions = Arrays.copyOf(positions, 2 * depth);
      arcs = Arrays.copyOf(arcs, 2 * depth);
    }
    states[depth] = state;
    positions[depth] = position;
    arcs[depth] = transducer.firstArcs[state] - 1;
    forbidden |= position == form.length && transducer.forbids(state);
    if (position == form.length && transducer.isFinal(state)) {
      report(depth);
    }
  }

  private void report(int depth) {
    List<ArcOutput> outputs = new ArrayList<>(depth);
    int length = 0;
    boolean suggestible = true;
    int marks = 0;
    float weight = transducer.finalWeights[states[depth]];
    for (int i = 0; i < depth; i++) {
      ArcOutput output = transducer.output(arcs[i]);
      outputs.add(output);
      length += output.text().length() + output.features().length();
      marks |= output.marks();
      suggestible &= !output.noSuggest();
      weight += transducer.weights[arcs[i]];
    }
    steps.keepWord(length + depth);
    found.add(new Parse(outputs, weight, suggestible, marks == 0 ? List.of() : parts(depth)));
  }

  private List<Part> parts(int depth) {
    List<Part> parts = new ArrayList<>();
    StringBuilder stem = new StringBuilder();
    int from = 0;
    int marks = 0;
    for (int i = 0; i < depth; i++) {
      ArcOutput output = transducer.output(arcs[i]);
      stem.append(output.lemma());
      marks |= output.marks();
      if ((output.marks() & OutputMarks.JOINT) != 0) {
        parts.add(new Part(from, stem.toString(), marks));
        from = new String(form, 0, positions[i]).length();
        stem.setLength(0);
        marks = 0;
      }
    }
    parts.add(new Part(from, stem.toString(), marks));
    return parts;
  }
}
