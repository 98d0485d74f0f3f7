package org.etfsr.cli;

import static org.etfsr.io.InputException.quote;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etfsr.io.InputException;
import org.etfsr.model.Model;
import org.etfsr.walk.Match;
import org.etfsr.walk.Recognizer;
import org.etfsr.walk.WalkOptions;
import org.etfsr.walk.WalkResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "match",
    description = "Lists every word within -k plain edits of each input, closest first.")
final class MatchCommand extends Subcommand {
  @Mixin private SourceOptions sources = new SourceOptions();
  @Mixin private EditOptions edits = new EditOptions();

  @Option(
      names = "--size",
      paramLabel = "N",
      converter = RangeConverters.Positive.class,
      description = "Keep only the N closest words.")
  private @Nullable Integer size;

  @Option(names = "--stats", description = "Report steps and times on standard error.")
  private boolean stats;

  @Option(names = "--dot", description = "Print the search as a Graphviz drawing instead.")
  private boolean dot;

  @Mixin private OutputFormat format = new OutputFormat();
  @Mixin private InputEncoding encoding = new InputEncoding();
  @Mixin private CommandInputs inputs = new CommandInputs();

  @Override
  public Integer call() throws IOException {
    if (dot && !format.isText()) {
      throw new InputException("--dot", "prints a drawing, so it takes no --format");
    }
    long start = System.nanoTime();
    Model model = sources.loadWithWords(encoding, terminal);
    if (stats) {
      terminal.err().printf(Locale.ROOT, "loaded in %.1f ms%n", millisSince(start));
    }
    WalkOptions options = size == null ? edits.walkOptions() : edits.walkOptions().withLimit(size);
    return inputs.answerEach(
        terminal,
        encoding,
        input -> dot ? drawEach(model.languages(), options, input) : list(model, options, input));
  }

  private int list(Model model, WalkOptions options, String input) throws IOException {
    WalkResult result = walk(input, () -> find(model, options, input));
    format.print(new Matches(input, result.matches(), result.complete()), terminal);
    return exitCode(input, result);
  }

  /**
   * Finds the near words. At 0 edits it follows a dictionary's rules for capitals, so "Word" is
   * valid if "word" is.
   */
  private WalkResult find(Model model, WalkOptions options, String input) {
    WalkResult result = RecognizerUnion.find(model.languages(), input, options);
    if (!model.hasDictionary() || options.prefix() || edits.budget(input) > 0) {
      return result;
    }
    List<Match> itself = model.speller().isKnown(input) ? List.of(new Match(input, 0)) : List.of();
    return new WalkResult(itself, true, result.steps());
  }

  private int drawEach(List<Recognizer> languages, WalkOptions options, String input)
      throws IOException {
    int exitCode = ExitCode.OK;
    for (Recognizer language : languages) {
      exitCode = ExitCode.worse(exitCode, draw(language, options, input));
    }
    return exitCode;
  }

  private int draw(Recognizer recognizer, WalkOptions options, String input) throws IOException {
    SearchDrawing drawing = new SearchDrawing(input, edits.budget(input));
    WalkResult result = walk(input, () -> recognizer.trace(input, options, drawing));
    terminal.println(drawing.toDot());
    if (drawing.isCut()) {
      return terminal.incomplete(input, "the drawing stops at " + SearchDrawing.MAX_ARCS + " arcs");
    }
    return exitCode(input, result);
  }

  private WalkResult walk(String input, Supplier<WalkResult> search) {
    long start = System.nanoTime();
    WalkResult result = search.get();
    if (stats) {
      double millis = millisSince(start);
      terminal
          .err()
          .printf(
              Locale.ROOT,
              "%s: %d found, %d steps, %.3f ms%n",
              quote(input),
              result.matches().size(),
              result.steps(),
              millis);
    }
    return result;
  }

  private int exitCode(String input, WalkResult result) {
    return result.complete()
        ? ExitCode.OK
        : terminal.incomplete(
            input,
            "the search ran out of steps, or the matches are endless; lower -k, give --size, or raise --max-steps");
  }

  private static double millisSince(long startNanos) {
    return (System.nanoTime() - startNanos) / 1e6;
  }

  record Matches(String input, List<Match> matches, boolean complete) implements CommandResult {
    @Override
    public List<String> textLines() {
      String words =
          matches.stream()
              .map(match -> match.word() + " (" + match.edits() + ")")
              .collect(Collectors.joining(", "));
      return List.of(input + ": " + (matches.isEmpty() ? "no match" : words));
    }

    @Override
    public List<List<String>> tsvRows() {
      return List.of(Stream.concat(Stream.of(input), matches.stream().map(Match::word)).toList());
    }
  }
}
