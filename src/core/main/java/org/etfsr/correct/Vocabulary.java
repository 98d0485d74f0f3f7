package org.etfsr.correct;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The words that a text may be read as: a dictionary's, a field's terms, or what people write. */
@FunctionalInterface
public interface Vocabulary {
  /** The word that a text stands for without an error, if the source has it. */
  @Nullable Candidate exact(String text);

  /** The words within these edits, priced. See {@link TypoPolicy#needle}. */
  default List<Candidate> near(String text, int edits, boolean prefix, boolean allRules) {
    return List.of();
  }

  /**
   * As {@link #near}, for a whole word. Pricing takes long, so the words that fail the test may be
   * left out, or priced roughly.
   */
  default List<Candidate> rivals(String text, int edits, Predicate<Candidate> mayWin) {
    return near(text, edits, false, false);
  }

  /** The most frequent words that start within these edits of a text, however close they are. */
  default List<Candidate> frequent(String text, int edits) {
    return List.of();
  }

  /** The stems that an unfinished word has already passed, where no whole words are known. */
  default List<Candidate> stemsWithin(String text) {
    return List.of();
  }

  /** The words that an unfinished one may become, without a typo. */
  default List<Candidate> completions(String text) {
    return Stream.concat(near(text, 0, true, false).stream(), stemsWithin(text).stream()).toList();
  }

  /** Whether some word starts so. */
  default boolean mayComplete(String text) {
    return !near(text, 0, true, false).isEmpty();
  }

  /** The texts in which a word's typos are measured. */
  default List<String> spellings(TypedWord word) {
    return word.typed();
  }
}
