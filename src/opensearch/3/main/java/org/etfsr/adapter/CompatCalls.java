package org.etfsr.adapter;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.opensearch.action.IndicesRequest;
import org.opensearch.env.Environment;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.query.QueryRewriteContext;

/** Calls that OpenSearch 3 spells in its own way. */
final class CompatCalls {
  /** The security plugin looks a user's roles up on each shard, so any user may have one. */
  static final boolean SENDS_ROLES_IN_HEADERS = false;

  private CompatCalls() {}

  static @Nullable IndicesRequest requestOf(
      QueryRewriteContext context, @Nullable CurrentRequest noted) {
    return context.convertToCoordinatorContext().getSearchRequest();
  }

  /** A field's type without the wrappers that other plugins may add. */
  static MappedFieldType unwrap(MappedFieldType field) {
    return field.unwrap();
  }

  static Path configFolder(Environment environment) {
    return environment.configDir();
  }
}
