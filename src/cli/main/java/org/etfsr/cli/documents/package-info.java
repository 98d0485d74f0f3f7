/**
 * Reads the documents that {@code search}, {@code evaluate} and {@code demo} load, from JSON,
 * tables or plain lines. Start at {@link org.etfsr.cli.documents.DocumentReader}.
 *
 * <p>It may use {@code io}.
 */
@Internal
@NullMarked
package org.etfsr.cli.documents;

import org.etfsr.Internal;
import org.jspecify.annotations.NullMarked;
