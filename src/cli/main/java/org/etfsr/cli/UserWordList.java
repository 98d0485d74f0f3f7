package org.etfsr.cli;

import static org.etfsr.io.InputException.quote;

import java.io.IOException;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etfsr.io.JsonDetector;
import org.etfsr.io.LineReader;
import org.etfsr.io.WordListReader;
import org.etfsr.model.ModelBuilder;

/** Reads user words, where {@code word/known} inflects like the known word. */
final class UserWordList {
  private static final Pattern MARKED = Pattern.compile("((?:[^/\\\\]|\\\\/?+)++)/([^/]+)");

  private UserWordList() {}

  static void read(LineReader lines, ModelBuilder builder, Terminal terminal) throws IOException {
    Consumer<String> add =
        entry -> {
          Matcher marked = MARKED.matcher(entry);
          if (!marked.matches()) {
            builder.userWord(unescape(entry));
            return;
          }
          try {
            builder.userWord(unescape(marked.group(1)), unescape(marked.group(2)));
          } catch (IllegalArgumentException e) {
            builder.userWord(unescape(entry));
            terminal.warn(
                "%s: read %s as one word, since %s; write \\/ for a slash in a word"
                    .formatted(lines.name(), quote(entry), e.getMessage()));
          }
        };
    if (JsonDetector.opens(lines)) {
      JsonWordList.read(lines, (entry, count) -> add.accept(entry));
    } else {
      WordListReader.readUserWords(lines, terminal::warn, add);
    }
  }

  private static String unescape(String text) {
    return LineReader.trim(text.replace("\\/", "/"));
  }
}
