package org.etfsr.automaton;

import org.apache.lucene.util.BytesRef;
import org.etfsr.Internal;

/**
 * Encodes and decodes strict UTF-8, one code point at a time. Lucene's decoder assumes valid input,
 * but an indexed term may hold any bytes.
 */
@Internal
public final class Utf8 {
  public static final int MALFORMED = -1;
  public static final int MAX_BYTES = 4;

  private Utf8() {}

  /** Returns the code point that starts at {@code at}, or {@link #MALFORMED}. */
  public static int decode(byte[] bytes, int at, int end) {
    int lead = bytes[at];
    return lead >= 0 ? lead : decodeMultiByte(bytes, at, end);
  }

  private static int decodeMultiByte(byte[] bytes, int at, int end) {
    int lead = bytes[at] & 0xFF;
    if (lead >= 0xC2 && lead < 0xE0 && at + 1 < end && (bytes[at + 1] & 0xC0) == 0x80) {
      return (lead & 0x1F) << 6 | (bytes[at + 1] & 0x3F);
    }
    int length = Integer.numberOfLeadingZeros(~(bytes[at] << 24));
    if (length < 2 || length > MAX_BYTES || length > end - at) {
      return MALFORMED;
    }
    int codePoint = bytes[at] & (0x7F >> length);
    for (int i = at + 1; i < at + length; i++) {
      if ((bytes[i] & 0xC0) != 0x80) {
        return MALFORMED;
      }
      codePoint = codePoint << 6 | (bytes[i] & 0x3F);
    }
    return length(codePoint) == length && isEncodable(codePoint) ? codePoint : MALFORMED;
  }

  /** Returns false for surrogates and for numbers past the end of Unicode. */
  public static boolean isEncodable(int codePoint) {
    return codePoint < Character.MIN_SURROGATE
        || (codePoint > Character.MAX_SURROGATE && codePoint <= Character.MAX_CODE_POINT);
  }

  public static int length(int codePoint) {
    return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
  }

  /** Writes a code point and returns the offset after it. */
  public static int encode(int codePoint, byte[] bytes, int at) {
    if (codePoint < 0x80) {
      bytes[at] = (byte) codePoint;
      return at + 1;
    }
    if (codePoint < 0x800) {
      bytes[at] = (byte) (0xC0 | codePoint >> 6);
      bytes[at + 1] = (byte) (0x80 | (codePoint & 0x3F));
      return at + 2;
    }
    int length = length(codePoint);
    int rest = codePoint;
    for (int i = at + length - 1; i > at; i--) {
      bytes[i] = (byte) (0x80 | (rest & 0x3F));
      rest >>= 6;
    }
    bytes[at] = (byte) (0xF00 >> length | rest);
    return at + length;
  }

  public static boolean isWellFormed(BytesRef text) {
    int end = text.offset + text.length;
    int at = text.offset;
    while (at < end) {
      int codePoint = decode(text.bytes, at, end);
      if (codePoint == MALFORMED) {
        return false;
      }
      at += length(codePoint);
    }
    return true;
  }
}
