package org.etfsr.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.apache.lucene.util.IOUtils;
import org.etfsr.model.Model;
import org.jspecify.annotations.Nullable;

/** Compiles a node's Hunspell folders in the background, and keeps the results on disk. */
public final class CompiledDictionaries {
  /** Counted from a compile's start, so that one compile holds up the search threads once. */
  public static final Duration SEARCH_PATIENCE = Duration.ofSeconds(20);

  private static final Logger LOGGER = LogManager.getLogger(CompiledDictionaries.class);

  private record Job(String checksum, long deadline, FutureTask<Model> task) {}

  private final @Nullable Path folder;
  private final Executor executor;
  private final Duration patience;
  private final Function<String, RuntimeException> unavailable;
  private final Map<String, Job> jobs = new ConcurrentHashMap<>();

  /** Without a folder, nothing is kept. */
  public CompiledDictionaries(
      @Nullable Path folder,
      Executor executor,
      Duration patience,
      Function<String, RuntimeException> unavailable) {
    this.unavailable = unavailable;
    this.folder = folder;
    this.executor = executor;
    this.patience = patience;
  }

  /** Compiles on the caller's thread, and keeps nothing. */
  public static CompiledDictionaries inPlace() {
    return new CompiledDictionaries(null, Runnable::run, Duration.ZERO, IllegalStateException::new);
  }

  /** A search gives up after a while, and the work goes on. Writes and recoveries wait. */
  Model get(ModelSource source, String checksum) throws IOException {
    Job job = jobs.get(source.name());
    if (job == null || !job.checksum.equals(checksum)) {
      FutureTask<Model> task = new FutureTask<>(() -> openOrCompile(source, checksum));
      job = new Job(checksum, System.nanoTime() + patience.toNanos(), task);
      executor.execute(task);
      jobs.put(source.name(), job);
    }
    try {
      return NodeThreads.isSearch()
          ? job.task.get(job.deadline - System.nanoTime(), TimeUnit.NANOSECONDS)
          : job.task.get();
    } catch (TimeoutException e) {
      job = null;
      throw unavailable.apply(
          "[model] [" + source.name() + "] is still being compiled; try again shortly");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the wait for its compile was interrupted");
    } catch (ExecutionException e) {
      throw IOUtils.rethrowAlways(e.getCause());
    } finally {
      if (job != null) {
        jobs.remove(source.name(), job);
      }
    }
  }

  private Model openOrCompile(ModelSource source, String checksum) throws IOException {
    if (folder == null) {
      return source.load();
    }
    Path own = folder.resolve(source.name());
    Path file = own.resolve(key(source, checksum) + ".etfsr");
    if (Files.exists(file)) {
      try {
        return ModelSource.open(file);
      } catch (IOException e) {
        LOGGER.warn("compiling [{}] again: {}", source.name(), e.getMessage());
      }
    }
    Model model = source.load();
    // Files that changed meanwhile must not be kept under their old checksum.
    if (source.checksum().equals(checksum)) {
      try {
        IOUtils.rm(own);
        Files.createDirectories(own);
        model.save(file);
      } catch (IOException e) {
        LOGGER.warn("cannot keep the compiled [{}]: {}", source.name(), e.toString());
      }
    }
    LOGGER.info("compiled the Hunspell dictionary [{}]", source.name());
    return model;
  }

  /** All that the result depends on. A small heap may have given a slower recognizer. */
  private static String key(ModelSource source, String checksum) {
    String inputs =
        String.join(
            "\n",
            checksum,
            String.valueOf(Model.class.getPackage().getImplementationVersion()),
            Long.toString(Runtime.getRuntime().maxMemory()),
            source.base().errorModel().text());
    return Sha256.hex(Sha256.newDigest().digest(inputs.getBytes(UTF_8)));
  }
}
