package org.etfsr.reading;

import java.util.List;

/** A text that is being read, with what it is read against. */
record Search(
    String text,
    List<TypedWord> words,
    TypoPolicy policy,
    TermSource source,
    IndexCounts counts,
    TypingState typing) {

  TypedWord word(int at) {
    return words.get(at);
  }

  boolean isCrowded(TypedWord word) {
    return typing.crowded().contains(word);
  }

  /** Whether a word's own completions lead nowhere, or there are none. */
  boolean isStuckAt(TypedWord word) {
    return typing.blank()
        || (word.unfinished()
            && !isCrowded(word)
            && source.spellings(word).stream().noneMatch(source::mayComplete));
  }
}
