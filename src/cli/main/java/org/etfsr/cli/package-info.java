/**
 * Implements the commands of {@code bin/etfsr}. Each parses its options, calls the library and
 * prints the result. Start at {@link org.etfsr.cli.Main}.
 *
 * <p>It may use its subpackages, {@code node}, the {@code lucene} packages and the core, but not
 * {@code host} or an adapter.
 */
@Internal
@NullMarked
package org.etfsr.cli;

import org.etfsr.Internal;
import org.jspecify.annotations.NullMarked;
