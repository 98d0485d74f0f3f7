package org.etfsr.cli;

import java.io.FilterInputStream;
import java.io.Flushable;
import java.io.IOException;
import java.io.InputStream;

/** Lets a command read ahead, and still answer whoever writes a line and waits for the reply. */
final class PausingInput extends FilterInputStream {
  private final Flushable pending;
  private boolean atLineEnd;

  /** {@code pending} is flushed whenever the input pauses after a line. */
  PausingInput(InputStream in, Flushable pending) {
    super(in);
    this.pending = pending;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (atLineEnd && in.available() == 0) {
      pending.flush();
    }
    int count = in.read(bytes, offset, length);
    if (count > 0) {
      // A line end of little-endian UTF-16 has a zero last.
      byte last = bytes[offset + count - 1];
      atLineEnd = last == '\n' || last == '\r' || last == 0;
    }
    return count;
  }
}
