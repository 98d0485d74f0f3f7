/**
 * The plugin for Elasticsearch and OpenSearch, which turns requests into the library's calls. The
 * plugin's interface is the JSON in {@code docs/}, not these classes.
 *
 * <p>{@link ManagedPlugin} registers the parts. A query is a {@link RequestQueryBuilder}, and a
 * suggester an {@link EtfsrSuggestionBuilder}; both are parsed by a table of {@link
 * RequestOption}s. {@link CountingRounds} has the shards count or decide together, and {@link
 * NodeServices} holds what a node's requests share.
 *
 * <p>The source in {@code src/adapter} uses Elasticsearch's names. OpenSearch's build replaces them
 * by the table in {@code src/opensearch/renames.xml}. What differs by more than a name is in each
 * host's folder, in classes whose names start with {@code Host}. What differs between two versions
 * of a host is in each version's folder, in classes whose names start with {@code Compat}. Such a
 * class lies in the host's folder if only the other host's versions differ.
 */
@NullMarked
@Internal
package org.etfsr.adapter;

import org.etfsr.Internal;
import org.jspecify.annotations.NullMarked;
