/**
 * Finds and scores the terms near a word in a stock Lucene index, and caches each segment's
 * compiled terms. Start at {@link org.etfsr.lucene.EtfsrFuzzyQuery}.
 *
 * <p>It may use the core, and those parts of Lucene that versions 9.12 and 10.1 both have. What
 * differs between them is in the classes whose names start with {@code Compat}.
 */
@NullMarked
package org.etfsr.lucene;

import org.jspecify.annotations.NullMarked;
