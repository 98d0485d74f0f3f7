package org.etfsr.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.search.IndexSearcher;
import org.etfsr.cli.documents.Document;
import org.etfsr.cli.replay.Contender;
import org.etfsr.cli.replay.Keystrokes;
import org.etfsr.cli.replay.LoggedQuery;
import org.etfsr.cli.replay.ReplayOutcome;
import org.etfsr.cli.replay.TypingContender;
import org.etfsr.edit.ErrorModel;
import org.etfsr.io.InputException;
import org.etfsr.io.LineReader;
import org.etfsr.lucene.AutomatonCache;
import org.etfsr.model.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Replays a query log on documents, for {@code evaluate --queries}. */
final class LogReplay {
  @Option(names = "--docs", paramLabel = "FILE", description = InputEncoding.DOCUMENTS_HELP)
  private @Nullable Path documents;

  @Option(
      names = "--queries",
      paramLabel = "FILE",
      arity = "1..*",
      description = "Searches to replay on --docs: JSON Lines, or typed<TAB>meant.")
  private List<Path> logs = new ArrayList<>();

  @Option(
      names = "--field",
      paramLabel = "NAME",
      description = "A field to search; may be repeated. Default: all but id.")
  private List<String> fields = new ArrayList<>();

  @Option(names = "--morphology", description = "Also replay with the model's morphology.")
  private boolean morphology;

  @Option(
      names = "--typing",
      description = "Type each query a key at a time, and measure blank pages and completions.")
  private boolean typing;

  @Option(
      names = "--show",
      paramLabel = "N",
      arity = "0..1",
      fallbackValue = "20",
      converter = RangeConverters.Positive.class,
      description = "List the N worst cases (default ${FALLBACK-VALUE}).")
  private int shown;

  /** A query that got a wrong suggestion, or missed some of the meant hits. */
  record Case(String typed, String meant, @Nullable String suggested, long found)
      implements CommandResult {
    @Override
    public List<String> textLines() {
      String offer = typed.equals(suggested) ? "nothing" : suggested;
      return List.of("%3d%%  %s | meant: %s | suggested: %s".formatted(found, typed, meant, offer));
    }

    @Override
    public List<List<String>> tsvRows() {
      return List.of(List.of(typed, meant, String.valueOf(suggested), Long.toString(found)));
    }
  }

  /** A query that found nothing at some point while it was typed. */
  record Blank(String typed, String blankAt) implements CommandResult {
    @Override
    public List<String> textLines() {
      return List.of(typed + " | blank at: " + blankAt);
    }

    @Override
    public List<List<String>> tsvRows() {
      return List.of(List.of(typed, blankAt));
    }
  }

  /**
   * What a replay prints.
   *
   * @param systems each system's figures, for the formats other than text
   * @param text the same figures as a table for people
   * @param worstCases those of the last system, which are printed in every format
   */
  private record Report(
      List<? extends CommandResult> systems,
      List<String> text,
      List<? extends CommandResult> worstCases) {}

  /** Runs one query on one system. */
  private interface Trial<S, R> {
    R run(LoggedQuery query, S system) throws IOException;
  }

  private int exitCode = ExitCode.OK;

  boolean isAsked() {
    return documents != null
        || !logs.isEmpty()
        || !fields.isEmpty()
        || morphology
        || typing
        || shown > 0;
  }

  int run(SourceOptions sources, InputEncoding encoding, OutputFormat format, Terminal terminal)
      throws IOException {
    if (documents == null || logs.isEmpty()) {
      throw new InputException("--docs, --queries", "give both");
    }
    if (typing && morphology) {
      throw new InputException("--typing, --morphology", "give only one");
    }
    List<LoggedQuery> queries = new ArrayList<>();
    for (Path log : logs) {
      try (LineReader lines = encoding.open(log)) {
        queries.addAll(LoggedQuery.read(lines, terminal::warn));
      }
    }
    Model model = sources.load(morphology, encoding, terminal);
    try (Analyzer analyzer = new StandardAnalyzer();
        LineReader lines = encoding.open(documents);
        SearchIndex index = SearchIndex.ofDocuments(lines, fields, analyzer, terminal)) {
      AutomatonCache.shared().warm(index.reader(), Document.TEXT);
      IndexSearcher searcher = new IndexSearcher(index.reader());
      searcher.setQueryCache(null);
      if (typing) {
        List<TypingContender> typists =
            List.of(
                TypingContender.stock(analyzer),
                TypingContender.etfsr("etfsr", searcher, analyzer, model));
        print(
            typingReport(
                typists,
                replay(
                    queries,
                    typists,
                    (query, it) -> Keystrokes.of(query, it, searcher, analyzer),
                    terminal)),
            format,
            terminal);
      } else {
        List<Contender> contenders = contenders(searcher, analyzer, model);
        print(
            searchReport(
                contenders,
                replay(
                    queries,
                    contenders,
                    (query, it) -> ReplayOutcome.of(query, it, searcher, analyzer),
                    terminal)),
            format,
            terminal);
      }
      return exitCode;
    }
  }

