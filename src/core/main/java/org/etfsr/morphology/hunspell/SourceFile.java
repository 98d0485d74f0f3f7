package org.etfsr.morphology.hunspell;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.etfsr.io.InputException.quote;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etfsr.io.InputException;
import org.etfsr.io.LineReader;
import org.jspecify.annotations.Nullable;

/**
 * An .aff or .dic file. Its lines are raw, a character for each byte: flags are bytes, which need
 * not be valid in the encoding that the words have.
 */
final class SourceFile {
  static final int MAX_BYTES = 64 << 20;
  private static final int MAX_LINE_BYTES = 1 << 16;
  private static final Pattern SET = Pattern.compile("(?m)^[ \\t]*SET[ \\t]+(\\S+)");
  private static final Pattern UNICODE_START =
      Pattern.compile("(?s)\u00EF\u00BB\u00BF|\u00FF\u00FE|\u00FE\u00FF|.{0,3}\\x00");

  final String name;

  /** What the affix file declares, or else Hunspell's default. */
  final Charset declared;

  private final Charset actual;
  private final byte[] bytes;

  /** Reads a file. Without an encoding, its own SET line gives one. */
  SourceFile(Path file, @Nullable Charset encoding, Consumer<String> warnings) throws IOException {
    name = file.toString();
    byte[] read;
    try (InputStream in = LineReader.openBytes(file)) {
      read = in.readNBytes(MAX_BYTES + 1);
    }
    if (read.length > MAX_BYTES) {
      throw new InputException(name, "is larger than the limit of " + (MAX_BYTES >> 20) + " MB");
    }
    if (read.length == 0) {
      warnings.accept(name + ": is empty");
    }
    String raw = new String(read, ISO_8859_1);
    String unicode = UNICODE_START.matcher(raw).lookingAt() ? unicodeText(read) : null;
    declared = encoding != null ? encoding : declaredIn(unicode != null ? unicode : raw);
    if (unicode == null && !declared.equals(UTF_8) && !isAscii(raw)) {
      unicode = decodeOrNull(raw, UTF_8);
      if (unicode != null) {
        warnings.accept(name + ": read as UTF-8, which it is; SET UTF-8 would say so");
        unicode = LineReader.normalize(unicode);
      }
    }
    // A file that an editor saved as Unicode goes back to its encoding, where a flag is one byte.
    actual = unicode == null || declared.newEncoder().canEncode(unicode) ? declared : UTF_8;
    bytes = unicode == null ? read : unicode.getBytes(actual);
  }

  private String unicodeText(byte[] read) throws IOException {
    try (LineReader lines = new LineReader(new ByteArrayInputStream(read), name, null)) {
      return lines.readRest();
    }
  }

  private Charset declaredIn(String text) throws InputException {
    Matcher set = SET.matcher(text);
    if (!set.find()) {
      return ISO_8859_1;
    }
    String javaName =
        set.group(1)
            .toUpperCase(Locale.ROOT)
            .replace("MICROSOFT-CP", "windows-")
            .replace("TIS620-2533", "TIS-620")
            .replace("ISO8859", "ISO-8859");
    try {
      Charset charset = Charset.forName(javaName);
      if (charset.canEncode() && "SET".getBytes(charset).length == "SET".length()) {
        return charset;
      }
      throw new IllegalArgumentException();
    } catch (IllegalArgumentException e) {
      long line = text.substring(0, set.end()).lines().count();
      throw new InputException(name, line, quote(set.group(1)) + " is no supported encoding");
    }
  }

  /**
   * Hands over the raw lines that are not blank. The parser reports a fault by throwing
   * IllegalArgumentException, which is given its place.
   */
  void forEachLine(Consumer<String> parser) throws IOException {
    try (LineReader lines = new LineReader(new ByteArrayInputStream(bytes), name, ISO_8859_1)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.length() > MAX_LINE_BYTES) {
          throw lines.error("is longer than the limit of " + MAX_LINE_BYTES + " bytes");
        }
        try {
          if (!line.isBlank()) {
            parser.accept(line);
          }
        } catch (IllegalArgumentException e) {
          throw lines.error(String.valueOf(e.getMessage()));
        }
      }
    }
  }

  /** The text that a part of a raw line stands for. */
  String decode(String raw) {
    String text = isAscii(raw) ? raw : decodeOrNull(raw, actual);
    if (text == null) {
      throw new IllegalArgumentException(
          "is not valid " + actual.name() + "; the SET line must name the encoding of both files");
    }
    return text;
  }

  private static boolean isAscii(String raw) {
    return raw.chars().allMatch(c -> c < 0x80);
  }

  private static @Nullable String decodeOrNull(String raw, Charset charset) {
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(raw.getBytes(ISO_8859_1))).toString();
    } catch (CharacterCodingException e) {
      return null;
    }
  }
}
