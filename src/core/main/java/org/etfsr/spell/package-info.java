/**
 * Checks spelling and corrects text without an index. It ranks corrections by the noisy channel
 * model: the cost of the errors plus the cost of the word or of its sentence. Get a {@link
 * org.etfsr.spell.Speller} or a {@link org.etfsr.spell.Corrector} from a model.
 *
 * <p>It may use {@code reading} and the packages below that.
 */
@NullMarked
package org.etfsr.spell;

import org.jspecify.annotations.NullMarked;
