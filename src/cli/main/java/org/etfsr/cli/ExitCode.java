package org.etfsr.cli;

/** The exit codes of the commands. */
final class ExitCode {
  static final int OK = 0;
  static final int FAILURE = 1;

  /** An option, a file or a word was invalid. */
  static final int BAD_INPUT = 2;

  /** A limit cut a result short. */
  static final int INCOMPLETE = 3;

  /**
   * The reader closed the output, as {@code head} does. Shells give this code to a program that
   * SIGPIPE ended.
   */
  static final int BROKEN_PIPE = 141;

  private ExitCode() {}

  /** Combines two exit codes into the lowest one that is not success. */
  static int worse(int first, int second) {
    return first == OK || second == OK ? Math.max(first, second) : Math.min(first, second);
  }
}
