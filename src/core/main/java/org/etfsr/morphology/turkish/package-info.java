/**
 * Compiles the Turkish grammar under {@code data/tr}, with lists of roots, into transducers.
 *
 * <p>It may use {@code morphology} and the packages below that.
 */
@Internal
@NullMarked
package org.etfsr.morphology.turkish;

import org.etfsr.Internal;
import org.jspecify.annotations.NullMarked;
