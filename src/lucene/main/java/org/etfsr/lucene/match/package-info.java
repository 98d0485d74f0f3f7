/**
 * Builds typo-tolerant queries for analysed text. Start at {@link
 * org.etfsr.lucene.match.EtfsrMatch}; {@code docs/contributing.md} follows a request through the
 * classes.
 *
 * <p>It may use {@code lucene} and the core.
 */
@NullMarked
package org.etfsr.lucene.match;

import org.jspecify.annotations.NullMarked;
