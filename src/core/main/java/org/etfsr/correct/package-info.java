/**
 * What did this text mean? Queries, suggesters, token filters and text correction all ask here, and
 * {@code docs/design.md} explains the answer with an example.
 *
 * <p>Generators add the {@link org.etfsr.correct.Edge}s that a {@link org.etfsr.correct.TypoPolicy}
 * allows and a {@link org.etfsr.correct.Vocabulary} has words for, and {@link
 * org.etfsr.correct.BeamSearch} finds the cheapest paths through them. A cost is a negative natural
 * logarithm of a probability.
 *
 * <p>It may use {@code morphology} and the packages below that. It sees an index only through its
 * own interfaces.
 */
@Internal
@NullMarked
package org.etfsr.correct;

import org.etfsr.Internal;
import org.jspecify.annotations.NullMarked;
