package org.etfsr.spell;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etfsr.io.LineReader;

/**
 * A piece of running text, with its accents composed, and its offsets as written in UTF-16 units.
 */
record TextToken(String text, int start, int end, Kind kind) {
  enum Kind {
    WORD,
    /** A number, address, path or identifier, which is never corrected. */
    CODE,
    /** Punctuation that ends a sentence. */
    STOP,
    /** Other punctuation. */
    MARK
  }

  private static final Pattern CHUNK = Pattern.compile("[^\\s\\p{Z}]++");
  private static final Pattern CODE =
      Pattern.compile(
          "[\\p{N}@_/\\\\=<>#$%&|~]|\\p{L}(?:\\.|::?)\\p{L}|\\p{L}\\(\\)|^--?\\p{L}"
              + "|[{}^+]|^\\.\\p{L}");

  /** Markdown's code, which may hold spaces. A lone backtick is more often an apostrophe. */
  private static final Pattern QUOTED_CODE =
      Pattern.compile("(?<![`\\p{L}])`[^`\\n]{1,200}+`(?!\\p{L}{2})");

  private static final Pattern PIECE =
      Pattern.compile("(\\p{L}(?:[\\p{L}\\p{M}\\p{Cf}]|['’](?=\\p{L}))*+)|\\P{L}++");
  private static final Pattern STOP_MARK = Pattern.compile("[.!?…؟。]");

  /** Hashes for n-grams. Within a kind other than words, all tokens are alike. */
  static final long STOP_KEY = Ngrams.key(".");

  private static final long CODE_KEY = Ngrams.key("0");
  private static final long MARK_KEY = Ngrams.key(",");

  static List<TextToken> split(String text) {
    List<TextToken> tokens = new ArrayList<>();
    Matcher chunk = CHUNK.matcher(text);
    Matcher code = CODE.matcher(text);
    Matcher piece = PIECE.matcher(text);
    Matcher quoted = QUOTED_CODE.matcher(text);
    boolean anyQuoted = quoted.find();
    while (chunk.find()) {
      while (anyQuoted && quoted.end() <= chunk.start()) {
        anyQuoted = quoted.find();
      }
      if ((anyQuoted && quoted.start() < chunk.end())
          || code.region(chunk.start(), chunk.end()).find()) {
        tokens.add(new TextToken(chunk.group(), chunk.start(), chunk.end(), Kind.CODE));
        continue;
      }
      piece.region(chunk.start(), chunk.end());
      while (piece.find()) {
        Kind kind =
            piece.start(1) >= 0
                ? Kind.WORD
                : STOP_MARK.matcher(piece.group()).find() ? Kind.STOP : Kind.MARK;
        tokens.add(
            new TextToken(LineReader.normalize(piece.group()), piece.start(), piece.end(), kind));
      }
    }
    return tokens;
  }

  long key(Locale locale) {
    return switch (kind) {
      case WORD -> Ngrams.key(text.toLowerCase(locale));
      case CODE -> CODE_KEY;
      case STOP -> STOP_KEY;
      case MARK -> MARK_KEY;
    };
  }
}
