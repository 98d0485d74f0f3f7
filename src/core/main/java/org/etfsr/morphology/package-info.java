/**
 * Maps word forms to their lemmas and analyses, and lemmas to their forms, with finite-state
 * transducers. A transducer may be cyclic, and so hold more forms than any list. Start at {@link
 * org.etfsr.morphology.Morphology}.
 *
 * <p>It may use {@code walk} and the packages below that.
 */
@NullMarked
package org.etfsr.morphology;

import org.jspecify.annotations.NullMarked;
