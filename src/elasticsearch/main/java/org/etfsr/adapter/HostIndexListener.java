package org.etfsr.adapter;

import java.util.List;
import org.elasticsearch.action.ActionListener;
import org.elasticsearch.action.ActionRunnable;
import org.elasticsearch.index.IndexSettings;
import org.elasticsearch.index.engine.Engine;
import org.elasticsearch.index.shard.IndexEventListener;
import org.elasticsearch.index.shard.IndexShard;
import org.jspecify.annotations.Nullable;

/** How Elasticsearch lets a plugin load a shard's models and reach its segments. */
abstract class HostIndexListener implements IndexEventListener {
  abstract List<ModelFilter> filtersToLoad(IndexSettings settings);

  @Override
  public void beforeIndexShardRecovery(
      IndexShard shard, IndexSettings settings, ActionListener<Void> listener) {
    List<ModelFilter> filters = filtersToLoad(settings);
    if (filters.isEmpty()) {
      listener.onResponse(null);
    } else {
      shard
          .getThreadPool()
          .generic()
          .execute(ActionRunnable.run(listener, () -> filters.forEach(ModelFilter::load)));
    }
  }

  /** The shard's own searcher would count as a search, and keep an idle shard refreshing. */
  static Engine.@Nullable Searcher searcherToWarm(IndexShard shard, String source) {
    Engine engine = CompatCalls.engineOf(shard);
    // A frozen shard has no open segments, and would fetch them all for each look.
    if (engine == null || shard.indexSettings().getIndexMetadata().isPartialSearchableSnapshot()) {
      return null;
    }
    return engine.acquireSearcher(source);
  }
}
