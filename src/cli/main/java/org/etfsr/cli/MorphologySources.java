package org.etfsr.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;
import org.etfsr.io.InputException;
import org.etfsr.io.LineReader;
import org.etfsr.model.ModelBuilder;
import org.etfsr.morphology.att.AttReader;
import org.etfsr.morphology.att.SurfaceSide;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give a model a morphology. */
final class MorphologySources {
  static final String HINT = "give --att, --hunspell, or a --model that has one, such as en or tr";

  @Option(
      names = "--att",
      paramLabel = "FILE",
      description = "A transducer in AT&T text, from foma, HFST or lttoolbox. May be repeated.")
  private List<Path> transducers = new ArrayList<>();

  @Option(
      names = "--surface",
      paramLabel = "SIDE",
      description = "The side of --att that has the words: input, output, or detect (default).")
  private @Nullable SurfaceSide surface;

  @Option(
      names = "--hunspell",
      paramLabel = "PATH",
      description = "A Hunspell dictionary, without .aff or .dic. May be repeated.")
  private List<Path> dictionaries = new ArrayList<>();

  @Option(
      names = "--roots",
      paramLabel = "FILE",
      description = "More roots for --model tr, in Zemberek's format. May be repeated.")
  private List<Path> rootLists = new ArrayList<>();

  List<Path> files() {
    List<Path> files = new ArrayList<>(transducers);
    files.addAll(rootLists);
    for (Path dictionary : dictionaries) {
      Stream.of(".aff", ".dic").forEach(it -> files.add(Path.of(bare(dictionary) + it)));
    }
    return files;
  }

  void addTo(ModelBuilder builder, InputEncoding encoding, Terminal terminal) throws IOException {
    if (surface != null && transducers.isEmpty()) {
      throw new InputException("--surface", "names a side of --att, which is not given");
    }
    if (!rootLists.isEmpty()) {
      addRoots(builder, encoding);
    }
    for (Path file : transducers) {
      try (LineReader lines = encoding.open(file)) {
        builder.morphology(
            AttReader.read(lines, surface == null ? SurfaceSide.DETECT : surface, terminal::warn));
      }
    }
    for (Path dictionary : dictionaries) {
      builder.hunspell(bare(dictionary));
    }
  }

  private void addRoots(ModelBuilder builder, InputEncoding encoding) throws IOException {
    List<LineReader> lists = new ArrayList<>();
    try {
      for (Path file : rootLists) {
        lists.add(encoding.open(file));
      }
      builder.roots(lists);
    } catch (IllegalStateException e) {
      throw new InputException("--roots", "adds to the Turkish grammar; give --model tr");
    } finally {
      IOUtils.close(lists);
    }
  }

  /**
   * Removes the extension, or just the dot, that a shell's completion leaves on a dictionary's
   * path.
   */
  private static Path bare(Path dictionary) {
    return Path.of(dictionary.toString().replaceFirst("(?<=[^./])\\.(aff|dic)?$", ""));
  }
}
