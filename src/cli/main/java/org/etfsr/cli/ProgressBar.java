package org.etfsr.cli;

import java.util.Locale;
import java.util.function.IntConsumer;

/**
 * Shows progress on standard error. A terminal gets a bar that is redrawn, and a log gets a few
 * lines.
 */
final class ProgressBar implements IntConsumer {
  private static final int WIDTH = 30;
  private static final int LINES_IN_A_LOG = 5;

  private final Terminal terminal;
  private final String task;
  private final int total;
  private long loggedLines;

  ProgressBar(Terminal terminal, String task, int total) {
    this.terminal = terminal;
    this.task = task;
    this.total = total;
  }

  @Override
  public void accept(int done) {
    int filled = (int) ((long) WIDTH * done / total);
    String bar = "#".repeat(filled) + "-".repeat(WIDTH - filled);
    String line = String.format(Locale.ROOT, "%s [%s] %,d of %,d", task, bar, done, total);
    long dueLines = (long) LINES_IN_A_LOG * done / total;
    if (terminal.errIsScreen()) {
      terminal.err().append('\r').append(line).append(done == total ? "\n" : "").flush();
    } else if (dueLines > loggedLines) {
      loggedLines = dueLines;
      terminal.err().println(line);
    }
  }
}
