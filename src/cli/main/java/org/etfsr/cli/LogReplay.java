package org.etfsr.cli;

import com.fasterxml.jackson.annotation.JsonValue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.search.IndexSearcher;
import org.etfsr.cli.documents.Document;
import org.etfsr.cli.replay.Contender;
import org.etfsr.cli.replay.Keystrokes;
import org.etfsr.cli.replay.LoggedQuery;
import org.etfsr.cli.replay.Outcome;
import org.etfsr.cli.replay.Scoreboard;
import org.etfsr.cli.replay.Trial;
import org.etfsr.cli.replay.WholeSearch;
import org.etfsr.edit.ErrorModel;
import org.etfsr.io.InputException;
import org.etfsr.io.LineReader;
import org.etfsr.lucene.AutomatonCache;
import org.etfsr.model.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Replays a query log on documents, for {@code evaluate --queries}. */
final class LogReplay {
  private enum Replayed {
    LIKELY,
    ALWAYS
  }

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

  @Option(
      names = "--typos",
      paramLabel = "WHEN",
      description =
          "likely (default): search for what was likeliest meant; always: match each word's near terms.")
  private @Nullable Replayed typos;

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

  /** A system's figures or a worst case. The cells are its JSON form and its TSV columns. */
  record Line(List<String> textLines, @JsonValue Map<String, Object> cells)
      implements CommandResult {
    @Override
    public List<List<String>> tsvRows() {
      return List.of(cells.values().stream().map(it -> Objects.toString(it, "-")).toList());
    }
  }

  boolean isAsked() {
    return documents != null
        || !logs.isEmpty()
        || !fields.isEmpty()
        || typos != null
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
      Trial trial =
          typing ? new Keystrokes(searcher, analyzer) : new WholeSearch(searcher, analyzer);
      Scoreboard board = new Scoreboard(trial, contenders(searcher, analyzer, model));
      ProgressBar progress = new ProgressBar(terminal, "Replaying queries", queries.size());
      int exitCode = ExitCode.OK;
      for (int done = 0; done < queries.size(); progress.accept(++done)) {
        LoggedQuery query = queries.get(done);
        try {
          board.play(query);
        } catch (IllegalArgumentException | IndexSearcher.TooManyClauses e) {
          exitCode =
              terminal.incomplete(query.typed(), "no system's figures count it: " + e.getMessage());
        }
      }
      print(board, format, terminal);
      return exitCode;
    }
  }

  private List<Contender> contenders(IndexSearcher searcher, Analyzer analyzer, Model model) {
    Contender.Etfsr etfsr = new Contender.Etfsr(searcher, analyzer, typos != Replayed.ALWAYS);
    Contender stockFuzzy = Contender.stockFuzzy(analyzer);
    if (typing) {
      return List.of(stockFuzzy, etfsr.named("etfsr", model, false));
    }
    List<Contender> all = new ArrayList<>(List.of(stockFuzzy));
    all.add(Contender.stockSuggester(searcher.getIndexReader(), analyzer));
    all.add(etfsr.named("etfsr", Model.builder().build(), false));
    if (model.hasWords() || !model.errorModel().equals(ErrorModel.PLAIN)) {
      all.add(etfsr.named("+ model", model, false));
    }
    if (morphology) {
      all.add(etfsr.named("+ morphology", model, true));
    }
    return all;
  }

  private void print(Scoreboard board, OutputFormat format, Terminal terminal) throws IOException {
    if (format.isText()) {
      if (!typing) {
        terminal.println(board.queryCounts());
      }
      terminal.println(String.join("\n", board.table()));
      if (!typing && shown > 0) {
        terminal.println("\nThe worst cases, with the share of the meant top ten that was found:");
      }
    } else {
      for (Map<String, Object> cells : board.cells()) {
        format.print(new Line(List.of(), cells), terminal);
      }
    }
    for (Outcome.Miss miss : board.worstMisses(shown)) {
      format.print(new Line(List.of(miss.text()), miss.cells()), terminal);
    }
  }
}
