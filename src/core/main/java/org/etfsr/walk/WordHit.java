package org.etfsr.walk;

import org.apache.lucene.util.BytesRef;
import org.etfsr.Internal;

/** A word that a walk found, in UTF-8, with its length in code points. */
@Internal
public record WordHit(BytesRef word, int length, int edits) {}
