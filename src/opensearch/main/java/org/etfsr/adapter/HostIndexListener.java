package org.etfsr.adapter;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.opensearch.index.IndexSettings;
import org.opensearch.index.engine.Engine;
import org.opensearch.index.shard.IndexEventListener;
import org.opensearch.index.shard.IndexShard;

/** How OpenSearch lets a plugin load a shard's models and reach its segments. */
abstract class HostIndexListener implements IndexEventListener {
  abstract List<ModelFilter> filtersToLoad(IndexSettings settings);

  /** OpenSearch calls this on a thread that may wait. */
  @Override
  public void beforeIndexShardRecovery(IndexShard shard, IndexSettings settings) {
    filtersToLoad(settings).forEach(ModelFilter::load);
  }

  /**
   * A plugin cannot reach the engine. The shard's own searcher counts as a search, so the shard
   * never idles.
   */
  static Engine.@Nullable Searcher searcherToWarm(IndexShard shard, String source) {
    // A searchable snapshot would fetch its segments' terms for each look.
    return shard.indexSettings().isRemoteSnapshot() ? null : shard.acquireSearcher(source);
  }
}
