package org.etfsr.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.ParentCommand;

/** A command of {@link Main}. Calling it returns an {@link ExitCode}. */
abstract class Subcommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // Picocli sets it.
  @ParentCommand
  private Main main;

  final Terminal terminal() {
    return main.terminal;
  }
}
