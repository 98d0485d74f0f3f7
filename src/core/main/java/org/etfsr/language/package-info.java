/**
 * Says what a language does with plurals, possessives, capitals, accents and stems. An error
 * model's file declares it. Start at {@link org.etfsr.language.Language}.
 *
 * <p>It uses no other package of etfsr.
 */
@Internal
@NullMarked
package org.etfsr.language;

import org.etfsr.Internal;
import org.jspecify.annotations.NullMarked;
