package org.etfsr.automaton;

import java.io.IOException;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.IntsRef;
import org.apache.lucene.util.fst.FST;
import org.apache.lucene.util.fst.IntsRefFSTEnum;
import org.apache.lucene.util.fst.Util;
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

  /** Compiles the inputs of an FST. The copy is needed because an FST cannot be read backward. */
  public static <T> Lexicon of(FST<T> fst) throws IOException {
    BudgetedAllocator allocator = BudgetedAllocator.unlimited();
    WordBuffer words = new WordBuffer(allocator, 0);
    IntsRefFSTEnum<T> inputs = new IntsRefFSTEnum<>(fst);
    boolean bytes = readsBytes(fst);
    for (var entry = inputs.next(); entry != null; entry = inputs.next()) {
      IntsRef labels = entry.input;
      // UTF-16 labels need no special case, because the string joins their surrogate pairs.
      words.add(
          bytes
              ? Util.toBytesRef(labels, new BytesRefBuilder())
              : new BytesRef(new String(labels.ints, labels.offset, labels.length)));
    }
    return of(words, allocator);
  }

  /**
   * Returns whether the FST's labels are bytes. An FST does not expose its input type, so this has
   * it read a test label, which takes one byte only for that type.
   */
  private static boolean readsBytes(FST<?> fst) throws IOException {
    ByteArrayDataInput label = new ByteArrayDataInput(new byte[] {(byte) 0x80, 1});
    fst.readLabel(label);
    return label.getPosition() == 1;
  }

  private static Lexicon of(WordBuffer words, BudgetedAllocator allocator) {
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
