package org.etfsr.adapter;

import java.util.Collection;
import java.util.List;
import org.elasticsearch.core.TimeValue;
import org.elasticsearch.plugins.Plugin;
import org.elasticsearch.threadpool.ExecutorBuilder;
import org.elasticsearch.threadpool.ScalingExecutorBuilder;
import org.elasticsearch.threadpool.Scheduler.Cancellable;
import org.elasticsearch.threadpool.ThreadPool;
import org.etfsr.host.NodeServices;

/** Receives a node's services as Elasticsearch hands them over. */
public abstract class HostPlugin extends Plugin {
  HostPlugin() {}

  /** Returns the component that the node injects into actions. */
  abstract NodeServices start(PluginNode host);

  @Override
  public final Collection<?> createComponents(PluginServices services) {
    return List.of(
        start(
            new PluginNode(
                services.clusterService(),
                services.environment(),
                services.threadPool(),
                services::indicesService)));
  }

  static ExecutorBuilder<?> poolOfOneThread(String name, TimeValue keepAlive) {
    return new ScalingExecutorBuilder(name, 1, 1, keepAlive, true);
  }

  static Cancellable repeat(Runnable task, TimeValue delay, ThreadPool threads) {
    return threads.scheduleWithFixedDelay(task, delay, threads.generic());
  }
}
