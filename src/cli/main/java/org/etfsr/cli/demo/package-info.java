/**
 * Loads the demo's documents into a throwaway node, runs its sample searches and serves its page.
 *
 * <p>It may use {@code cli.documents}, {@code node} and {@code io}. It reaches etfsr's queries only
 * over HTTP, as a user does.
 */
@Internal
@NullMarked
package org.etfsr.cli.demo;

import org.etfsr.Internal;
import org.jspecify.annotations.NullMarked;
