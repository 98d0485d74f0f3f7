package org.etfsr.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.etfsr.edit.Fuzziness;
import org.etfsr.lucene.AutomatonCache;
import org.etfsr.lucene.EtfsrFuzzyQuery;
import org.etfsr.model.Model;
import org.etfsr.spell.Speller;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Our side of {@link MorphologyReport}. */
@State(Scope.Benchmark)
public class MorphologyBenchmark {
  /** What is timed. */
  public enum Task {
    HUNSPELL_EN,
    HUNSPELL_TR,
    TRANSDUCER,
    QUERY
  }

  @Param("QUERY")
  public Task task;

  private List<String> inputs;
  private Engine.Lookup lookup;

  /** Real misspellings, drawn with replacement. */
  static List<String> misspellings(String language) throws IOException {
    var pairs = SpellingData.pairs(language + "/pairs-dev.tsv");
    Random random = new Random(0);
    return Stream.generate(() -> BenchInputs.pick(pairs, random).typed())
        .limit(BenchInputs.COUNT)
        .toList();
  }

  /** Basque words, each with two random edits. */
  static List<String> basqueInputs() throws IOException {
    List<String> words =
        SpellingData.rows("eu/lemmas-dev.tsv").stream()
            .map(row -> row[0])
            .filter(word -> word.matches("[a-z]{3,}"))
            .toList();
    Random random = new Random(0);
    return Stream.generate(
            () -> BenchInputs.perturb(BenchInputs.pick(words, random), 2, words, random))
        .limit(BenchInputs.COUNT)
        .toList();
  }

  static Path transducer() {
    return Folders.work().resolve("basque.att");
  }

  @Setup
  public void open() throws IOException {
    switch (task) {
      case HUNSPELL_EN -> suggest("en", "en_US");
      case HUNSPELL_TR -> suggest("tr", "tr_TR");
      case TRANSDUCER -> {
        Speller speller =
            Model.builder().att(transducer()).build().speller().withFuzziness(Fuzziness.of(2));
        inputs = basqueInputs();
        lookup = input -> speller.suggest(input, 5);
      }
      case QUERY -> query();
    }
  }

  private void suggest(String language, String locale) throws IOException {
    Path compiled = Folders.work().resolve(locale + ".etfsr");
    Model.builder().hunspell(Path.of("/usr/share/hunspell", locale)).build().save(compiled);
    Speller speller = Model.open(compiled).speller();
    Files.delete(compiled);
    inputs = misspellings(language);
    lookup = input -> speller.suggest(input, 5);
  }

  private void query() throws IOException {
    Model turkish = Model.builtIn("tr");
    DirectoryReader reader = Indices.open(Corpus.TURKISH, 1);
    AutomatonCache cache = Indices.compiled(reader);
    IndexSearcher searcher = new IndexSearcher(reader);
    searcher.setQueryCache(null);
    inputs = BenchInputs.of(Corpus.TURKISH, 2);
    lookup =
        input -> {
          EtfsrFuzzyQuery.Builder query =
              EtfsrFuzzyQuery.builder(new Term(Indices.FIELD, input))
                  .fuzziness(Fuzziness.of(2))
                  .errorModel(turkish.errorModel())
                  .morphologies(turkish.morphologies())
                  .cache(cache);
          return List.of(searcher.search(query.build(), 10));
        };
  }

  @Benchmark
  @OperationsPerInvocation(BenchInputs.COUNT)
  public void run(Blackhole sink) throws Exception {
    for (String input : inputs) {
      sink.consume(lookup.find(input));
    }
  }
}
