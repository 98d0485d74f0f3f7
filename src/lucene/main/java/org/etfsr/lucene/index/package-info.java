/**
 * What does a segment hold, and what may this request see of it? It finds the terms near a word,
 * counts words and pairs of words, and tells which whole words a field stands for.
 */
@Internal
@NullMarked
package org.etfsr.lucene.index;

import org.etfsr.Internal;
import org.jspecify.annotations.NullMarked;
