package org.etfsr.lucene.index;

import org.etfsr.walk.SearchInput;
import org.etfsr.walk.WalkOptions;

/**
 * All that a walk's result depends on, beside the segment.
 *
 * @param rules the error model's {@linkplain Memo#idOf number}, or 0 if none of its rules apply
 * @param limit how many of the most frequent words are kept, or 0 for the walk's own hits
 */
record WalkKey<V>(
    String text,
    int edits,
    boolean prefix,
    int prefixLength,
    boolean transpositions,
    long rules,
    boolean paidSequences,
    int limit)
    implements Memo.Key<Memo.Worked<V>> {

  /** For a needle that {@linkplain SearchInput#isSpeltOut is spelt out}. */
  static <V> WalkKey<V> of(SearchInput needle, int edits, int limit) {
    WalkOptions options = needle.options();
    return new WalkKey<>(
        needle.text(),
        edits,
        options.prefix(),
        options.prefixLength(),
        options.transpositions(),
        needle.hasRules() ? Memo.idOf(options.errorModel()) : 0,
        needle.hasRules() && needle.takesPaidSequences(),
        limit);
  }

  @Override
  public int length() {
    return text.length();
  }
}
