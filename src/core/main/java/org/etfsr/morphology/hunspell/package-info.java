/**
 * Compiles a Hunspell dictionary into a transducer and an error model. Start at {@link
 * org.etfsr.morphology.hunspell.HunspellDictionary}.
 *
 * <p>It may use {@code morphology} and the packages below that.
 */
@Internal
@NullMarked
package org.etfsr.morphology.hunspell;

import org.etfsr.Internal;
import org.jspecify.annotations.NullMarked;
