package org.etfsr.edit;

import java.util.List;
import org.etfsr.Internal;

/**
 * One kind of error: {@code typed} stands where {@code meant} should, as in ph → f.
 *
 * @param before the left context in the typed word; each string lists the code points that are
 *     allowed at one position
 * @param after the right context, in the same form
 * @param free whether the rule only lowers the rank, and spends no edit
 * @param cost −ln P(typed | meant)
 * @param name empty if it has none
 */
@Internal
public record Rule(
    String typed,
    String meant,
    List<String> before,
    List<String> after,
    boolean free,
    float cost,
    String name) {
  /** Each side of a rule, and each side of its context, has at most this many code points. */
  public static final int MAX_LENGTH = 8;

  /**
   * Stands for the start or the end of the word in a context. Unicode reserves this code point for
   * internal use.
   */
  public static final String EDGE = "\uFFFF";

  int contextLength() {
    return before.size() + after.size();
  }

  /** Returns the length of a side in code points. */
  static int length(String side) {
    return side.codePointCount(0, side.length());
  }
}
