/**
 * How do a word's terms become a Lucene query, and how is that scored, explained and highlighted?
 */
@Internal
@NullMarked
package org.etfsr.lucene.query;

import org.etfsr.Internal;
import org.jspecify.annotations.NullMarked;
