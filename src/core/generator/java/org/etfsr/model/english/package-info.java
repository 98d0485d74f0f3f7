/**
 * Derives the words of the built-in English model from WordNet. Only the build runs this.
 *
 * <p>It may use the whole core.
 */
@Internal
@NullMarked
package org.etfsr.model.english;

import org.etfsr.Internal;
import org.jspecify.annotations.NullMarked;
