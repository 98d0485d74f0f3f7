package org.etfsr.automaton;

import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.BytesRef;
import org.etfsr.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A set of words, compiled into one automaton that reads them forward and one that reads them
 * backward. For "cat" and "cot", the first accepts those two words, and the second accepts "tac"
 * and "toc". Having both lets a search start from whichever end of a word has fewer errors (Mihov
 * and Schulz, 2004).
 *
 * <p>Words are sequences of code points, and both graphs number those with the same {@link
 * Alphabet}. The set is infinite if it comes from a cyclic morphology. A lexicon is immutable and
 * thread-safe. {@link CountedLexicon} adds a count to each word, and {@link LexiconFormat} stores a
 * finite one.
 *
 * @param forward accepts the words as they are written
 * @param backward accepts the reversed words. It is null only for a cyclic language whose reversal
 *     is too large to build; a search then goes forward only
 */
@Internal
public record Lexicon(WordGraph forward, @Nullable WordGraph backward) implements Accountable {
  private static final int OBJECT_BYTES = 128;

  /**
   * Compiles words, which may come in any order and more than once. Only the heap limits the build.
   */
  public static Lexicon of(Iterable<String> words) {
    BudgetedAllocator allocator = BudgetedAllocator.unlimited();
    WordBuffer buffer = new WordBuffer(allocator, 0);
    words.forEach(word -> buffer.add(new BytesRef(word)));
    return of(buffer, allocator);
  }

  static Lexicon of(WordBuffer words, BudgetedAllocator allocator) {
    WordGraph forward = WordGraphBuilder.build(words, words.alphabet(), allocator, () -> {});
    return withBackward(forward, words, allocator, () -> {});
  }

  /**
   * Completes a lexicon by building the backward graph. This reverses the words in the buffer, so
   * the caller must not use them afterwards.
   */
  static Lexicon withBackward(
      WordGraph forward, WordBuffer words, BudgetedAllocator allocator, Runnable cancellation) {
    words.reverseWords();
    return new Lexicon(
        forward, WordGraphBuilder.build(words, forward.alphabet(), allocator, cancellation));
  }

  @Override
  public long ramBytesUsed() {
    return OBJECT_BYTES
        + forward.alphabet().ramBytesUsed()
        + forward.ramBytesUsed()
        + (backward == null ? 0 : backward.ramBytesUsed());
  }
}
