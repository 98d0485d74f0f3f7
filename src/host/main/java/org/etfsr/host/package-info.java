/**
 * Holds the logic that the plugins for Elasticsearch and OpenSearch share: each request's options
 * and wire format, the choice of fields, and a node's models.
 *
 * <p>It may use the {@code lucene} packages and the core, but no class of Elasticsearch or
 * OpenSearch. It reaches those through the interfaces that an adapter implements: {@link
 * org.etfsr.host.Shard}, {@link org.etfsr.host.MappedField}, {@link org.etfsr.host.HostStreams},
 * {@link org.etfsr.host.Coordinator} and {@link org.etfsr.host.Breaker}. A query in the host's own
 * DSL, such as a {@code filter}, passes through here as an {@code Object}.
 */
@NullMarked
@Internal
package org.etfsr.host;

import org.etfsr.Internal;
import org.jspecify.annotations.NullMarked;
