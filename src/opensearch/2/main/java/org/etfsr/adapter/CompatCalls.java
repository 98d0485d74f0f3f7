package org.etfsr.adapter;

import java.nio.file.Path;
import org.etfsr.host.NodeServices;
import org.jspecify.annotations.Nullable;
import org.opensearch.action.IndicesRequest;
import org.opensearch.env.Environment;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.query.QueryCoordinatorContext;
import org.opensearch.index.query.QueryRewriteContext;

/** Calls that OpenSearch 2 spells in its own way. */
final class CompatCalls {
  private CompatCalls() {}

  /** The request that is being rewritten, if this node coordinates it. */
  static @Nullable IndicesRequest requestOf(QueryRewriteContext context, NodeServices node) {
    QueryCoordinatorContext coordinator = context.convertToCoordinatorContext();
    return coordinator == null
        ? null
        : CurrentSearch.in(((PluginNode) node.node()).threads().getThreadContext());
  }

  /** A field's type without the wrappers that other plugins may add. */
  static MappedFieldType unwrap(MappedFieldType field) {
    return field;
  }

  static Path configFolder(Environment environment) {
    return environment.configFile();
  }
}
