package org.etfsr.io;

import java.io.IOException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Detects JSON, so that the readers of lists and tables do not take its punctuation for words. */
public final class JsonDetector {
  private static final int LINES = 20;
  private static final Pattern START =
      Pattern.compile("\\s*+(\\[\\s*+)?(\\{\\s*+[\"}]|\\[\\s*+\"[^\"]*+\"\\s*+[,\\]])");

  private JsonDetector() {}

  /**
   * Returns whether the unread text starts with an object, or with an array of objects or strings.
   */
  public static boolean opens(LineReader lines) throws IOException {
    // JSON below a comment or a code fence is invalid, but must still not be read as a list.
    String start =
        lines.lookAhead(LINES).stream()
            .filter(line -> !line.startsWith("//") && !line.startsWith("```"))
            .collect(Collectors.joining("\n"));
    return START.matcher(start).lookingAt();
  }
}
