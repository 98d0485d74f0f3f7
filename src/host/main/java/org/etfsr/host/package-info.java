/**
 * Holds a node's models: where it finds them, how it compiles and keeps them, and when it replaces
 * them.
 *
 * <p>It may use the {@code lucene} packages and the core, but no class of Elasticsearch or
 * OpenSearch, and so is compiled once for all hosts.
 */
@NullMarked
@Internal
package org.etfsr.host;

import org.etfsr.Internal;
import org.jspecify.annotations.NullMarked;
