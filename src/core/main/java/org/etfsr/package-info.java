/**
 * Holds only the {@link org.etfsr.Internal} annotation, which every package may use. {@code
 * docs/design.md} lists the other packages in their layers.
 */
package org.etfsr;
