package org.etfsr.bench;

import io.gitlab.rxp90.jsymspell.SymSpell;
import io.gitlab.rxp90.jsymspell.SymSpellBuilder;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;

/** Builds JSymSpell's index. */
final class SymSpells {
  private SymSpells() {}

  /** On one thread: its parallel build races, which loses words and leaves nulls in their place. */
  static SymSpell of(Map<String, Long> counts, int edits) {
    SymSpellBuilder builder =
        new SymSpellBuilder()
            .setMaxDictionaryEditDistance(edits)
            .setUnigramLexicon(new HashMap<>(counts));
    try (ForkJoinPool oneThread = new ForkJoinPool(1)) {
      return oneThread.submit(builder::createSymSpell).join();
    }
  }
}
