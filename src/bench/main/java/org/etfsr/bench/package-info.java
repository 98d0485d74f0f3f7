/**
 * Produces the reports of {@code bin/bench}, which measure etfsr's speed and accuracy beside its
 * peers'.
 *
 * <p>It may use {@code cli} and every package below that. No other package may use it.
 */
package org.etfsr.bench;
