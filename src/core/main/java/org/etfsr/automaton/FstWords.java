package org.etfsr.automaton;

import java.io.IOException;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.IntsRef;
import org.apache.lucene.util.fst.FST;
import org.apache.lucene.util.fst.IntsRefFSTEnum;
import org.apache.lucene.util.fst.Util;
import org.etfsr.Internal;

/**
 * Compiles the inputs of a Lucene {@link FST} into a {@link Lexicon}. The copy is needed because an
 * FST cannot be read backward.
 */
@Internal
public final class FstWords {
  private FstWords() {}

  public static <T> Lexicon compile(FST<T> fst) throws IOException {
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
    return Lexicon.of(words, allocator);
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
}
