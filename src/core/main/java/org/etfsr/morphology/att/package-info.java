/**
 * Imports transducers from AT&amp;T text, as foma, HFST and lttoolbox write it.
 *
 * <p>It may use {@code morphology} and the packages below that.
 */
@NullMarked
package org.etfsr.morphology.att;

import org.jspecify.annotations.NullMarked;
