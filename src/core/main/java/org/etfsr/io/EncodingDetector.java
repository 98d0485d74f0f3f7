package org.etfsr.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Detects UTF-8, UTF-16 and UTF-32 from a file's first bytes. It never guesses a legacy code page.
 */
final class EncodingDetector {
  static final String BYTE_ORDER_MARK = "\uFEFF";

  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");

  /** The byte-order mark of UTF-32LE starts with that of UTF-16LE, so it must be tried first. */
  private static final List<Charset> MARKED =
      List.of(UTF_8, UTF_32LE, UTF_32BE, UTF_16LE, UTF_16BE);

  /**
   * A UTF-16 unit below this has a high byte from 0 to 8. Those bytes do not occur in UTF-8 text.
   */
  private static final int LOW_ALPHABETS_END = '\t' << 8;

  private static final int IDEOGRAPHIC_PLANES_END = 0x40000;

  private EncodingDetector() {}

  /**
   * Returns the encoding that a byte-order mark names. Without a mark it returns the declared one,
   * or else the likeliest.
   */
  static Charset detect(ByteBuffer start, @Nullable Charset declared) {
    for (Charset charset : MARKED) {
      ByteBuffer mark = ByteBuffer.wrap(BYTE_ORDER_MARK.getBytes(charset));
      if (start.limit() >= mark.limit() && start.slice(0, mark.limit()).equals(mark)) {
        return charset;
      }
    }
    if (declared != null) {
      return declared;
    }
    if (bytes(start).noneMatch(value -> value < '\t')) {
      return UTF_8;
    }
    return Stream.of(UTF_32LE, UTF_32BE)
        .filter(charset -> looksLikeUtf32(start, charset))
        .findFirst()
        .orElseGet(() -> utf16OrUtf8(start));
  }

  private static boolean looksLikeUtf32(ByteBuffer start, Charset charset) {
    ByteBuffer wholeUnits = start.slice(0, start.limit() / Integer.BYTES * Integer.BYTES);
    return wholeUnits.hasRemaining()
        && charset
            .decode(wholeUnits)
            .codePoints()
            .allMatch(c -> c != 0 && c != 0xFFFD && c < IDEOGRAPHIC_PLANES_END);
  }

  private static Charset utf16OrUtf8(ByteBuffer start) {
    Reading best =
        Stream.of(Reading.of(start, UTF_16LE), Reading.of(start, UTF_16BE))
            .max(Comparator.comparingLong(Reading::lineEnds).thenComparing(Reading::lowUnits))
            .orElseThrow();
    // UTF-8 with a stray control character meets neither condition, and so stays UTF-8.
    long lineEndBytes = bytes(start).filter(EncodingDetector::endsLine).count();
    boolean explainsLineEnds = best.lineEnds() > 0 && 2 * best.lineEnds() >= lineEndBytes;
    boolean mostlyLow = 4 * best.lowUnits() > start.limit();
    return mostlyLow || (explainsLineEnds && !looksLikeUtf8(start)) ? best.charset() : UTF_8;
  }

  /**
   * Returns whether the bytes are valid UTF-8 with few control characters. That separates UTF-8
   * with a stray NUL beside a line end from Thai in UTF-16, which is also valid UTF-8 but is half
   * control characters.
   */
  private static boolean looksLikeUtf8(ByteBuffer start) {
    CharBuffer text = CharBuffer.allocate(start.limit());
    return !UTF_8.newDecoder().decode(start.duplicate(), text, false).isError()
        && 8 * bytes(start).filter(value -> value < ' ').count() < start.limit();
  }

  private static IntStream bytes(ByteBuffer buffer) {
    return IntStream.range(0, buffer.limit()).map(i -> Byte.toUnsignedInt(buffer.get(i)));
  }

  private static boolean endsLine(int c) {
    return c == '\n' || c == '\r';
  }

  private record Reading(Charset charset, long lineEnds, long lowUnits) {
    static Reading of(ByteBuffer start, Charset charset) {
      String text = charset.decode(start.duplicate()).toString();
      return new Reading(
          charset,
          text.chars().filter(EncodingDetector::endsLine).count(),
          text.chars().filter(c -> c < LOW_ALPHABETS_END).count());
    }
  }
}
