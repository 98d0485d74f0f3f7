package org.etfsr.io;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Streams the lines of a user's file in NFC, without byte-order marks or line ends (LF, CRLF, CR).
 *
 * <p>UTF-8, UTF-16 and UTF-32 are detected; any other encoding must be declared. A line is returned
 * as soon as it ends, so a pipe can be answered line by line. This class decodes the bytes itself,
 * because a {@link Reader} decodes a whole buffer ahead and so cannot say which line is invalid.
 */
public final class LineReader implements Closeable {
  /** A line may have this many UTF-16 units. */
  public static final int MAX_LINE_LENGTH = 16 * 1024 * 1024;

  private static final int BUFFER_SIZE = 8192;
  private static final int LONGEST_MARK = 4;
  private static final String ENCODING_HINT =
      "; save it as UTF-8, or name its encoding, as in --encoding windows-1252";

  private final InputStream in;
  private final String name;
  private final @Nullable Charset declared;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE).flip();
  private @Nullable CharsetDecoder decoder;
  private boolean endOfInput;
  private boolean afterCarriageReturn;
  private long lineNumber;
  private @Nullable String peeked;
  private final Deque<String> ahead = new ArrayDeque<>();
  private @Nullable Path file;

  /**
   * Reads a stream, which messages call {@code name}.
   *
   * @param encoding the encoding if there is no byte-order mark, or null to detect it
   */
  public LineReader(InputStream in, String name, @Nullable Charset encoding) {
    this.in = in;
    this.name = name;
    this.declared = encoding;
  }

  /** Reads text that is already in memory. */
  public static LineReader of(String text, String name) {
    return new LineReader(
        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
        name,
        StandardCharsets.UTF_8);
  }

  /** Reads a file; {@code encoding} is as for the constructor. */
  public static LineReader open(Path file, @Nullable Charset encoding) throws IOException {
    LineReader lines = new LineReader(openBytes(file), file.toString(), encoding);
    lines.file = file;
    return lines;
  }

  /**
   * Opens a file as bytes. If it cannot be read, the message is the one that {@link #open} gives.
   */
  public static InputStream openBytes(Path file) throws IOException {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw new InputException(name, "is a folder, not a file");
    }
    try {
      return Files.newInputStream(file);
    } catch (NoSuchFileException e) {
      throw new InputException(name, "no such file");
    } catch (AccessDeniedException e) {
      throw new InputException(name, "permission denied");
    }
  }

  /** Normalises text to NFC, as this reader does with each line. */
  public static String normalize(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** Drops the white space around a text, no-break and zero-width spaces included. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B';
  }

  /** Returns the next line, or null at the end. */
  public @Nullable String readLine() throws IOException {
    String line = peeked == null ? ahead.poll() : peeked;
    peeked = null;
    return line == null ? read(false) : line;
  }

  /** Returns up to {@code count} of the next lines without consuming them. */
  public List<String> lookAhead(int count) throws IOException {
    while (ahead.size() < count) {
      String line = read(false);
      if (line == null) {
        break;
      }
      ahead.add(line);
    }
    return Stream.concat(Stream.ofNullable(peeked), ahead.stream()).limit(count).toList();
  }

  /** Returns the remaining lines, each ended by LF. */
  public String readRest() throws IOException {
    StringWriter text = new StringWriter();
    asReader().transferTo(text);
    return text.toString();
  }

  /** Returns the remaining lines, each ended by LF, for a parser whose values may span lines. */
  public Reader asReader() {
    return new JoinedLines(this);
  }

  /**
   * Returns whether the file has more than this many lines, which is far quicker to count than to
   * parse. Returns false for a pipe, which cannot be read twice.
   */
  public boolean isFileLongerThan(long lines) throws IOException {
    if (file == null || !Files.isRegularFile(file) || Files.size(file) <= lines) {
      return false;
    }
    Charset charset;
    try (InputStream start = openBytes(file)) {
      charset = EncodingDetector.detect(ByteBuffer.wrap(start.readNBytes(BUFFER_SIZE)), declared);
    }
    try (Reader text = new InputStreamReader(openBytes(file), charset)) {
      char[] buffer = new char[BUFFER_SIZE];
      long ends = 0;
      char previous = 0;
      for (int read = text.read(buffer); read >= 0 && ends <= lines; read = text.read(buffer)) {
        for (int i = 0; i < read; i++) {
          ends += buffer[i] == '\r' || (buffer[i] == '\n' && previous != '\r') ? 1 : 0;
          previous = buffer[i];
        }
      }
      return ends + (previous == '\r' || previous == '\n' ? 0 : 1) > lines;
    }
  }

  /** Returns what {@link #readTrimmedLine} would, but leaves that line to be read again. */
  public @Nullable String peekTrimmedLine() throws IOException {
    String line = readLine();
    while (line != null && trim(line).isEmpty()) {
      line = readLine();
    }
    peeked = line;
    return line == null ? null : trim(line);
  }

  /**
   * Returns the text up to and including the next CR or LF, or null at the end. The LF of a CRLF is
   * returned separately, since waiting for it would hold up a pipe.
   */
  public @Nullable String readThroughLineEnd() throws IOException {
    return read(true);
  }

  private @Nullable String read(boolean keepEnd) throws IOException {
    StringBuilder line = new StringBuilder();
    while (chars.hasRemaining() || decodeMore()) {
      char c = chars.get();
      boolean completesCrLf = afterCarriageReturn && c == '\n';
      afterCarriageReturn = c == '\r';
      if (completesCrLf) {
        if (keepEnd) {
          return "\n";
        }
        continue;
      }
      if (c == '\n' || c == '\r') {
        return finish(keepEnd ? line.append(c) : line);
      }
      if (c == 0) {
        throw errorAhead("holds a NUL character, so this is not text" + ENCODING_HINT);
      }
      if (line.length() == MAX_LINE_LENGTH) {
        throw errorAhead("is longer than the limit of " + MAX_LINE_LENGTH + " characters");
      }
      // Files that were joined with cat have a byte-order mark at the start of a later line.
      if (!line.isEmpty() || c != EncodingDetector.BYTE_ORDER_MARK.charAt(0)) {
        line.append(c);
      }
    }
    return line.isEmpty() ? null : finish(line);
  }

  /** Returns the next line that is not blank, {@linkplain #trim trimmed}, or null at the end. */
  public @Nullable String readTrimmedLine() throws IOException {
    String line = peekTrimmedLine();
    peeked = null;
    return line;
  }

  private String finish(StringBuilder line) {
    lineNumber++;
    return normalize(line.toString());
  }

  private boolean decodeMore() throws IOException {
    if (decoder == null) {
      while (!endOfInput && bytes.limit() < LONGEST_MARK && !endsWithNewline()) {
        readBytes();
      }
      decoder = EncodingDetector.detect(bytes, declared).newDecoder();
    }
    while (true) {
      CoderResult result = decoder.decode(bytes, chars.clear(), endOfInput);
      // The text before an invalid byte is returned first, so that the error names the right line.
      if (chars.flip().hasRemaining()) {
        return true;
      }
      if (result.isError()) {
        throw errorAhead("is not valid " + decoder.charset().name() + ENCODING_HINT);
      }
      if (endOfInput) {
        return false;
      }
      readBytes();
    }
  }

  private boolean endsWithNewline() {
    return bytes.hasRemaining() && bytes.get(bytes.limit() - 1) == '\n';
  }

  private void readBytes() throws IOException {
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    endOfInput = count < 0;
    bytes.position(bytes.position() + Math.max(count, 0)).flip();
  }

  /** Returns the name that messages use for this file or stream. */
  public String name() {
    return name;
  }

  /** Returns the number of the line last read, counted from 1. */
  public long lineNumber() {
    return lineNumber - ahead.size();
  }

  /** Names the file and the line last read, for a message. */
  public String place() {
    return InputException.place(name, lineNumber());
  }

  /** Returns an exception that blames the line last read. */
  public InputException error(String problem) {
    return new InputException(name, lineNumber(), problem);
  }

  private InputException errorAhead(String problem) {
    return new InputException(name, lineNumber + 1, problem);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
