package org.etfsr.adapter;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.logging.log4j.LogManager;
import org.elasticsearch.common.settings.Setting;
import org.elasticsearch.core.TimeValue;
import org.elasticsearch.index.engine.Engine;
import org.elasticsearch.index.mapper.MappedFieldType;
import org.elasticsearch.index.mapper.MapperService;
import org.elasticsearch.index.shard.IndexShard;
import org.elasticsearch.index.shard.ShardId;
import org.etfsr.lucene.AutomatonCache;

/**
 * Compiles the fields of {@code index.etfsr.warm_fields} as segments appear. A plugin is not told
 * of refreshes, so it looks; that also retries what did not fit, and keeps the automata from
 * idling.
 */
final class FieldWarmer {
  static final Setting<List<String>> SETTING =
      Setting.listSetting(
          "index.etfsr.warm_fields",
          List.of(),
          name -> name,
          Setting.Property.IndexScope,
          Setting.Property.Dynamic);
  static final TimeValue INTERVAL = TimeValue.timeValueMillis(250);

  /** A started shard, and the patterns that its setting now has. */
  private record Target(IndexShard shard, Supplier<List<String>> patterns) {}

  private final Map<ShardId, Target> shards = new ConcurrentHashMap<>();

  void watch(IndexShard shard, Supplier<List<String>> patterns) {
    shards.put(shard.shardId(), new Target(shard, patterns));
  }

  void forget(ShardId shardId) {
    shards.remove(shardId);
  }

  void warm(AutomatonCache cache) {
    shards.forEach(
        (id, target) -> {
          try {
            warm(target.shard, target.patterns.get(), cache);
          } catch (IOException | RuntimeException e) {
            // Most often the shard has just closed.
            LogManager.getLogger(FieldWarmer.class).debug("cannot warm " + id, e);
          }
        });
  }

  private static void warm(IndexShard shard, List<String> patterns, AutomatonCache cache)
      throws IOException {
    Engine.Searcher searcher =
        patterns.isEmpty() ? null : HostIndexListener.searcherToWarm(shard, "etfsr_warm");
    if (searcher == null) {
      return;
    }
    try (searcher) {
      MapperService mapping = shard.mapperService();
      for (String pattern : patterns) {
        for (String name : HostFields.matchingNames(pattern, mapping)) {
          MappedFieldType field = mapping.fieldType(name);
          if (field != null && !mapping.isMetadataField(name)) {
            cache.request(searcher.getIndexReader(), field.name());
          }
        }
      }
    }
  }
}
