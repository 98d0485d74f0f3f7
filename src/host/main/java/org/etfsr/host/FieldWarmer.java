package org.etfsr.host;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.logging.log4j.LogManager;
import org.apache.lucene.index.IndexReader;
import org.etfsr.lucene.AutomatonCache;

/**
 * Compiles the fields of {@code index.etfsr.warm_fields} as segments appear. A plugin is not told
 * of refreshes, so it looks; that also retries what did not fit, and keeps the automata from
 * idling.
 */
public final class FieldWarmer {
  public static final String SETTING = "index.etfsr.warm_fields";
  public static final Duration INTERVAL = Duration.ofMillis(250);

  /** A started shard. */
  public interface Target {
    /** Opens the shard's reader, and passes it on with each field that the setting now names. */
    void forEachField(FieldAction action) throws IOException;
  }

  /** Work on one field of a reader. */
  public interface FieldAction {
    void accept(IndexReader reader, String field) throws IOException;
  }

  private final Map<Object, Target> shards = new ConcurrentHashMap<>();

  FieldWarmer() {}

  public void watch(Object shardId, Target shard) {
    shards.put(shardId, shard);
  }

  public void forget(Object shardId) {
    shards.remove(shardId);
  }

  void warm(AutomatonCache cache) {
    shards.forEach(
        (id, shard) -> {
          try {
            shard.forEachField(cache::request);
          } catch (IOException | RuntimeException e) {
            // Most often the shard has just closed.
            LogManager.getLogger(FieldWarmer.class).debug("cannot warm " + id, e);
          }
        });
  }
}
