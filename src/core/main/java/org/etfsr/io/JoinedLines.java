package org.etfsr.io;

import java.io.IOException;
import java.io.Reader;

/**
 * Presents a {@link LineReader} as a stream of characters. Closing it leaves the line reader open.
 */
final class JoinedLines extends Reader {
  private final LineReader lines;
  private String line = "";
  private int position;

  JoinedLines(LineReader lines) {
    this.lines = lines;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (position == line.length()) {
      String next = lines.readLine();
      if (next == null) {
        return -1;
      }
      line = next + "\n";
      position = 0;
    }
    int count = Math.min(length, line.length() - position);
    line.getChars(position, position + count, buffer, offset);
    position += count;
    return count;
  }

  @Override
  public void close() {}
}
