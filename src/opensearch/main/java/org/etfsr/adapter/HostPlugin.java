package org.etfsr.adapter;

import java.util.Collection;
import java.util.List;
import org.apache.lucene.util.SetOnce;
import org.opensearch.cluster.service.ClusterService;
import org.opensearch.common.inject.Inject;
import org.opensearch.common.lifecycle.AbstractLifecycleComponent;
import org.opensearch.common.lifecycle.LifecycleComponent;
import org.opensearch.common.unit.TimeValue;
import org.opensearch.env.Environment;
import org.opensearch.indices.IndicesService;
import org.opensearch.threadpool.ExecutorBuilder;
import org.opensearch.threadpool.ScalingExecutorBuilder;
import org.opensearch.threadpool.Scheduler.Cancellable;
import org.opensearch.threadpool.ThreadPool;

/** Receives a node's services as OpenSearch hands them over. */
public abstract class HostPlugin extends CompatPlugin {
  /** A component through which the plugin gets the indices after it has started. */
  public static final class LateIndices {
    private final SetOnce<IndicesService> service = new SetOnce<>();
  }

  /** OpenSearch hands out its indices only by injection, into a component that it makes itself. */
  public static final class Injected extends AbstractLifecycleComponent {
    @Inject
    public Injected(LateIndices late, IndicesService indices) {
      late.service.trySet(indices);
    }

    @Override
    protected void doStart() {}

    @Override
    protected void doStop() {}

    @Override
    protected void doClose() {}
  }

  /** The node injects it into actions. */
  final NodeServices node = new NodeServices();

  HostPlugin() {}

  @Override
  final List<Object> components(
      ClusterService cluster, Environment environment, ThreadPool threads) {
    LateIndices late = new LateIndices();
    node.start(new PluginNode(cluster, environment, threads, late.service::get));
    return List.of(node, late);
  }

  @Override
  public Collection<Class<? extends LifecycleComponent>> getGuiceServiceClasses() {
    return List.of(Injected.class);
  }

  static ExecutorBuilder<?> poolOfOneThread(String name, TimeValue keepAlive) {
    return new ScalingExecutorBuilder(name, 1, 1, keepAlive);
  }

  static Cancellable repeat(Runnable task, TimeValue delay, ThreadPool threads) {
    return threads.scheduleWithFixedDelay(task, delay, ThreadPool.Names.GENERIC);
  }
}
