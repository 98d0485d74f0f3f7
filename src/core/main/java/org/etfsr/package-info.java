/**
 * Holds {@link org.etfsr.Internal} and {@link org.etfsr.Lazy}, which every package may use. {@code
 * docs/design.md} lists the other packages in their layers.
 */
@NullMarked
package org.etfsr;

import org.jspecify.annotations.NullMarked;
