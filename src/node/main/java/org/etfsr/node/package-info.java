/**
 * Runs throwaway Elasticsearch and OpenSearch nodes on loopback for the demo, the benchmarks and
 * the integration tests, and sends JSON to them. Start at {@link org.etfsr.node.LocalNode}.
 *
 * <p>It may use Jackson and Lucene's utilities, but no logic of etfsr and no class of a host.
 */
@Internal
@NullMarked
package org.etfsr.node;

import org.etfsr.Internal;
import org.jspecify.annotations.NullMarked;
