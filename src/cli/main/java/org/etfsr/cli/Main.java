package org.etfsr.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.etfsr.edit.Fuzziness;
import org.etfsr.io.InputException;
import org.etfsr.node.Host;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: picks the command, and turns every failure into a message and an exit code. */
@Command(
    name = "etfsr",
    description = "Typo-tolerant search for Lucene, Elasticsearch and OpenSearch.",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    usageHelpAutoWidth = true)
public final class Main {
  private Main() {}

  /** Runs a command and exits with its code. */
  public static void main(String[] args) {
    // This hides Lucene's log messages about JVM flags, which would only confuse this tool's users.
    Logger.getLogger("").setLevel(Level.SEVERE);
    // System.out would hide a failed write, such as to a full disk.
    Terminal terminal =
        new Terminal(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            Boolean.getBoolean("etfsr.stderrIsScreen"));
    System.exit(run(terminal, args));
  }

  static int run(Terminal terminal, String... args) {
    PrintWriter help = new PrintWriter(terminal.out());
    CommandLine commandLine = new CommandLine(new Main());
    for (Subcommand command :
        List.of(
            new MatchCommand(),
            new SuggestCommand(),
            new AnalyzeCommand(),
            new RootsCommand(),
            new CorrectCommand(),
            new TrainCommand(),
            new EvaluateCommand(),
            new CompileCommand(),
            new InfoCommand(),
            new SearchCommand(),
            new DemoCommand())) {
      command.terminal = terminal;
      commandLine.addSubcommand(command);
    }
    commandLine
        .registerConverter(Fuzziness.class, converter(Fuzziness::parse))
        .registerConverter(Host.class, converter(Host::named))
        .registerConverter(Charset.class, converter(Main::charset))
        .setCaseInsensitiveEnumValuesAllowed(true)
        // "@home" is a word to look up, not a file of arguments.
        .setExpandAtFiles(false)
        .setOut(help)
        .setErr(terminal.err())
        .setParameterExceptionHandler((e, unused) -> reportUsage(terminal, e))
        .setExecutionExceptionHandler((e, command, parsed) -> reportFailure(terminal, e));
    try {
      return commandLine.execute(args);
    } catch (OutOfMemoryError e) {
      terminal.warn("out of memory; allow more, as in ETFSR_JAVA_OPTS=-Xmx8g");
      return ExitCode.FAILURE;
    } finally {
      help.flush();
    }
  }

  private static <T> ITypeConverter<T> converter(Function<String, T> parser) {
    return text -> {
      try {
        return parser.apply(text);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    };
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("unknown encoding " + InputException.quote(name), e);
    }
  }

  private static int reportUsage(Terminal terminal, ParameterException e) {
    CommandLine command = e.getCommandLine();
    String hint = "see '" + command.getCommandSpec().qualifiedName() + " --help'";
    if (e instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      hint = "did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?";
    }
    terminal.warn(describe(e).replaceFirst("^Error: ", "") + " (" + hint + ")");
    if (command.getParent() == null && command.getParseResult().originalArgs().isEmpty()) {
      command.usage(terminal.err());
    }
    return ExitCode.BAD_INPUT;
  }

  private static int reportFailure(Terminal terminal, Exception failure) {
    Exception e = failure instanceof UncheckedIOException io ? io.getCause() : failure;
    if (e instanceof IOException && describe(e).toLowerCase(Locale.ROOT).contains("broken pipe")) {
      return ExitCode.BROKEN_PIPE;
    }
    terminal.warn(e instanceof IOException ? describe(e) : "unexpected failure: " + e);
    if (Boolean.getBoolean("etfsr.debug")) {
      failure.printStackTrace(terminal.err());
    }
    return e instanceof InputException ? ExitCode.BAD_INPUT : ExitCode.FAILURE;
  }

  private static String describe(Exception e) {
    return Objects.requireNonNullElse(e.getMessage(), e.toString());
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"etfsr " + Objects.requireNonNullElse(version, "(unpackaged)")};
    }
  }
}
