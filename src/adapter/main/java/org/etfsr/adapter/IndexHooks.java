package org.etfsr.adapter;

import java.util.List;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.index.Index;
import org.elasticsearch.index.IndexModule;
import org.elasticsearch.index.IndexSettings;
import org.elasticsearch.index.shard.IndexShard;
import org.elasticsearch.index.shard.ShardId;
import org.jspecify.annotations.Nullable;

/** Checks the models of one index's token filters, and has its fields warmed. */
final class IndexHooks extends HostIndexListener {

  private final NodeServices node;
  private volatile List<String> warmFields;

  private IndexHooks(NodeServices node, List<String> warmFields) {
    this.node = node;
    this.warmFields = warmFields;
  }

  static void addTo(IndexModule index, NodeServices node) {
    IndexHooks hooks = new IndexHooks(node, FieldWarmer.SETTING.get(index.getSettings()));
    index.addSettingsUpdateConsumer(FieldWarmer.SETTING, patterns -> hooks.warmFields = patterns);
    index.addIndexEventListener(hooks);
  }

  @Override
  public void beforeIndexCreated(Index index, Settings settings) {
    ModelFilter.checkAdded(index, settings, node);
  }

  @Override
  public void beforeIndexAddedToCluster(Index index, Settings settings) {
    ModelFilter.checkAll(settings, node);
  }

  @Override
  List<ModelFilter> filtersToLoad(IndexSettings settings) {
    return ModelFilter.usedIn(settings.getSettings(), node);
  }

  @Override
  public void afterIndexShardStarted(IndexShard shard) {
    node.warmer().watch(shard, () -> warmFields);
  }

  @Override
  public void beforeIndexShardClosed(ShardId id, @Nullable IndexShard shard, Settings settings) {
    node.warmer().forget(id);
  }
}
