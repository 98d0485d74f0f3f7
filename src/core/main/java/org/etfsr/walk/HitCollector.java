package org.etfsr.walk;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.etfsr.automaton.Utf8;
import org.etfsr.automaton.WordSorter;
import org.jspecify.annotations.Nullable;

/** Collects the best words of a walk. A word that is added twice keeps its lower distance. */
final class HitCollector {
  private final int limit;
  private final boolean shortestFirst;
  private final StepBudget steps;
  private List<WordHit> hits = new ArrayList<>();

  private long nextPruning;

  /**
   * This is the worst word that is kept, or null until the limit is reached. A new word must rank
   * above it.
   */
  private @Nullable WordHit bar;

  HitCollector(int limit, boolean shortestFirst, StepBudget steps) {
    this.limit = limit;
    this.shortestFirst = shortestFirst;
    this.steps = steps;
    nextPruning = limit;
  }

  boolean isFull() {
    return bar != null;
  }

  /** Returns the most edits with which a word can still be kept. */
  int maxEdits() {
    return bar == null ? Integer.MAX_VALUE : bar.edits();
  }

  /** Returns whether a word with at least these edits and this length could still be kept. */
  boolean wants(int edits, int length) {
    return bar == null || compareRank(edits, length, bar) <= 0;
  }

  /** Offers {@code codePoints[from..to)}, and returns false if it is not good enough. */
  boolean add(int[] codePoints, int from, int to, int edits) {
    WordHit hit = new WordHit(encode(codePoints, from, to), to - from, edits);
    if (bar != null) {
      int order = compareRank(edits, hit.length(), bar);
      if (order > 0 || (order == 0 && hit.word().compareTo(bar.word()) >= 0)) {
        return false;
      }
    }
    hits.add(hit);
    if (hits.size() >= nextPruning) {
      nextPruning = 2L * limit;
      ranked();
    }
    steps.keepWord(hit.length());
    return true;
  }

  /** Returns each word once, in code point order. */
  List<WordHit> inWordOrder() {
    if (hits.size() < 2) {
      return hits;
    }
    WordSorter sorter =
        new WordSorter(new long[hits.size()]) {
          @Override
          protected BytesRef word(int number) {
            return hits.get(number).word();
          }
        };
    sorter.sort();
    List<WordHit> distinct = new ArrayList<>(hits.size());
    for (int rank = 0; rank < hits.size(); rank++) {
      WordHit hit = hits.get(sorter.numberAt(rank));
      WordHit last = rank == 0 ? null : distinct.getLast();
      if (last == null || hit.length() != last.length() || !hit.word().bytesEquals(last.word())) {
        distinct.add(hit);
      } else if (hit.edits() < last.edits()) {
        distinct.set(distinct.size() - 1, hit);
      }
    }
    hits = distinct;
    return hits;
  }

  /** Returns the best words, best first. */
  List<WordHit> ranked() {
    inWordOrder().sort((a, b) -> compareRank(a.edits(), a.length(), b));
    if (hits.size() >= limit) {
      hits.subList(limit, hits.size()).clear();
      bar = hits.getLast();
    }
    return hits;
  }

  private int compareRank(int edits, int length, WordHit other) {
    return edits != other.edits() || !shortestFirst
        ? edits - other.edits()
        : length - other.length();
  }

  private static BytesRef encode(int[] codePoints, int from, int to) {
    int length = 0;
    for (int i = from; i < to; i++) {
      length += Utf8.length(codePoints[i]);
    }
    byte[] bytes = new byte[length];
    for (int i = from, at = 0; i < to; i++) {
      at = Utf8.encode(codePoints[i], bytes, at);
    }
    return new BytesRef(bytes);
  }
}
