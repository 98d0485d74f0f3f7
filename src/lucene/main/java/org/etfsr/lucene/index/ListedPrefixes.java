package org.etfsr.lucene.index;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.etfsr.automaton.Utf8;
import org.etfsr.walk.StepBudget;
import org.etfsr.walk.WordHit;
import org.jspecify.annotations.Nullable;

/** The terms that start with any of a sorted list of prefixes. */
final class ListedPrefixes implements MatchingTerms {
  private final TermsEnum terms;
  private final List<WordHit> prefixes;
  private final StepBudget steps;

  /** The prefixes of the current term, closest first. */
  private final Deque<WordHit> enclosing = new ArrayDeque<>();

  private int nextPrefix;
  private int maxEdits = Integer.MAX_VALUE;

  ListedPrefixes(TermsEnum terms, List<WordHit> prefixes, StepBudget steps) {
    this.terms = terms;
    this.prefixes = prefixes;
    this.steps = steps;
  }

  @Override
  public @Nullable BytesRef next() throws IOException {
    while (true) {
      BytesRef term = isInWantedPrefix() ? terms.next() : seekNextPrefix();
      if (term == null) {
        return null;
      }
      steps.take(1);
      while (!enclosing.isEmpty() && !StringHelper.startsWith(term, enclosing.getFirst().word())) {
        enclosing.removeFirst();
      }
      while (nextPrefix < prefixes.size() && prefixes.get(nextPrefix).word().compareTo(term) <= 0) {
        WordHit prefix = prefixes.get(nextPrefix++);
        if (StringHelper.startsWith(term, prefix.word())
            && (enclosing.isEmpty() || prefix.edits() < edits())) {
          enclosing.addFirst(prefix);
        }
      }
      if (isInWantedPrefix() && Utf8.isWellFormed(term)) {
        return term;
      }
    }
  }

  private boolean isInWantedPrefix() {
    return !enclosing.isEmpty() && edits() <= maxEdits;
  }

  private @Nullable BytesRef seekNextPrefix() throws IOException {
    while (nextPrefix < prefixes.size() && prefixes.get(nextPrefix).edits() > maxEdits) {
      nextPrefix++;
    }
    boolean found =
        nextPrefix < prefixes.size()
            && terms.seekCeil(prefixes.get(nextPrefix).word()) != TermsEnum.SeekStatus.END;
    return found ? terms.term() : null;
  }

  @Override
  public int edits() {
    return enclosing.getFirst().edits();
  }

  @Override
  public TermsEnum terms() {
    return terms;
  }

  @Override
  public void tighten(int maxEdits) {
    this.maxEdits = maxEdits;
  }
}
