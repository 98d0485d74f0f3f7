package org.etfsr.lucene.index;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.apache.lucene.analysis.tokenattributes.TermToBytesRefAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.etfsr.Internal;
import org.etfsr.automaton.Utf8;
import org.jspecify.annotations.Nullable;

/** Runs an analyzer. */
@Internal
public final class AnalyzerTokens {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}]+");
  private static final Set<String> SHINGLE_TYPES = Set.of("shingle", "<DOUBLE>");

  private static final Pattern PROBE_SHINGLE = Pattern.compile("zq(.+?)zq.*");

  /** An arc of the token graph, with its offsets in the text. */
  public record Token(String term, int from, int to, int start, int end, String type) {
    public boolean isSynonym() {
      return type.equals("SYNONYM");
    }

    /** Whether it is a shingle that stands beside its words. */
    public boolean isShingle() {
      return to - from > 1 && SHINGLE_TYPES.contains(type);
    }

    public int length() {
      return term.codePointCount(0, term.length());
    }
  }

  private AnalyzerTokens() {}

  /** Stops as soon as there is one token more than the limit, which the caller then refuses. */
  public static List<Token> of(Analyzer analyzer, String field, String text, int limit) {
    List<Token> tokens = new ArrayList<>();
    try (TokenStream stream = analyzer.tokenStream(field, text)) {
      TermToBytesRefAttribute term = stream.getAttribute(TermToBytesRefAttribute.class);
      PositionIncrementAttribute increment = stream.addAttribute(PositionIncrementAttribute.class);
      PositionLengthAttribute length = stream.addAttribute(PositionLengthAttribute.class);
      OffsetAttribute offsets = stream.addAttribute(OffsetAttribute.class);
      TypeAttribute type = stream.addAttribute(TypeAttribute.class);
      stream.reset();
      for (int position = -1; stream.incrementToken(); ) {
        if (!Utf8.isWellFormed(term.getBytesRef())) {
          throw new IllegalArgumentException("the terms of the field [" + field + "] are not text");
        }
        position += increment.getPositionIncrement();
        tokens.add(
            new Token(
                term.getBytesRef().utf8ToString(),
                position,
                position + length.getPositionLength(),
                Math.min(offsets.startOffset(), text.length()),
                Math.min(offsets.endOffset(), text.length()),
                type.type()));
        if (tokens.size() > limit) {
          return tokens;
        }
      }
      stream.end();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return tokens;
  }

  /**
   * The word that a text ends in, if the analyzer dropped it after these tokens. A stop word may be
   * only the start of a word: "the" of "theory".
   */
  public static @Nullable Token droppedEnd(
      Analyzer analyzer, String field, String text, List<Token> tokens) {
    int position = tokens.stream().mapToInt(Token::to).max().orElse(0);
    Matcher dropped =
        WORD.matcher(text)
            .region(tokens.stream().mapToInt(Token::end).max().orElse(0), text.length());
    for (; dropped.find(); position++) {
      if (dropped.end() == text.length()) {
        return new Token(
            analyzer.normalize(field, dropped.group()).utf8ToString(),
            position,
            position + 1,
            dropped.start(),
            dropped.end(),
            "");
      }
    }
    return null;
  }

  /** The terms that stand for the whole of one word: itself or its stem, and its synonyms. */
  public static List<Token> ofWord(Analyzer analyzer, String field, String word) {
    List<Token> tokens =
        of(analyzer, field, word, Integer.MAX_VALUE).stream()
            .filter(it -> !it.isShingle())
            .toList();
    int first = tokens.stream().mapToInt(Token::from).min().orElse(0);
    int last = tokens.stream().mapToInt(Token::to).max().orElse(0);
    return tokens.stream().filter(token -> token.from == first && token.to == last).toList();
  }

  /** One token a position: what was typed, without the synonyms and shingles stacked on it. */
  public static List<Token> unstacked(List<Token> tokens) {
    List<Token> kept = new ArrayList<>();
    for (Token token : tokens) {
      if ((kept.isEmpty() || token.from >= kept.getLast().to)
          && !token.isShingle()
          && !(token.isSynonym()
              && tokens.stream()
                  .anyMatch(
                      it -> !it.isSynonym() && it.start < token.end && token.start < it.end))) {
        kept.add(token);
      }
    }
    return kept;
  }

  /** False for a keyword field, say, where words cannot be run together or split. */
  public static boolean cutsAtSpaces(Analyzer analyzer, String field) {
    return unstacked(of(analyzer, field, "zebrafish quokkas", Integer.MAX_VALUE)).size() == 2;
  }

  /** What stands between the words of the analyzer's shingles; empty if it makes none. */
  public static String shingleSeparator(Analyzer analyzer, String field) {
    return of(analyzer, field, "zq zq zq zq", Integer.MAX_VALUE).stream()
        .filter(it -> it.type.equals("shingle"))
        .map(it -> PROBE_SHINGLE.matcher(it.term))
        .filter(Matcher::matches)
        .map(it -> it.group(1))
        .findFirst()
        .orElse("");
  }

  /**
   * Whether an analyzer gives whole words, in lower case and without the marks around them, so that
   * its field can supply surface forms.
   */
  public static boolean keepsWordsWhole(Analyzer analyzer, String field) {
    List<String> probe = List.of("zebrafish", "quokkas");
    return !stems(analyzer, field)
        && of(analyzer, field, "Zebrafish, quokkas.", probe.size()).stream()
            .map(Token::term)
            .toList()
            .equals(probe);
  }

  public static boolean stems(Analyzer analyzer, String field) {
    return AnalyzerTraits.of(analyzer, field).stems();
  }
}
