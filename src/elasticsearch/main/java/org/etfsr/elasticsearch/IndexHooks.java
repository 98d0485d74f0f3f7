package org.etfsr.elasticsearch;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.elasticsearch.action.ActionListener;
import org.elasticsearch.action.ActionRunnable;
import org.elasticsearch.cluster.metadata.IndexMetadata;
import org.elasticsearch.common.settings.Setting;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.index.Index;
import org.elasticsearch.index.IndexModule;
import org.elasticsearch.index.IndexSettings;
import org.elasticsearch.index.engine.Engine;
import org.elasticsearch.index.mapper.MappedFieldType;
import org.elasticsearch.index.mapper.MapperService;
import org.elasticsearch.index.shard.IndexEventListener;
import org.elasticsearch.index.shard.IndexShard;
import org.elasticsearch.index.shard.ShardId;
import org.etfsr.host.FieldWarmer;
import org.etfsr.host.ModelFilter;
import org.etfsr.host.NodeServices;
import org.jspecify.annotations.Nullable;

/** Checks the models of one index's token filters, and has its fields warmed. */
final class IndexHooks implements IndexEventListener {
  static final Setting<List<String>> WARM_FIELDS =
      Setting.stringListSetting(
          FieldWarmer.SETTING, Setting.Property.IndexScope, Setting.Property.Dynamic);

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

  @Override
  public void beforeIndexShardRecovery(
      IndexShard shard, IndexSettings settings, ActionListener<Void> listener) {
    List<ModelFilter> filters =
        ModelFilter.usedIn(ModelFilterFactory.flat(settings.getSettings()), node);
    if (filters.isEmpty()) {
      listener.onResponse(null);
    } else {
      shard
          .getThreadPool()
          .generic()
          .execute(ActionRunnable.run(listener, () -> filters.forEach(ModelFilter::load)));
    }
  }

  @Override
  public void afterIndexShardStarted(IndexShard shard) {
    node.warmer().watch(shard.shardId(), action -> forEachWarmField(shard, action));
  }

  @Override
  public void beforeIndexShardClosed(ShardId id, @Nullable IndexShard shard, Settings settings) {
    node.warmer().forget(id);
  }

  /** The shard's own searcher would count as a search, and keep an idle shard refreshing. */
  private void forEachWarmField(IndexShard shard, FieldWarmer.FieldAction action)
      throws IOException {
    Engine engine = warmFields.isEmpty() ? null : CompatCalls.engineOf(shard);
    // A frozen shard has no open segments, and would fetch them all for each look.
    if (engine == null || shard.indexSettings().getIndexMetadata().isPartialSearchableSnapshot()) {
      return;
    }
    MapperService mapping = shard.mapperService();
    try (Engine.Searcher searcher = engine.acquireSearcher("etfsr_warm")) {
      for (String pattern : warmFields) {
        for (String name : mapping.mappingLookup().getMatchingFieldNames(pattern)) {
          MappedFieldType field = mapping.fieldType(name);
          if (field != null && !mapping.isMetadataField(name)) {
            action.accept(searcher.getIndexReader(), field.name());
          }
        }
      }
    }
  }
}
