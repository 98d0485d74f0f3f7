package org.etfsr.lucene.index;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etfsr.correct.TypedWord;
import org.etfsr.lucene.index.AnalyzerTokens.Token;

/**
 * Cuts a typed text into the words that people see in it. It stays with the spaces where it can,
 * since an analyzer's tokens may be stems, shingles or synonyms. Stop words are left out.
 */
public final class WordSplitter {
  /**
   * Stands for each character that is no part of the text, such as an operator. No word spans it.
   */
  public static final char BARRIER = '\u0000';

  private static final int MAX_WORDS = 1024;
  private static final Pattern CHUNK = Pattern.compile("[^\\s\\p{Z}" + BARRIER + "]+");
  private static final Pattern VALUE =
      Pattern.compile("[^\\s" + BARRIER + "](?:[^" + BARRIER + "]*[^\\s" + BARRIER + "])?");
  private static final Pattern LETTERS = Pattern.compile("[\\p{L}\\p{M}\\p{N}]+");

  /** The first code point of the scripts that need a tokenizer to find their words. */
  private static final char THAI = '\u0E00';

  private final String text;
  private final List<WrittenField> fields;
  private final List<TypedWord> words = new ArrayList<>();
  private int gap = 1;

  private WordSplitter(String text, List<WrittenField> fields) {
    this.text = text;
    this.fields = fields;
  }

  /** The first field whose tokens are words says where marks part them. */
  static List<TypedWord> split(String text, List<WrittenField> fields) {
    WordSplitter splitter = new WordSplitter(text, fields);
    boolean values = fields.stream().allMatch(it -> it.traits.keyword());
    WrittenField main =
        fields.stream().filter(it -> it.traits.cutsAtWords()).findFirst().orElse(null);
    Matcher chunk = (values ? VALUE : CHUNK).matcher(text);
    while (chunk.find()) {
      if (values
          || chunk.group().chars().allMatch(it -> it < THAI && Character.isLetterOrDigit(it))) {
        splitter.add(chunk.start(), chunk.end());
      } else if (main == null) {
        splitter.addLetters(chunk.start(), chunk.end());
      } else {
        splitter.addParts(chunk.start(), chunk.end(), main);
      }
    }
    return splitter.words;
  }

  /** Takes the finest tokens of a stretch, and between them the words that the field drops. */
  private void addParts(int start, int end, WrittenField field) {
    List<Token> tokens = field.tokens(text.substring(start, end));
    tokens.sort(Comparator.comparingInt(Token::start).thenComparingInt(Token::end));
    int done = start;
    for (Token token : tokens) {
      if (start + token.start() >= done && token.end() > token.start()) {
        addLetters(done, start + token.start());
        done = start + token.end();
        add(start + token.start(), done);
      }
    }
    addLetters(done, end);
  }

  private void addLetters(int start, int end) {
    Matcher letters = LETTERS.matcher(text).region(start, end);
    while (letters.find()) {
      add(letters.start(), letters.end());
    }
  }

  private void add(int start, int end) {
    String surface = text.substring(start, end);
    if (fields.stream().anyMatch(it -> it.drops(surface))) {
      gap++;
      return;
    }
    if (words.size() == MAX_WORDS) {
      throw new IllegalArgumentException("[query] has more than " + MAX_WORDS + " words");
    }
    words.add(new TypedWord(surface, start, List.of(surface), List.of(), gap, false));
    gap = 1;
  }
}
