package org.etfsr.adapter;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.elasticsearch.cluster.metadata.IndexMetadata;
import org.elasticsearch.common.settings.Setting;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.index.Index;
import org.elasticsearch.index.IndexModule;
import org.elasticsearch.index.IndexSettings;
import org.elasticsearch.index.engine.Engine;
import org.elasticsearch.index.mapper.MappedFieldType;
import org.elasticsearch.index.mapper.MapperService;
import org.elasticsearch.index.shard.IndexShard;
import org.elasticsearch.index.shard.ShardId;
import org.etfsr.host.FieldWarmer;
import org.etfsr.host.ModelFilter;
import org.etfsr.host.NodeServices;
import org.jspecify.annotations.Nullable;

/** Checks the models of one index's token filters, and has its fields warmed. */
final class IndexHooks extends HostIndexListener {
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

  @Override
  List<ModelFilter> filtersToLoad(IndexSettings settings) {
    return ModelFilter.usedIn(ModelFilterFactory.flat(settings.getSettings()), node);
  }

  @Override
  public void afterIndexShardStarted(IndexShard shard) {
    node.warmer().watch(shard.shardId(), action -> forEachWarmField(shard, action));
  }

  @Override
  public void beforeIndexShardClosed(ShardId id, @Nullable IndexShard shard, Settings settings) {
    node.warmer().forget(id);
  }

  private void forEachWarmField(IndexShard shard, FieldWarmer.FieldAction action)
      throws IOException {
    Engine.Searcher searcher = warmFields.isEmpty() ? null : searcherToWarm(shard, "etfsr_warm");
    if (searcher == null) {
      return;
    }
    try (searcher) {
      MapperService mapping = shard.mapperService();
      for (String pattern : warmFields) {
        for (String name : HostFields.matchingNames(pattern, mapping)) {
          MappedFieldType field = mapping.fieldType(name);
          if (field != null && !mapping.isMetadataField(name)) {
            action.accept(searcher.getIndexReader(), field.name());
          }
        }
      }
    }
  }
}
