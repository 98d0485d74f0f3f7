package org.etfsr.cli;

import java.util.concurrent.Callable;

/** A command of {@link Main}. Calling it returns an {@link ExitCode}. */
abstract class Subcommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // Main sets it before the command can be called.
  Terminal terminal;
}
