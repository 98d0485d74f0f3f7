package org.etfsr.cli;

import static org.etfsr.io.InputException.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etfsr.edit.Fuzziness;
import org.etfsr.io.InputException;
import org.etfsr.model.Model;
import org.etfsr.walk.Recognizer;
import org.etfsr.walk.WalkOptions;
import org.etfsr.walk.WalkResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "roots",
    description = "Lists the roots within -k plain edits of some prefix of each input.")
final class RootsCommand extends Subcommand {
  /** Inputs must be short, because each of their prefixes needs a search of its own. */
  private static final int MAX_INPUT_LENGTH = 255;

  private static final Comparator<Root> BEST_FIRST =
      Comparator.comparingInt(Root::edits)
          .thenComparingInt(it -> -it.root.length())
          .thenComparing(Root::root);

  @Mixin private SourceOptions sources = new SourceOptions();

  @Option(
      names = {"-k", "--fuzziness"},
      paramLabel = "EDITS",
      description = "Edits allowed: 0 to 6 (default 1), AUTO, AUTO:a,b or AUTO:a,b,c.")
  private Fuzziness fuzziness = Fuzziness.parse("1");

  @Mixin private OutputFormat format = new OutputFormat();
  @Mixin private InputEncoding encoding = new InputEncoding();
  @Mixin private CommandInputs inputs = new CommandInputs();

  @Override
  public Integer call() throws IOException {
    Model model = sources.load(encoding, terminal);
    List<Recognizer> roots = new ArrayList<>(model.plainLanguages());
    if (!model.roots().isEmpty()) {
      roots.add(Recognizer.ofWords(model.roots()));
    }
    if (roots.isEmpty()) {
      throw new InputException("no roots", "give --model tr, or a list of them as --words");
    }
    return inputs.answerEach(terminal, encoding, input -> answer(input, roots));
  }

  private int answer(String input, List<Recognizer> roots) throws IOException {
    int length = input.codePointCount(0, input.length());
    if (length > MAX_INPUT_LENGTH) {
      throw new InputException(quote(input), "is longer than " + MAX_INPUT_LENGTH + " characters");
    }
    Fuzziness budget = Fuzziness.parse(String.valueOf(fuzziness.editsFor(input)));
    WalkOptions options = WalkOptions.DEFAULT.withFuzziness(budget);
    Map<String, Integer> edits = new HashMap<>();
    boolean complete = true;
    for (int end = 1; end <= length && complete; end++) {
      String prefix = input.substring(0, input.offsetByCodePoints(0, end));
      WalkResult result = RecognizerUnion.find(roots, prefix, options);
      result.matches().forEach(match -> edits.merge(match.word(), match.edits(), Math::min));
      complete = result.complete();
    }
    List<Root> found =
        edits.entrySet().stream()
            .map(entry -> new Root(entry.getKey(), entry.getValue()))
            .sorted(BEST_FIRST)
            .toList();
    format.print(new Roots(input, found), terminal);
    return complete
        ? ExitCode.OK
        : terminal.incomplete(input, "the search ran out of steps; lower -k");
  }

  record Root(String root, int edits) {}

  record Roots(String input, List<Root> roots) implements CommandResult {
    @Override
    public List<String> textLines() {
      String list =
          roots.stream()
              .map(it -> it.root + " (" + it.edits + ")")
              .collect(Collectors.joining(", "));
      return List.of(input + ": " + (roots.isEmpty() ? "no root" : list));
    }

    @Override
    public List<List<String>> tsvRows() {
      return List.of(Stream.concat(Stream.of(input), roots.stream().map(Root::root)).toList());
    }
  }
}
