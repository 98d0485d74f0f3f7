package org.etfsr.cli;

import static org.etfsr.io.InputException.quote;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.core.KeywordAnalyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.search.IndexSearcher;
import org.etfsr.io.InputException;
import org.etfsr.io.LineReader;
import org.etfsr.lucene.EtfsrFuzzyQuery;
import org.etfsr.lucene.Scoring;
import org.etfsr.lucene.match.EtfsrMatch;
import org.etfsr.lucene.match.MatchType;
import org.etfsr.model.Model;
import org.etfsr.walk.StepLimitException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "search",
    description = "Searches documents through typos. Each input is a query of one or more words.")
final class SearchCommand extends Subcommand {
  private enum Operator {
    OR,
    AND
  }

  @Option(names = "--docs", paramLabel = "FILE", description = InputEncoding.DOCUMENTS_HELP)
  private @Nullable Path documents;

  @Option(names = "--index", paramLabel = "DIR", description = "A Lucene index, only read.")
  private @Nullable Path indexFolder;

  @Option(
      names = "--field",
      paramLabel = "NAME",
      description = "A field to search; may be repeated. Default: all but id.")
  private List<String> fields = new ArrayList<>();

  @Mixin private EditOptions edits = new EditOptions();
  @Mixin private SourceOptions sources = new SourceOptions();

  @Option(names = "--morphology", description = "Also find the other forms of each word.")
  private boolean morphology;

  @Option(names = "--typos-in-numbers", description = "Also forgive typos in words with digits.")
  private boolean typosInNumbers;

  @Option(
      names = "--size",
      paramLabel = "N",
      converter = RangeConverters.Positive.class,
      description = "Documents to show (default ${DEFAULT-VALUE}).")
  private int size = 10;

  @Option(
      names = "--operator",
      paramLabel = "OP",
      description = "or (default): any word may match; and: all must.")
  private Operator operator = Operator.OR;

  @Option(
      names = "--scoring",
      paramLabel = "MODE",
      description = "relevance (default) or closest_first.")
  private Scoring scoring = Scoring.RELEVANCE;

  @Option(
      names = "--max-expansions",
      paramLabel = "N",
      converter = RangeConverters.Positive.class,
      description = "Indexed words that each word may stand for (default ${DEFAULT-VALUE}).")
  private int maxExpansions = EtfsrFuzzyQuery.DEFAULT_MAX_EXPANSIONS;

  @Option(
      names = "--verbatim",
      description = "Take each input as one term, uncut and in its own case: for keyword fields.")
  private boolean verbatim;

  @Mixin private OutputFormat format = new OutputFormat();
  @Mixin private InputEncoding encoding = new InputEncoding();
  @Mixin private CommandInputs inputs = new CommandInputs();

  @Override
  public Integer call() throws IOException {
    Model model = sources.load(morphology, encoding, terminal);
    try (Analyzer analyzer = new StandardAnalyzer();
        Analyzer forQueries = verbatim ? new KeywordAnalyzer() : new StandardAnalyzer();
        SearchIndex index = openIndex(analyzer)) {
      EtfsrMatch match =
          new EtfsrMatch()
              .walk(edits.walkOptions())
              .model(model)
              .morphology(morphology)
              .scoring(scoring)
              .maxExpansions(maxExpansions)
              .typosInNumbers(typosInNumbers)
              .type(MatchType.CROSS_FIELDS)
              .minimumShouldMatch(words -> operator == Operator.AND ? words : 1);
      index.fields().forEach(field -> match.field(field, 1, forQueries));
      return inputs.answerEach(terminal, encoding, input -> answer(input, index, match));
    }
  }

  private SearchIndex openIndex(Analyzer analyzer) throws IOException {
    if (indexFolder != null && documents == null) {
      return SearchIndex.open(indexFolder, fields);
    }
    if (indexFolder != null || documents == null) {
      throw new InputException("--docs, --index", "give one of the two");
    }
    try (LineReader lines = encoding.open(documents)) {
      return SearchIndex.ofDocuments(lines, fields, analyzer, terminal);
    }
  }

  private int answer(String input, SearchIndex index, EtfsrMatch match) throws IOException {
    try {
      IndexSearcher searcher = new IndexSearcher(index.reader());
      format.print(SearchHits.find(input, match.query(input), searcher, size), terminal);
      return ExitCode.OK;
    } catch (IndexSearcher.TooManyClauses e) {
      throw new InputException(
          quote(input), "its words times the fields exceed " + e.getMaxClauseCount());
    } catch (StepLimitException e) {
      return terminal.incomplete(
          input, "the search ran out of steps; lower -k, or raise --max-steps");
    }
  }
}
