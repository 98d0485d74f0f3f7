/**
 * Decides what the words of a text may have been meant as, for queries, suggesters, token filters
 * and text correction alike.
 *
 * <p>A {@link org.etfsr.reading.TypoPolicy} says which errors are allowed, and a {@link
 * org.etfsr.reading.TermSource} says which words exist. Each candidate for a stretch of the text is
 * an arc of a lattice, and {@link org.etfsr.reading.TextLattice} finds the cheapest paths through
 * it. A cost is a negative natural logarithm of a probability.
 *
 * <p>It may use {@code morphology} and the packages below that. It sees an index only through its
 * own interfaces.
 */
@Internal
@NullMarked
package org.etfsr.reading;

import org.etfsr.Internal;
import org.jspecify.annotations.NullMarked;
