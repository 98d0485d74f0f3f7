package org.etfsr.adapter;

import java.util.Collection;
import java.util.List;
import org.elasticsearch.core.TimeValue;
import org.elasticsearch.plugins.Plugin;
import org.elasticsearch.threadpool.ExecutorBuilder;
import org.elasticsearch.threadpool.ScalingExecutorBuilder;
import org.elasticsearch.threadpool.Scheduler.Cancellable;
import org.elasticsearch.threadpool.ThreadPool;

/** Receives a node's services as Elasticsearch hands them over. */
public abstract class HostPlugin extends Plugin {
  /** The node injects it into actions. */
  final NodeServices node = new NodeServices();

  HostPlugin() {}

  @Override
  public final Collection<?> createComponents(PluginServices services) {
    node.start(
        new PluginNode(
            services.clusterService(),
            services.environment(),
            services.threadPool(),
            services::indicesService));
    return List.of(node);
  }

  static ExecutorBuilder<?> poolOfOneThread(String name, TimeValue keepAlive) {
    return new ScalingExecutorBuilder(name, 1, 1, keepAlive, true);
  }

  static Cancellable repeat(Runnable task, TimeValue delay, ThreadPool threads) {
    return threads.scheduleWithFixedDelay(task, delay, threads.generic());
  }
}
