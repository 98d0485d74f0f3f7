package org.etfsr.adapter;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.opensearch.action.IndicesRequest;
import org.opensearch.env.Environment;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.query.QueryRewriteContext;

/** Calls that OpenSearch 2 spells in its own way. */
final class CompatCalls {
  /** The security plugin sends a user's roles for documents along with the request. */
  static final boolean SENDS_ROLES_IN_HEADERS = true;

  private CompatCalls() {}

  static @Nullable IndicesRequest requestOf(
      QueryRewriteContext context, @Nullable CurrentRequest noted) {
    return noted == null ? null : noted.request();
  }

  /** A field's type without the wrappers that other plugins may add. */
  static MappedFieldType unwrap(MappedFieldType field) {
    return field;
  }

  static Path configFolder(Environment environment) {
    return environment.configFile();
  }
}
