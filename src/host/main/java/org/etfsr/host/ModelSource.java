package org.etfsr.host;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.logging.log4j.LogManager;
import org.etfsr.model.Model;
import org.etfsr.model.ModelBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Where a node finds the model of some name.
 *
 * @param path an {@code .etfsr} file, a Hunspell folder, or null for a built-in alone
 */
record ModelSource(String name, @Nullable Path path) {
  private static final String EXTENSION = ".etfsr";

  /** The file's bytes, a copy made while they are read, and the arrays that they become. */
  private static final int PEAK_BYTES_PER_FILE_BYTE = 3;

  private static final long MAX_COMPILE_BYTES = 1L << 30;

  /** Each compile may take all the free heap, so they take turns. */
  private static final Object COMPILING = new Object();

  /** Looks at the config folder, if there is one, and reads nothing. */
  static ModelSource find(String name, @Nullable Path config) throws IOException {
    boolean builtIn = Model.builtInNames().contains(name);
    if (config != null) {
      Path file = config.resolve("etfsr").resolve(name + EXTENSION);
      if (!Model.isReservedName(name) && Files.exists(file)) {
        return new ModelSource(name, file);
      }
      Path locale = config.resolve("hunspell").resolve(name);
      if (Files.isDirectory(locale) && !(builtIn && Model.builtIn(name).hasWords())) {
        return new ModelSource(name, locale);
      }
      if (builtIn && !Model.isReservedName(name)) {
        return new ModelSource(name, RegionalDictionary.find(config.resolve("hunspell"), name));
      }
    }
    if (!builtIn) {
      throw new FileNotFoundException(
          "it is none of %s, and there is no file config/etfsr/%2$s.etfsr or folder config/hunspell/%2$s"
              .formatted(Model.builtInNames(), name));
    }
    return new ModelSource(name, null);
  }

  /** The names of the model files in a config folder. */
  static List<String> fileNames(Path config) throws IOException {
    Path folder = config.resolve("etfsr");
    return !Files.isDirectory(folder)
        ? List.of()
        : filesOf(folder, EXTENSION).stream()
            .map(file -> file.getFileName().toString())
            .map(file -> file.substring(0, file.length() - EXTENSION.length()))
            .toList();
  }

  /** As clients may see it: without the node's own folders. */
  String describe() {
    return path == null
        ? "built-in"
        : "config/" + path.subpath(path.getNameCount() - 2, path.getNameCount());
  }

  /** The SHA-256 of the files, one after the other; empty for a built-in. */
  String checksum() throws IOException {
    if (path == null) {
      return "";
    }
    MessageDigest digest = Sha256.newDigest();
    for (Path file : files()) {
      try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
        in.transferTo(OutputStream.nullOutputStream());
      }
    }
    return Sha256.hex(digest.digest());
  }

  /** Tells a change of the files without reading them. */
  List<Object> stamp() throws IOException {
    List<Object> stamp = new ArrayList<>();
    for (Path file : files()) {
      stamp.add(List.of(file, Files.size(file), Files.getLastModifiedTime(file)));
    }
    return stamp;
  }

  private List<Path> files() throws IOException {
    if (path == null) {
      return List.of();
    }
    return Files.isDirectory(path) ? filesOf(path, ".aff", ".dic") : List.of(path);
  }

  /** A Hunspell folder goes by way of the node's compiled dictionaries. */
  Model load(CompiledDictionaries compiled, String checksum) throws IOException {
    return path != null && Files.isDirectory(path) ? compiled.get(this, checksum) : load();
  }

  /** What a Hunspell folder adds its words to. */
  Model base() {
    // A folder that took its name before the built-in did keeps the dictionary's own error rules.
    boolean extendsBuiltIn = Model.isReservedName(name) || path == null || !path.endsWith(name);
    return extendsBuiltIn ? Model.builtIn(name) : Model.builder().build();
  }

  Model load() throws IOException {
    if (path == null) {
      return Model.builtIn(name);
    }
    return path.toString().endsWith(EXTENSION) ? open(path) : compile(path);
  }

  static Model open(Path file) throws IOException {
    long needed = PEAK_BYTES_PER_FILE_BYTE * Files.size(file);
    long free = FreeHeap.upTo(needed);
    if (free < needed) {
      throw new IOException(
          "%s needs %s MB of heap to open, and %s MB are free"
              .formatted(file, needed >> 20, free >> 20));
    }
    return Model.open(file);
  }

  private Model compile(Path locale) throws IOException {
    List<Path> affixes = filesOf(locale, ".aff");
    List<Path> dictionaries = filesOf(locale, ".dic");
    if (affixes.size() != 1 || dictionaries.isEmpty()) {
      throw new IOException(locale + " must hold one .aff file and at least one .dic file");
    }
    ModelBuilder builder = base().toBuilder();
    builder.warnings(warning -> LogManager.getLogger(ModelSource.class).warn("{}", warning));
    synchronized (COMPILING) {
      for (Path dictionary : dictionaries) {
        builder.hunspell(affixes.getFirst(), dictionary, FreeHeap.upTo(MAX_COMPILE_BYTES));
      }
    }
    return builder.build();
  }

  private static List<Path> filesOf(Path folder, String... extensions) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> Stream.of(extensions).anyMatch(file.toString()::endsWith))
          .sorted()
          .toList();
    }
  }
}
