package org.etfsr.host;

/** Tells a node's threads by their names, which all hosts give alike. */
public final class NodeThreads {
  private NodeThreads() {}

  /**
   * Whether this thread computes or applies the cluster state, and so must never wait for a file.
   */
  public static boolean isClusterState() {
    return Thread.currentThread().getName().contains("Service#updateTask");
  }

  /** Whether this thread computes the cluster state, on the elected master. */
  public static boolean isMaster() {
    return isClusterState() && !Thread.currentThread().getName().contains("ApplierService#");
  }

  static boolean isSearch() {
    String name = Thread.currentThread().getName();
    return name.contains("[search") || name.contains("[index_searcher]");
  }
}
