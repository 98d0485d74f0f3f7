package org.etfsr.correct;

import java.util.List;

/**
 * The tokens that an analyzer stacks on one stretch of a text.
 *
 * @param surface the text as typed
 * @param start its offset in the whole text
 * @param typed the tokens that stand for it, and so may hold its typos
 * @param synonyms the tokens that the analyzer added, which are spelt right
 * @param gap the positions from the word before, at least 1
 * @param unfinished whether it is a prefix
 */
public record TypedWord(
    String surface,
    int start,
    List<String> typed,
    List<String> synonyms,
    int gap,
    boolean unfinished) {
  /**
   * Ends a word that stands for all words that start so. Where a text is written anew, an
   * unfinished word must stay unfinished: "telsec" means "telesc", whichever word that becomes.
   */
  public static final String PREFIX_MARK = "\uFFFF";

  public static boolean isMarked(String word) {
    return word.endsWith(PREFIX_MARK);
  }

  public static String withoutMark(String word) {
    return isMarked(word) ? word.substring(0, word.length() - 1) : word;
  }

  public static List<String> names(List<TypedWord> words) {
    return words.stream().map(TypedWord::name).toList();
  }

  public int end() {
    return start + surface.length();
  }

  public TypedWord withUnfinished(boolean prefix) {
    return new TypedWord(surface, start, typed, synonyms, gap, prefix && !typed.isEmpty());
  }

  /** The token that names the word in explanations and statistics. */
  public String name() {
    return typed.isEmpty() ? synonyms.getFirst() : typed.getFirst();
  }
}
