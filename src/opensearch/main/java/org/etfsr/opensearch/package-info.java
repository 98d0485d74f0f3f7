/**
 * Adapts OpenSearch 2 and 3 to {@link org.etfsr.host}, and holds no logic of its own. What differs
 * between the two versions is in each one's module, in classes whose names start with {@code
 * Compat}. The plugin's interface is the JSON in {@code docs/}, not these classes.
 *
 * <p>It may use OpenSearch, {@code host} and the packages below that, but not the other adapter.
 */
@NullMarked
@Internal
package org.etfsr.opensearch;

import org.etfsr.Internal;
import org.jspecify.annotations.NullMarked;