  /**
   * Returns a list for each query, with each system's result. The systems take turns, so that a
   * change in the machine's load affects them alike.
   */
  private <S, R> List<List<R>> replay(
      List<LoggedQuery> queries, List<S> systems, Trial<S, R> trial, Terminal terminal)
      throws IOException {
    List<List<R>> byQuery = new ArrayList<>();
    ProgressBar progress = new ProgressBar(terminal, "Replaying queries", queries.size());
    for (int done = 0; done < queries.size(); progress.accept(++done)) {
      try {
        List<R> outcomes = new ArrayList<>();
        for (S system : systems) {
          outcomes.add(trial.run(queries.get(done), system));
        }
        byQuery.add(outcomes);
      } catch (IllegalArgumentException | IndexSearcher.TooManyClauses e) {
        exitCode =
            terminal.incomplete(
                queries.get(done).typed(), "no system's figures count it: " + e.getMessage());
      }
    }
    return byQuery;
  }

  private Report typingReport(List<TypingContender> typists, List<List<Keystrokes>> byQuery) {
    List<TypingFigures> systems =
        bySystem(typists, byQuery, (it, results) -> TypingFigures.of(it.name(), results));
    List<Blank> blanks =
        byQuery.stream()
            .map(List::getLast)
            .filter(Keystrokes::wentBlank)
            .sorted(Comparator.comparingLong(it -> -it.query().count()))
            .limit(shown)
            .map(it -> new Blank(it.query().typed(), Objects.requireNonNull(it.blankAt())))
            .toList();
    return new Report(systems, TypingFigures.table(systems), blanks);
  }

  private List<Contender> contenders(IndexSearcher searcher, Analyzer analyzer, Model model) {
    List<Contender> all = new ArrayList<>();
    all.add(Contender.stockFuzzy(analyzer));
    all.add(Contender.stockSuggester(searcher.getIndexReader(), analyzer));
    all.add(Contender.etfsr("etfsr", searcher, analyzer, Model.builder().build(), false));
    if (model.hasWords() || !model.errorModel().equals(ErrorModel.PLAIN)) {
      all.add(Contender.etfsr("+ model", searcher, analyzer, model, false));
    }
    if (morphology) {
      all.add(Contender.etfsr("+ morphology", searcher, analyzer, model, true));
    }
    return all;
  }

  private Report searchReport(List<Contender> contenders, List<List<ReplayOutcome>> byQuery) {
    List<ReplayFigures> systems =
        bySystem(contenders, byQuery, (it, results) -> ReplayFigures.of(it.name(), results));
    long mistyped = byQuery.stream().filter(it -> it.getFirst().query().isMistyped()).count();
    List<String> text = new ArrayList<>();
    text.add(mistyped + " mistyped and " + (byQuery.size() - mistyped) + " right queries");
    text.addAll(ReplayFigures.table(systems));
    if (shown > 0) {
      text.add("\nThe worst cases, with the share of the meant top ten that was found:");
    }
    List<Case> cases =
        byQuery.stream()
            .map(List::getLast)
            .filter(it -> it.suggestedRight() + found(it) < 2)
            .sorted(
                Comparator.comparingDouble(
                    it -> (it.suggestedRight() + found(it) - 2) * (double) it.query().count()))
            .limit(shown)
            .map(
                it ->
                    new Case(
                        it.query().typed(),
                        it.query().meant(),
                        it.suggestion(),
                        Math.round(100 * found(it))))
            .toList();
    return new Report(systems, text, cases);
  }

  /** Sums up each system's results over all queries. */
  private static <S, R, F> List<F> bySystem(
      List<S> systems, List<List<R>> byQuery, BiFunction<S, List<R>, F> figures) {
    return IntStream.range(0, systems.size())
        .mapToObj(
            i -> figures.apply(systems.get(i), byQuery.stream().map(it -> it.get(i)).toList()))
        .toList();
  }

  private static void print(Report report, OutputFormat format, Terminal terminal)
      throws IOException {
    if (format.isText()) {
      terminal.println(String.join("\n", report.text()));
    } else {
      for (CommandResult system : report.systems()) {
        format.print(system, terminal);
      }
    }
    for (CommandResult worstCase : report.worstCases()) {
      format.print(worstCase, terminal);
    }
  }

  /**
   * Returns the share of the meant top ten that was found. It is 1 if the meant query finds
   * nothing.
   */
  private static double found(ReplayOutcome outcome) {
    return Double.isNaN(outcome.found()) ? 1 : outcome.found();
  }
}
