package org.etfsr.walk;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.etfsr.Internal;
import org.etfsr.automaton.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * Finds the terms of a Lucene {@link TermsEnum} that are within the edit budget of an input,
 * without a compiled automaton. A term reuses the columns of the prefix that it shares with the one
 * before. When a prefix is cut off, the walk seeks to the next string that can still match.
 */
@Internal
public final class TermsWalk {

  private final TermsEnum terms;
  private final DistanceColumns columns;
  private final StepBudget steps;

  /** Holds the current path in UTF-8. Each of its prefixes has a column. */
  private final BytesRef path = new BytesRef(new byte[16 * Utf8.MAX_BYTES]);

  /** Holds, for each depth, the byte offset at which that code point starts in the path. */
  private int[] offsets = new int[16];

  private int depth;
  private boolean started;

  public TermsWalk(TermsEnum terms, SearchInput needle, int budget, StepBudget steps) {
    this.terms = terms;
    this.steps = steps;
    columns = needle.columns(budget);
  }

  /** Lowers the edit budget for the terms to come. */
  public void tighten(int maxEdits) {
    columns.tighten(maxEdits);
  }

  /** Returns the distance of the term that {@link #next} returned. */
  public int edits() {
    return columns.edits(depth);
  }

  /** Moves the terms to the next match and returns it, or null at the end. */
  public @Nullable BytesRef next() throws IOException {
    BytesRef term = started ? terms.next() : seekFirst();
    started = true;
    while (term != null) {
      int obstacle = follow(term);
      if (obstacle >= 0) {
        term = skipFrom(obstacle + 1);
      } else if (offsets[depth] == term.length && edits() <= columns.maxEdits()) {
        return term;
      } else {
        term = terms.next();
      }
    }
    return null;
  }

  private @Nullable BytesRef seekFirst() throws IOException {
    extendIfForced();
    return seekPath();
  }

  /**
   * Extends the path along the term, and returns the code point at which it is cut off. Returns a
   * negative number at the term's end, and at bytes that are not UTF-8.
   */
  private int follow(BytesRef term) {
    int end = term.offset + term.length;
    int shared = 0;
    // Terms are so short that this loop is faster than Arrays.mismatch.
    int comparable = Math.min(offsets[depth], term.length);
    while (shared < comparable && path.bytes[shared] == term.bytes[term.offset + shared]) {
      shared++;
    }
    while (offsets[depth] > shared) {
      depth--;
    }
    steps.take(1);
    while (offsets[depth] < term.length) {
      int label = Utf8.decode(term.bytes, term.offset + offsets[depth], end);
      if (label == Utf8.MALFORMED || !extend(label)) {
        return label;
      }
    }
    return -1;
  }

  private boolean extend(int label) {
    steps.take(1);
    if (!columns.advance(depth, label)) {
      return false;
    }
    if (depth + 1 == offsets.length) {
      offsets = ArrayUtil.grow(offsets);
      path.bytes = Arrays.copyOf(path.bytes, offsets.length * Utf8.MAX_BYTES);
    }
    offsets[depth + 1] = Utf8.encode(label, path.bytes, offsets[depth]);
    depth++;
    return true;
  }

  /**
   * Seeks to the smallest string that can still match, given that the path's next label is at least
   * {@code firstLabel}.
   */
  private @Nullable BytesRef skipFrom(int firstLabel) throws IOException {
    int from = firstLabel;
    while (true) {
      int label = columns.isOpen(depth) ? from : columns.nextMatchingLabel(depth, from);
      if (label > Character.MAX_CODE_POINT) {
        if (depth == 0) {
          return null;
        }
        depth--;
        from = labelAt(depth) + 1;
      } else if (Utf8.isEncodable(label) && extend(label)) {
        extendIfForced();
        return seekPath();
      } else {
        from = Utf8.isEncodable(label) ? label + 1 : Character.MAX_SURROGATE + 1;
      }
    }
  }

  /**
   * If no edit is left, appends the smallest label that can match, so that the seek skips more
   * terms. Appending more than one costs more than it saves.
   */
  private void extendIfForced() {
    if (!columns.isOpen(depth) && edits() > columns.maxEdits()) {
      int label = columns.nextMatchingLabel(depth, 0);
      if (Utf8.isEncodable(label)) {
        extend(label);
      }
    }
  }

  private int labelAt(int index) {
    return Utf8.decode(path.bytes, offsets[index], offsets[index + 1]);
  }

  private @Nullable BytesRef seekPath() throws IOException {
    path.length = offsets[depth];
    return terms.seekCeil(path) == TermsEnum.SeekStatus.END ? null : terms.term();
  }
}
