package org.etfsr.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.etfsr.model.Model;
import org.etfsr.spell.Speller;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompiledDictionariesTest {
  @TempDir private Path config;
  @TempDir private Path data;

  @BeforeEach
  void writeDictionary() throws IOException {
    Files.writeString(
        Files.createDirectories(config.resolve("hunspell/xx")).resolve("xx.aff"), "#");
    writeStem("cat");
  }

  private void writeStem(String stem) throws IOException {
    Files.writeString(config.resolve("hunspell/xx/xx.dic"), "1\n" + stem);
  }

  private Speller load(CompiledDictionaries compiled) throws IOException {
    ModelSource source = ModelSource.find("xx", config);
    return source.load(compiled, source.checksum()).speller();
  }

  private Speller loadAfterRestart() throws IOException {
    return load(
        new CompiledDictionaries(data, Runnable::run, Duration.ZERO, IllegalStateException::new));
  }

  private Path onlyFile() throws IOException {
    try (Stream<Path> files = Files.list(data.resolve("xx"))) {
      List<Path> all = files.toList();
      assertEquals(1, all.size());
      return all.getFirst();
    }
  }

  @Test
  void theKeptFileServesUntilTheDictionaryChanges() throws IOException {
    assertTrue(loadAfterRestart().isKnown("cat"));
    Model.builder().word("planted", 1).build().save(onlyFile());
    assertTrue(loadAfterRestart().isKnown("planted"));
    writeStem("dog");
    assertTrue(loadAfterRestart().isKnown("dog"));
    assertFalse(Model.open(onlyFile()).speller().isKnown("planted"));
  }

  @Test
  void aDamagedFileIsMadeAgain() throws IOException {
    assertTrue(loadAfterRestart().isKnown("cat"));
    Files.writeString(onlyFile(), "damaged");
    assertTrue(loadAfterRestart().isKnown("cat"));
    assertTrue(Model.open(onlyFile()).speller().isKnown("cat"));
  }

  @Test
  void aFolderThatCannotBeWrittenCostsOnlyTime() throws IOException {
    Path blocked = Files.writeString(data.resolve("a file"), "");
    assertTrue(
        load(new CompiledDictionaries(
                blocked, Runnable::run, Duration.ZERO, IllegalStateException::new))
            .isKnown("cat"));
  }

  @Test
  void searchesGiveUpWhileOneCompileGoesOn() throws IOException {
    List<Runnable> queued = new ArrayList<>();
    CompiledDictionaries compiled =
        new CompiledDictionaries(data, queued::add, Duration.ZERO, IllegalStateException::new);
    String name = Thread.currentThread().getName();
    Thread.currentThread().setName("elasticsearch[node][search][T#1]");
    try {
      for (int search = 0; search < 2; search++) {
        assertEquals(
            "[model] [xx] is still being compiled; try again shortly",
            assertThrows(IllegalStateException.class, () -> load(compiled)).getMessage());
      }
      assertEquals(1, queued.size());
      queued.getFirst().run();
      assertTrue(load(compiled).isKnown("cat"));
    } finally {
      Thread.currentThread().setName(name);
    }
  }
}
