package org.etfsr.lucene.query;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.Automata;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.apache.lucene.util.automaton.Operations;
import org.etfsr.lucene.Compat;
import org.etfsr.walk.SearchInput;

/** Automata for a {@code QueryVisitor}, such as a highlighter's. No search builds one. */
public final class RunAutomata {
  /** The states of an edit automaton grow with the input, and about eightfold with each edit. */
  private static final int MAX_ESTIMATED_STATES = 1 << 13;

  private RunAutomata() {}

  public static ByteRunAutomaton ofTerms(Stream<BytesRef> terms) {
    return ofTerms(terms, List.of());
  }

  /** Also accepts whatever starts with one of the prefixes. */
  static ByteRunAutomaton ofTerms(Stream<BytesRef> terms, Collection<BytesRef> prefixes) {
    List<Automaton> parts = new ArrayList<>();
    SortedSet<BytesRef> ordinary = new TreeSet<>();
    terms.forEach(
        term -> {
          if (term.length <= Automata.MAX_STRING_UNION_TERM_LENGTH) {
            ordinary.add(term);
          } else {
            parts.add(Automata.makeBinary(term));
          }
        });
    parts.add(Automata.makeBinaryStringUnion(ordinary));
    prefixes.forEach(prefix -> parts.add(PrefixQuery.toAutomaton(prefix)));
    Automaton union = parts.size() == 1 ? parts.getFirst() : Operations.union(parts);
    return Compat.runBinary(Operations.determinize(union, Integer.MAX_VALUE));
  }

  public static boolean isAffordable(SearchInput needle) {
    return !needle.hasRules()
        && (needle.length() + 1L) << 3 * needle.maxEdits() <= MAX_ESTIMATED_STATES;
  }

  /** Accepts every string within the needle's budget. */
  public static ByteRunAutomaton of(SearchInput needle) {
    int levels = needle.maxEdits() + 1;
    Automaton.Builder builder = new Automaton.Builder();
    for (int state = 0; state < (needle.length() + 1) * levels; state++) {
      builder.createState();
    }
    for (int consumed = 0; consumed <= needle.length(); consumed++) {
      for (int errors = 0; errors < levels; errors++) {
        addArcs(builder, needle, consumed, errors);
      }
    }
    return new ByteRunAutomaton(Operations.determinize(builder.finish(), Integer.MAX_VALUE));
  }

  private static void addArcs(
      Automaton.Builder builder, SearchInput needle, int consumed, int errors) {
    int length = needle.length();
    int levels = needle.maxEdits() + 1;
    int state = consumed * levels + errors;
    boolean editable = consumed >= Math.min(needle.options().prefixLength(), length);
    int spare = editable ? needle.maxEdits() - errors : 0;
    if (length - consumed <= spare) {
      builder.setAccept(state, true);
      if (needle.options().prefix()) {
        builder.addTransition(state, length * levels + levels - 1, 0, Character.MAX_CODE_POINT);
        return;
      }
    }
    if (spare > 0) {
      builder.addTransition(state, state + 1, 0, Character.MAX_CODE_POINT);
      if (consumed < length) {
        builder.addTransition(state, state + levels + 1, 0, Character.MAX_CODE_POINT);
      }
    }
    for (int deleted = 0; deleted <= spare && consumed + deleted < length; deleted++) {
      int at = consumed + deleted;
      int from = state + deleted * (levels + 1);
      builder.addTransition(state, from + levels, needle.codePointAt(at));
      if (needle.options().transpositions() && deleted < spare && at + 1 < length) {
        int halfSwapped = builder.createState();
        builder.addTransition(state, halfSwapped, needle.codePointAt(at + 1));
        builder.addTransition(halfSwapped, from + 2 * levels + 1, needle.codePointAt(at));
      }
    }
  }
}
