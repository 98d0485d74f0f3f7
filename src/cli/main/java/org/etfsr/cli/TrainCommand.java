package org.etfsr.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.etfsr.edit.ErrorModel;
import org.etfsr.edit.ErrorModelTrainer;
import org.etfsr.edit.Misspelling;
import org.etfsr.io.AtomicFile;
import org.etfsr.io.InputException;
import org.etfsr.io.PairReader.Pair;
import org.etfsr.model.Model;
import org.etfsr.model.ModelBuilder;
import org.etfsr.spell.PairMiner;
import org.etfsr.spell.TextCounts;
import org.etfsr.walk.StepLimitException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "train",
    description = "Learns an error model, on top of --errors or --model if given.")
final class TrainCommand extends Subcommand {
  /**
   * If the pairs' counts sum to more, they are scaled down, because each repetition is aligned
   * separately.
   */
  private static final int MAX_REPETITIONS = 200_000;

  // Without a word list, a word is valid if the corpus has it at least MIN_USES times, and at least
  // once in WORDS_PER_USE words.
  private static final int MIN_USES = 3;
  private static final int WORDS_PER_USE = 500_000;

  @Option(names = "--pairs", paramLabel = "FILE", description = InputEncoding.PAIRS_HELP)
  private @Nullable Path pairsFile;

  @Option(
      names = "--corpus",
      paramLabel = "FILE",
      description = "Text with misspellings, in which to find the pairs.")
  private @Nullable Path corpus;

  @Mixin private OutputFile output = new OutputFile();
  @Mixin private SourceOptions sources = new SourceOptions();
  @Mixin private InputEncoding encoding = new InputEncoding();

  @Override
  public Integer call() throws IOException {
    Path input = pairsFile != null ? pairsFile : corpus;
    if (input == null || (pairsFile != null && corpus != null)) {
      throw new InputException("--pairs, --corpus", "give one of the two");
    }
    List<Path> inputs = new ArrayList<>(sources.files());
    inputs.add(input);
    Path file = output.besides(inputs);
    if (file.toString().endsWith(".etfsr")) {
      throw new InputException(
          "--output", "an error model is text; name it NAME.errors, and give that to compile");
    }
    Model base = sources.modelOptions().loadUnrestricted(encoding);
    List<Pair> pairs = corpus == null ? encoding.readPairs(input, terminal) : mine(input, base);
    List<Pair> differing = pairs.stream().filter(it -> !it.typed().equals(it.meant())).toList();
    ErrorModel learned;
    try {
      learned = ErrorModelTrainer.train(repeatByCount(differing), base.errorModel());
    } catch (IllegalArgumentException e) {
      throw new InputException(input.toString(), "nothing to learn from: " + e.getMessage());
    }
    String text = sources.modelOptions().restrict(learned).text();
    AtomicFile.write(file, out -> out.write(text.getBytes(UTF_8)));
    int rules = learned.ruleCount() - base.errorModel().ruleCount();
    terminal.warn("learned " + rules + " rules from " + differing.size() + " pairs; wrote " + file);
    return ExitCode.OK;
  }

  private static List<Misspelling> repeatByCount(List<Pair> pairs) {
    double scale = Math.min(1, MAX_REPETITIONS / pairs.stream().mapToDouble(Pair::count).sum());
    List<Misspelling> repeated = new ArrayList<>();
    for (Pair pair : pairs) {
      int times = (int) Math.max(1, Math.round(pair.count() * scale));
      repeated.addAll(Collections.nCopies(times, new Misspelling(pair.typed(), pair.meant())));
    }
    return repeated;
  }

  private List<Pair> mine(Path file, Model base) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InputException(
          "--corpus", "is read twice, so it must be a file, not a pipe or a folder");
    }
    ModelBuilder valid = sources.addTo(base, encoding, terminal);
    TextCounts counts = new TextCounts(base.errorModel().locale());
    encoding.readText(file, counts::add);
    if (!base.hasWords() && !sources.addsVocabulary()) {
      addFrequentWords(counts, valid);
    }
    Model model = valid.build();
    if (!model.hasWords()) {
      throw new InputException(
          file.toString(), "is too short to show which words are valid; give --words");
    }
    PairMiner miner = new PairMiner(model.speller(), counts.ngrams());
    try {
      encoding.readText(file, miner::add);
    } catch (StepLimitException e) {
      throw new InputException("--regex", "accepts too many words to find corrections among");
    }
    return miner.pairs().stream().map(it -> new Pair(it.typed(), it.meant(), 1)).toList();
  }

  private static void addFrequentWords(TextCounts counts, ModelBuilder valid) {
    long total = counts.words().values().stream().mapToLong(Long::longValue).sum();
    long enough = Math.max(MIN_USES, total / WORDS_PER_USE);
    counts
        .words()
        .forEach(
            (word, count) -> {
              if (count >= enough) {
                valid.word(word, count);
              }
            });
  }
}
