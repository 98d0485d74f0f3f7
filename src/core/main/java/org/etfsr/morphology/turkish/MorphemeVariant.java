package org.etfsr.morphology.turkish;

/** One spelling of a morpheme, the sound that it leaves, and what may follow it. */
record MorphemeVariant(String surface, SoundContext sound, SuffixConstraint expectation) {}
