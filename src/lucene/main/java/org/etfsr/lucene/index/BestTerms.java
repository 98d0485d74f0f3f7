package org.etfsr.lucene.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.etfsr.edit.ErrorModel;
import org.etfsr.walk.SearchInput;
import org.etfsr.walk.StepBudget;
import org.etfsr.walk.WalkOptions;
import org.jspecify.annotations.Nullable;

/**
 * Merges the segments' matches in term order and keeps the best. A term's frequency is complete
 * before it is judged, so the choice does not depend on how the index is segmented.
 */
final class BestTerms {
  private static final class Cursor {
    /** Null for terms that came without their reader. */
    final @Nullable LeafReaderContext leaf;

    final MatchingTerms matches;
    BytesRef term = new BytesRef();

    Cursor(@Nullable LeafReaderContext leaf, MatchingTerms matches) {
      this.leaf = leaf;
      this.matches = matches;
    }
  }

  private final SearchInput needle;
  private final WalkOptions options;
  private final StepBudget steps;
  private final boolean liveOnly;

  private final BytesRef typed;

  private final PriorityQueue<Cursor> cursors =
      new PriorityQueue<>((a, b) -> a.term.compareTo(b.term));

  /** In term order. */
  private final List<Expansion> best = new ArrayList<>();

  /** Once there are enough terms: a later one must rank above this to be kept. */
  private @Nullable Expansion bar;

  BestTerms(SearchInput needle, StepBudget steps, boolean restricted) {
    options = needle.options();
    // Relaxing must not stop at a term that no search can find.
    liveOnly = restricted || options.relax();
    this.needle = needle;
    typed = new BytesRef(needle.text());
    this.steps = steps;
  }

  /** The same choice among the terms of several shards, which come and go in term order. */
  static List<Expansion> among(List<Expansion> all, SearchInput needle) {
    BytesRef typed = new BytesRef(needle.text());
    int closest = all.stream().mapToInt(Expansion::edits).min().orElse(0);
    return all.stream()
        .filter(it -> !needle.options().relax() || it.edits() == closest)
        .map(it -> it.as("", it.edits(), tier(needle, typed, it.term(), it.edits()), 1))
        .sorted(Expansion.BEST_FIRST)
        .limit(needle.options().limit())
        .sorted(Comparator.comparing(Expansion::term))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  void add(@Nullable LeafReaderContext leaf, MatchingTerms matches) throws IOException {
    advance(new Cursor(leaf, matches));
  }

  List<Expansion> select() throws IOException {
    List<Cursor> holders = new ArrayList<>();
    while (!cursors.isEmpty()) {
      holders.add(cursors.remove());
      while (!cursors.isEmpty() && cursors.element().term.bytesEquals(holders.getFirst().term)) {
        holders.add(cursors.remove());
      }
      consider(holders);
      while (!holders.isEmpty()) {
        advance(holders.removeLast());
      }
    }
    if (best.size() > options.limit()) {
      prune();
    }
    return best;
  }

  private void advance(Cursor cursor) throws IOException {
    if (bar != null) {
      cursor.matches.tighten(bar.edits());
    }
    BytesRef term = cursor.matches.next();
    if (term != null) {
      cursor.term = term;
      cursors.add(cursor);
    }
  }

  /** Drops all but the best. The sort is stable, so ties go to the first in term order. */
  private void prune() {
    List<Expansion> ranked = new ArrayList<>(best);
    ranked.sort(Expansion.BEST_FIRST);
    Expansion last = ranked.get(options.limit() - 1);
    best.removeIf(
        term -> {
          int order = Expansion.BEST_FIRST.compare(term, last);
          return order > 0 || (order == 0 && term.term().compareTo(last.term()) > 0);
        });
    bar = last;
  }

  private void consider(List<Cursor> holders) throws IOException {
    int edits = holders.getFirst().matches.edits();
    int docFreq = 0;
    long leaves = 0;
    for (int i = 0; i < holders.size(); i++) {
      Cursor holder = holders.get(i);
      leaves |= holder.leaf == null ? 0 : 1L << holder.leaf.ord;
      docFreq += holder.matches.docFreq();
    }
    int tier = tier(needle, typed, holders.getFirst().term, edits);
    if (bar != null && bar.compareRank(tier, docFreq) <= 0) {
      return;
    }
    if (liveOnly && !hasLiveDocument(holders)) {
      return;
    }

    BytesRef term = BytesRef.deepCopyOf(holders.getFirst().term);
    best.add(new Expansion(term, edits, tier, docFreq, leaves, 1, ""));
    if (bar == null) {
      steps.keepWord(term.length);
    }
    if (best.size() == (bar == null ? 1L : 2L) * options.limit()) {
      prune();
    }
  }

  private static int tier(SearchInput needle, BytesRef typed, BytesRef term, int edits) {
    boolean asTyped =
        needle.options().prefix() ? StringHelper.startsWith(term, typed) : term.bytesEquals(typed);
    return asTyped || needle.options().errorModel().equals(ErrorModel.PLAIN) ? edits : edits + 1;
  }

  private boolean hasLiveDocument(List<Cursor> holders) throws IOException {
    for (Cursor holder : holders) {
      if (!TermVisibility.hasDeletions(holder.leaf)
          || TermVisibility.hasLiveDocument(holder.leaf, holder.matches.terms(), steps::poll)) {
        return true;
      }
    }
    return false;
  }
}
