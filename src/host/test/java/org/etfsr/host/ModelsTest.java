package org.etfsr.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import org.etfsr.lucene.analysis.FilterOptions;
import org.etfsr.lucene.analysis.RecentRewrites;
import org.etfsr.model.Model;
import org.etfsr.model.ModelBuilder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What loaded models are charged, and how a reload and a filter's first use take turns. */
class ModelsTest {
  private static final FilterOptions CORRECT =
      FilterOptions.parse(FilterOptions.Kind.CORRECT, new HashMap<>());

  /** A charge comes in the middle of a load or a removal, so a rival can be started there. */
  private final class Account implements ModelBreaker {
    @Override
    public long room() {
      return limit - used;
    }

    @Override
    public void charge(long bytes) {
      used += bytes;
      Runnable task = rival.getAndSet(null);
      if (task != null) {
        Thread thread = Thread.ofPlatform().start(task);
        while (thread.isAlive() && thread.getState() != Thread.State.BLOCKED) {
          Thread.yield();
        }
      }
    }
  }

  private final AtomicReference<Runnable> rival = new AtomicReference<>();
  private long limit = Long.MAX_VALUE;
  private long used;
  private Path file;
  private NodeModels models;

  @BeforeEach
  void start(@TempDir Path config) throws IOException {
    file = Files.createDirectory(config.resolve("etfsr")).resolve("shop.etfsr");
    models = new NodeModels(config, "node", CompiledDictionaries.inPlace(), new Account());
  }

  /** Saves a model of so many words, and returns the heap that it takes. */
  private long save(int words) throws IOException {
    ModelBuilder builder = Model.builder();
    for (int i = 1; i <= words; i++) {
      builder.word("lamp" + "e".repeat(i), i);
    }
    builder.build().save(file);
    return Model.open(file).ramBytesUsed();
  }

  private Map<?, ?> reload() {
    return (Map<?, ?>) models.reload(true).get("shop");
  }

  /** Runs at the next charge, on another thread, for as long as no lock stops it. */
  private <T> FutureTask<T> atTheNextCharge(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    rival.set(task);
    return task;
  }

  @Test
  void theChargeFollowsLoadsReplacementsAndRemovals() throws IOException {
    long small = save(1);
    models.get("shop");
    assertEquals(small, used);
    long large = save(40);
    assertEquals("reloaded", reload().get("result"));
    assertTrue(large > small);
    assertEquals(large, used);
    Files.delete(file);
    assertEquals("removed", reload().get("result"));
    assertEquals(0, used);
  }

  @Test
  void aReplacementNeedsRoomOnlyForItsGrowth() throws IOException {
    long small = save(1);
    models.get("shop");
    long large = save(40);
    limit = large - 1;
    assertEquals(true, reload().get("old_version_kept"));
    assertEquals(small, used);
    limit = large;
    assertEquals("reloaded", reload().get("result"));
  }

  @Test
  void aFullBreakerRefusesASearchButNotAFilter() throws IOException {
    long size = save(1);
    limit = 0;
    String message =
        assertThrows(IllegalArgumentException.class, () -> models.get("shop")).getMessage();
    assertTrue(message.contains("indices.breaker.fielddata.limit"), message);
    assertEquals(0, used);
    assertNotNull(models.rewrites("shop", CORRECT));
    assertEquals(size, used);
  }

  @Test
  void aBuiltInIsNeverRefusedAndIsChargedWithItsWords() {
    limit = 0;
    assertTrue(models.get("en").model.speller().isKnown("lamp"));
    models.recharge();
    assertEquals(Model.builtIn("en").ramBytesUsed(), used);
  }

  @Test
  void aReloadCannotRemoveWhatAFilterIsLoading() throws Exception {
    save(1);
    FutureTask<Map<?, ?>> reload =
        atTheNextCharge(
            () -> {
              Files.delete(file);
              return reload();
            });
    RecentRewrites first = models.rewrites("shop", CORRECT);
    assertEquals(true, reload.get().get("old_version_kept"));
    assertEquals(first, models.rewrites("shop", CORRECT));
  }

  @Test
  void aFilterCannotStartOnWhatAReloadIsRemoving() throws Exception {
    save(1);
    models.get("shop");
    Files.delete(file);
    FutureTask<RecentRewrites> use = atTheNextCharge(() -> models.rewrites("shop", CORRECT));
    assertEquals("removed", reload().get("result"));
    String message = assertThrows(ExecutionException.class, use::get).getMessage();
    assertTrue(message.contains("no file config/etfsr/shop.etfsr"), message);
    assertFalse(models.stats().containsKey("shop"));
  }

  @Test
  void aFirstUseDuringAReplacementPinsTheNewVersion() throws Exception {
    save(1);
    LoadedModel old = models.get("shop");
    save(40);
    FutureTask<RecentRewrites> use = atTheNextCharge(() -> models.rewrites("shop", CORRECT));
    assertEquals("reloaded", reload().get("result"));
    assertNotSame(old.rewrites(CORRECT), use.get());
    Files.delete(file);
    assertEquals(true, reload().get("old_version_kept"));
  }
}
