/**
 * Replays a query log through etfsr and through stock Lucene, for {@code evaluate}.
 *
 * <p>It may use {@code cli.documents}, the {@code lucene} packages and the core.
 */
@Internal
@NullMarked
package org.etfsr.cli.replay;

import org.etfsr.Internal;
import org.jspecify.annotations.NullMarked;
