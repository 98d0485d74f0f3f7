package org.etfsr.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.lucene.search.IndexSearcher;
import org.etfsr.cli.documents.DocumentReader;
import org.etfsr.cli.replay.LoggedQuery;
import org.etfsr.edit.ErrorModel;
import org.etfsr.io.InputException;
import org.etfsr.io.LineReader;
import org.etfsr.io.PairReader;
import org.etfsr.io.WordListReader;
import org.etfsr.lucene.match.EtfsrMatch;
import org.etfsr.lucene.match.MatchType;
import org.etfsr.lucene.match.SmallIndex;
import org.etfsr.lucene.match.Syntax;
import org.etfsr.model.Model;
import org.etfsr.morphology.Morphology;
import org.etfsr.morphology.att.AttReader;
import org.etfsr.morphology.att.SurfaceSide;
import org.etfsr.morphology.turkish.RootsAlone;
import org.etfsr.walk.StepBudget;
import org.etfsr.walk.StepLimitException;
import org.etfsr.walk.WalkOptions;

/**
 * The readers of users' files. Each must give a model that works, or an error that names the file.
 */
enum Reader {
  ATT {
    @Override
    Model read(byte[] input) throws IOException {
      return with(AttReader.read(lines(input), SurfaceSide.DETECT, warning -> {}));
    }
  },
  /** An input is the .aff file, a line of {@code %%}, and the .dic file. */
  HUNSPELL {
    @Override
    Model read(byte[] input) throws IOException {
      String[] parts = (new String(input, ISO_8859_1) + "\n%%\n").split("\n%%\n", -1);
      Path aff = Files.writeString(Files.createTempFile(NAME, ".aff"), parts[0], ISO_8859_1);
      Path dic = Files.writeString(Files.createTempFile(NAME, ".dic"), parts[1], ISO_8859_1);
      try {
        return Model.builder().warnings(warning -> {}).hunspell(aff, dic).build();
      } finally {
        Files.delete(aff);
        Files.delete(dic);
      }
    }
  },
  ERRORS {
    @Override
    Model read(byte[] input) throws IOException {
      return WORDS.toBuilder().errorModel(ErrorModel.read(lines(input))).build();
    }
  },
  ROOTS {
    @Override
    Model read(byte[] input) throws IOException {
      return with(RootsAlone.compile(lines(input)));
    }
  },
  /** An input is a search in the simple syntax, which only a limit may refuse. */
  SYNTAX {
    @Override
    Model read(byte[] input) throws IOException {
      EtfsrMatch match =
          SmallIndex.allWords()
              .field("a", 1, SmallIndex.PLAIN)
              .syntax(Syntax.SIMPLE)
              .type(MatchType.values()[input.length % MatchType.values().length]);
      try {
        TEXTS.found(match, new String(input, UTF_8));
      } catch (IllegalArgumentException e) {
        if (!e.getMessage().startsWith("[query] has more than")) {
          throw e;
        }
        throw new InputException(NAME, e.getMessage());
      } catch (IndexSearcher.TooManyClauses e) {
        throw new InputException(NAME, e.getMessage());
      }
      return WORDS;
    }
  },

  WORDLIST {
    @Override
    Model read(byte[] input) throws IOException {
      WordListReader.read(lines(input), warning -> {}, (word, count) -> {});
      return WORDS;
    }
  },
  PAIRS {
    @Override
    Model read(byte[] input) throws IOException {
      PairReader.read(lines(input), warning -> {});
      return WORDS;
    }
  },
  DOCUMENTS {
    @Override
    Model read(byte[] input) throws IOException {
      DocumentReader.read(lines(input), List.of(), document -> {});
      return WORDS;
    }
  },
  LOG {
    @Override
    Model read(byte[] input) throws IOException {
      LoggedQuery.read(lines(input), warning -> {});
      return WORDS;
    }
  },

  /** The checksum is set right, or no change would get past it. */
  MODEL {
    @Override
    Model read(byte[] input) throws IOException {
      byte[] file = input.clone();
      if (file.length >= Long.BYTES) {
        CRC32 checksum = new CRC32();
        checksum.update(file, 0, file.length - Long.BYTES);
        ByteBuffer.wrap(file).putLong(file.length - Long.BYTES, checksum.getValue());
      }
      return Model.read(new ByteArrayInputStream(file), NAME);
    }
  };

  private static final String NAME = "fuzzed";
  private static final SmallIndex TEXTS = SmallIndex.of("wool socks", "t-shirt 24 a b");
  private static final long MAX_STEPS = 100_000;
  private static final List<String> INPUTS = List.of("", "a", "Cats", "fotos", "evlerde");
  private static final Model WORDS =
      Model.builder().word("a", 9).word("cats", 5).word("photos", 2).word("Evler", 1).build();

  abstract Model read(byte[] input) throws IOException;

  private static LineReader lines(byte[] input) {
    return new LineReader(new ByteArrayInputStream(input), NAME, null);
  }

  private static Model with(Morphology morphology) {
    return Model.builder().morphology(morphology).build();
  }

  /** Whether the input was accepted. Anything but a clear refusal is thrown. */
  boolean check(byte[] input) throws IOException {
    Model model;
    try {
      model = read(input);
    } catch (InputException e) {
      if (!e.getMessage().contains(NAME) || e.getMessage().endsWith(": null")) {
        throw new AssertionError("an unclear message", e);
      }
      return false;
    }
    for (String word : INPUTS) {
      try {
        use(model, word);
      } catch (StepLimitException e) {
        // A dense language may need more.
      }
    }
    return true;
  }

  private static void use(Model model, String word) {
    WalkOptions options =
        WalkOptions.DEFAULT.withErrorModel(model.errorModel()).withMaxSteps(MAX_STEPS);
    if (model.hasWords()) {
      model.speller().suggest(word, 3, new StepBudget(MAX_STEPS, () -> {}));
    }
    model.languages().forEach(it -> it.find(word, options.withPrefix(true).withLimit(3)));
    for (Morphology morphology : model.morphologies()) {
      morphology.analyze(word, options);
      morphology.guess(word);
    }
  }
}
