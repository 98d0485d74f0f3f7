package org.etfsr.morphology.hunspell;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.etfsr.morphology.ArcOutput;
import org.etfsr.morphology.Transducer;
import org.etfsr.morphology.TransducerBuilder;

/** Builds a trie for each set of suffixes. Equal tries and equal parts of tries are built once. */
final class SuffixTries {
  /** A suffix, and the state after it. */
  record Path(String text, int exit) {}

  private record Request(List<Path> paths, boolean endsLemma) {}

  private record Arc(int letter, int target) {}

  private record Node(boolean isRoot, boolean endsLemma, List<Arc> arcs) {}

  private static final Comparator<Path> ORDER =
      Comparator.comparing(Path::text).thenComparingInt(Path::exit);

  private final TransducerBuilder builder;
  private final CompileBudget budget;
  private final Map<Request, Integer> roots = new HashMap<>();
  private final Map<Node, Integer> states = new HashMap<>();
  private final Map<Path, Path> distinctPaths = new HashMap<>();
  private final Map<Arc, Arc> distinctArcs = new HashMap<>();

  SuffixTries(TransducerBuilder builder, CompileBudget budget) {
    this.builder = builder;
    this.budget = budget;
  }

  /** Inside a compound a suffix does not end the lemma, but belongs to it. */
  int build(List<Path> paths, boolean endsLemma) {
    Integer root = roots.get(new Request(paths, endsLemma));
    if (root == null) {
      budget.keep(2 + paths.size() / CompileBudget.REFERENCES_PER_ITEM);
      root = state(paths.stream().sorted(ORDER).toList(), 0, endsLemma);
      roots.put(new Request(shared(paths, distinctPaths), endsLemma), root);
    }
    return root;
  }

  /** Millions of entries stand for a few thousand values, so each value is kept once. */
  private <T> List<T> shared(List<T> values, Map<T, T> distinct) {
    int before = distinct.size();
    List<T> copy = values.stream().map(value -> distinct.computeIfAbsent(value, it -> it)).toList();
    budget.keep(distinct.size() - before);
    return copy;
  }

  private int state(List<Path> paths, int depth, boolean endsLemma) {
    budget.step(10 + paths.size());
    List<Arc> arcs = new ArrayList<>();
    int at = 0;
    while (at < paths.size()) {
      Path path = paths.get(at);
      int from = at++;
      if (path.text.length() > depth) {
        int letter = path.text.codePointAt(depth);
        while (at < paths.size() && paths.get(at).text.codePointAt(depth) == letter) {
          at++;
        }
        int next = depth + Character.charCount(letter);
        arcs.add(new Arc(letter, state(paths.subList(from, at), next, endsLemma)));
      } else if (arcs.isEmpty() || arcs.getLast().target != path.exit) {
        arcs.add(new Arc(Transducer.EPSILON, path.exit));
      }
    }
    if (arcs.size() == 1 && arcs.getFirst().letter == Transducer.EPSILON) {
      return arcs.getFirst().target;
    }
    Integer state = states.get(new Node(depth == 0, endsLemma, arcs));
    return state != null ? state : add(new Node(depth == 0, endsLemma, shared(arcs, distinctArcs)));
  }

  private int add(Node node) {
    budget.keep(2 + node.arcs.size() / CompileBudget.REFERENCES_PER_ITEM);
    int state = builder.newState();
    states.put(node, state);
    for (Arc arc : node.arcs) {
      if (arc.letter == Transducer.EPSILON) {
        builder.arc(state, arc.target, arc.letter, ArcOutput.NONE, 0);
      } else {
        String letter = Character.toString(arc.letter);
        String text = node.isRoot ? "+" + letter : letter;
        ArcOutput output =
            node.endsLemma ? ArcOutput.tag(text) : new ArcOutput(text, letter, false, false);
        builder.arc(state, arc.target, arc.letter, output, node.isRoot ? Affix.WEIGHT : 0);
      }
    }
    budget.count(builder);
    return state;
  }
}
