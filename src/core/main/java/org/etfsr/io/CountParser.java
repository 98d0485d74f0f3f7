package org.etfsr.io;

import java.math.BigDecimal;
import java.util.OptionalLong;
import java.util.regex.Pattern;

/** Reads whole numbers as people and spreadsheets write them: 1234, 1,234, 1234.0, 1.234E+3. */
final class CountParser {
  private static final String GROUP_MARK = "[,.' \u00A0\u202F\u2019]";
  private static final Pattern GROUPED =
      Pattern.compile("[1-9]\\d{0,2}(" + GROUP_MARK + ")\\d{3}(\\1\\d{3}){0,5}([.,]0{1,2})?");
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?\\d{1,40}([.,]\\d{1,40})?([eE][-+]?\\d{1,3})?");

  private CountParser() {}

  /** Returns whether the text is a number, even one that cannot be a count, such as -1.5. */
  static boolean isNumber(String written) {
    String text = withAsciiDigits(written);
    return DECIMAL.matcher(text).matches() || GROUPED.matcher(text).matches();
  }

  private static String withAsciiDigits(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      int digit = Character.digit(chars[i], 10);
      chars[i] = digit < 0 ? chars[i] : Character.forDigit(digit, 10);
    }
    return new String(chars);
  }

  /** Returns the count, or nothing if the text is not a whole number from 0 to 2^63 - 1. */
  static OptionalLong parse(String written) {
    String text = withAsciiDigits(written);
    if (!isNumber(text)) {
      return OptionalLong.empty();
    }
    // A count has no fraction, so both 1.234 and 1,234 mean 1234.
    String plain =
        GROUPED.matcher(text).matches()
            ? text.replaceFirst("[.,]0{1,2}$", "").replaceAll(GROUP_MARK, "")
            : text.replace(',', '.');
    try {
      long count = new BigDecimal(plain).longValueExact();
      return count < 0 ? OptionalLong.empty() : OptionalLong.of(count);
    } catch (ArithmeticException e) {
      return OptionalLong.empty();
    }
  }
}
