package org.etfsr.opensearch;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.etfsr.host.FieldWarmer;
import org.etfsr.host.ModelFilter;
import org.etfsr.host.NodeServices;
import org.jspecify.annotations.Nullable;
import org.opensearch.cluster.metadata.IndexMetadata;
import org.opensearch.common.settings.Setting;
import org.opensearch.common.settings.Settings;
import org.opensearch.core.index.Index;
import org.opensearch.core.index.shard.ShardId;
import org.opensearch.index.IndexModule;
import org.opensearch.index.IndexSettings;
import org.opensearch.index.engine.Engine;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.mapper.MapperService;
import org.opensearch.index.shard.IndexEventListener;
import org.opensearch.index.shard.IndexShard;

/** Checks the models of one index's token filters, and has its fields warmed. */
final class IndexHooks implements IndexEventListener {
  static final Setting<List<String>> WARM_FIELDS =
      Setting.listSetting(
          FieldWarmer.SETTING,
          List.of(),
          name -> name,
          Setting.Property.IndexScope,
          Setting.Property.Dynamic);

  private final NodeServices node;
  private volatile List<String> warmFields;

  private IndexHooks(NodeServices node, List<String> warmFields) {
    this.node = node;
    this.warmFields = warmFields;
  }

  static void addTo(IndexModule index, NodeServices node) {
    IndexHooks hooks = new IndexHooks(node, WARM_FIELDS.get(index.getSettings()));
    index.addSettingsUpdateConsumer(WARM_FIELDS, patterns -> hooks.warmFields = patterns);
    index.addIndexEventListener(hooks);
  }

  @Override
  public void beforeIndexCreated(Index index, Settings settings) {
    ModelFilter.checkAdded(ModelFilterFactory.flat(settings), () -> currentSettings(index), node);
  }

  private @Nullable Map<String, String> currentSettings(Index index) {
    IndexMetadata current = ((PluginNode) node.node()).metadataOf(index);
    return current == null ? null : ModelFilterFactory.flat(current.getSettings());
  }

  @Override
  public void beforeIndexAddedToCluster(Index index, Settings settings) {
    ModelFilter.checkAll(ModelFilterFactory.flat(settings), node);
  }

  /** OpenSearch calls this on a thread that may wait. */
  @Override
  public void beforeIndexShardRecovery(IndexShard shard, IndexSettings settings) {
    ModelFilter.usedIn(ModelFilterFactory.flat(settings.getSettings()), node)
        .forEach(ModelFilter::load);
  }

  @Override
  public void afterIndexShardStarted(IndexShard shard) {
    node.warmer().watch(shard.shardId(), action -> forEachWarmField(shard, action));
  }

  @Override
  public void beforeIndexShardClosed(ShardId id, @Nullable IndexShard shard, Settings settings) {
    node.warmer().forget(id);
  }

  /**
   * A plugin cannot reach the engine. The shard's own searcher counts as a search, so the shard
   * never idles.
   */
  private void forEachWarmField(IndexShard shard, FieldWarmer.FieldAction action)
      throws IOException {
    // A searchable snapshot would fetch its segments' terms for each look.
    if (warmFields.isEmpty() || shard.indexSettings().isRemoteSnapshot()) {
      return;
    }
    MapperService mapping = shard.mapperService();
    try (Engine.Searcher searcher = shard.acquireSearcher("etfsr_warm")) {
      for (String pattern : warmFields) {
        for (String name : mapping.simpleMatchToFullName(pattern)) {
          MappedFieldType field = mapping.fieldType(name);
          if (field != null && !mapping.isMetadataField(name)) {
            action.accept(searcher.getIndexReader(), field.name());
          }
        }
      }
    }
  }
}
