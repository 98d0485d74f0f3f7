package org.etfsr.spell;

/**
 * A change to a text: {@code replacement} for the UTF-16 units from {@code start} to {@code end}.
 */
public record Correction(int start, int end, String replacement) {}
