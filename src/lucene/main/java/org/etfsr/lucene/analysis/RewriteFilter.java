package org.etfsr.lucene.analysis;

import java.io.IOException;
import java.util.function.Supplier;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.KeywordAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.etfsr.Internal;
import org.jspecify.annotations.Nullable;

/** Puts a word's corrections or lemmas at its position, with its offsets and other attributes. */
@Internal
public final class RewriteFilter extends TokenFilter {
  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final PositionIncrementAttribute increment =
      addAttribute(PositionIncrementAttribute.class);
  private final @Nullable KeywordAttribute keyword;
  private final Supplier<@Nullable RecentRewrites> source;

  private @Nullable RecentRewrites rewrites;
  private @Nullable State original;

  /** The current word's entry in {@link RecentRewrites}, and where its next term starts. */
  private char[] entry = {};

  private int nextTerm;

  /**
   * A filter whose model may load late, or change between texts.
   *
   * @param source asked at the first token of each text; null lets tokens pass
   */
  public RewriteFilter(
      TokenStream input, FilterOptions options, Supplier<@Nullable RecentRewrites> source) {
    super(input);
    this.source = source;
    // EtfsrMatch takes this attribute as the sign of a stemmed field, so only a filter that drops
    // the surface forms brings it in.
    boolean stems = options.kind() == FilterOptions.Kind.LEMMA && !options.keepOriginal();
    keyword =
        stems || hasAttribute(KeywordAttribute.class) ? addAttribute(KeywordAttribute.class) : null;
  }

  @Override
  public boolean incrementToken() throws IOException {
    if (nextTerm < entry.length) {
      restoreState(original);
      increment.setPositionIncrement(0);
      takeTerm();
      return true;
    }
    if (!input.incrementToken()) {
      return false;
    }
    if (rewrites == null) {
      rewrites = source.get();
    }
    if (rewrites != null && (keyword == null || !keyword.isKeyword())) {
      begin(rewrites.of(term.buffer(), term.length()));
    }
    return true;
  }

  private void begin(char[] found) {
    entry = found;
    nextTerm = 1 + found[0];
    if (nextTerm < entry.length) {
      takeTerm();
      original = nextTerm < entry.length ? captureState() : null;
    }
  }

  private void takeTerm() {
    term.copyBuffer(entry, nextTerm + 1, entry[nextTerm]);
    nextTerm += 1 + entry[nextTerm];
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    nextTerm = entry.length;
    original = null;
    rewrites = null;
  }

  /** An idle stream must not hold on to a model that has been replaced. */
  @Override
  public void close() throws IOException {
    rewrites = null;
    super.close();
  }
}
