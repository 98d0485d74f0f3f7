package org.etfsr.spell;

import java.util.List;
import org.etfsr.Internal;

/** A word of a text that no source has, with its offsets in UTF-16 units and its suggestions. */
@Internal
public record UnknownWord(String word, int start, int end, List<String> suggestions) {}
