package org.etfsr.morphology.hunspell;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Writes small dictionaries. */
final class Dictionaries {
  private Dictionaries() {}

  /** Returns the path without extension. */
  static Path write(Path folder, byte[] aff, byte[] dic) throws IOException {
    Files.write(folder.resolve("xx.aff"), aff);
    Files.write(folder.resolve("xx.dic"), dic);
    return folder.resolve("xx");
  }

  static Path write(Path folder, String aff, String... stems) throws IOException {
    String dic = stems.length + "\n" + String.join("\n", stems) + "\n";
    return write(
        folder,
        ("SET UTF-8\n" + aff + "\n").getBytes(StandardCharsets.UTF_8),
        dic.getBytes(StandardCharsets.UTF_8));
  }

  static HunspellDictionary read(Path base, Consumer<String> warnings) throws IOException {
    return HunspellDictionary.read(
        Path.of(base + ".aff"), Path.of(base + ".dic"), HunspellDictionary.freeHeap(), warnings);
  }
}
