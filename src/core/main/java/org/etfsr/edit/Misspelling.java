package org.etfsr.edit;

/** A word as it was typed, and the word that was meant. */
public record Misspelling(String typed, String meant) {}
