package org.etfsr.host;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Hunspell folders are mostly named with a region, as de_DE, and built-in models without. */
final class RegionalDictionary {
  private RegionalDictionary() {}

  /** The folder of the region that shares the language's code, or else the first by name. */
  static @Nullable Path find(Path hunspell, String language) throws IOException {
    if (!Files.isDirectory(hunspell)) {
      return null;
    }
    NavigableSet<Path> found = new TreeSet<>();
    try (DirectoryStream<Path> folders =
        Files.newDirectoryStream(hunspell, language + "[_-][A-Z][A-Z]")) {
      for (Path folder : folders) {
        if (Files.isDirectory(folder)) {
          found.add(folder);
        }
      }
    }
    return found.stream()
        .filter(
            it ->
                it.getFileName()
                    .toString()
                    .substring(language.length() + 1)
                    .equalsIgnoreCase(language))
        .findFirst()
        .orElse(found.isEmpty() ? null : found.first());
  }
}
