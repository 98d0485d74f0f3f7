package org.etfsr.adapter;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.opensearch.client.Client;
import org.opensearch.cluster.metadata.IndexNameExpressionResolver;
import org.opensearch.cluster.service.ClusterService;
import org.opensearch.core.common.io.stream.NamedWriteableRegistry;
import org.opensearch.core.xcontent.NamedXContentRegistry;
import org.opensearch.env.Environment;
import org.opensearch.env.NodeEnvironment;
import org.opensearch.plugins.Plugin;
import org.opensearch.repositories.RepositoriesService;
import org.opensearch.script.ScriptService;
import org.opensearch.threadpool.ThreadPool;
import org.opensearch.watcher.ResourceWatcherService;

/** Receives a node's services as OpenSearch 2 hands them over. */
public abstract class CompatPlugin extends Plugin {
  CompatPlugin() {}

  /** Returns the components that the node may inject. */
  abstract List<Object> components(
      ClusterService cluster, Environment environment, ThreadPool threads);

  @Override
  public final Collection<Object> createComponents(
      Client client,
      ClusterService cluster,
      ThreadPool threads,
      ResourceWatcherService watcher,
      ScriptService scripts,
      NamedXContentRegistry parsers,
      Environment environment,
      NodeEnvironment folders,
      NamedWriteableRegistry readers,
      IndexNameExpressionResolver resolver,
      Supplier<RepositoriesService> repositories) {
    List<Object> components = new ArrayList<>(components(cluster, environment, threads));
    components.add(new CurrentSearch(threads.getThreadContext()));
    return components;
  }
}
