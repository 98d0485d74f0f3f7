package org.etfsr.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.index.DirectoryReader;
import org.etfsr.automaton.MemoryBudget;
import org.etfsr.lucene.AutomatonCache;

/** What compiling a field costs in time and memory. */
final class SizeReport {
  private static final int RUNS = 2;

  private static final class PeakBudget implements MemoryBudget {
    long held;
    long peak;

    @Override
    public boolean tryReserve(long bytes) {
      held += bytes;
      peak = Math.max(peak, held);
      return true;
    }

    @Override
    public void release(long bytes) {
      held -= bytes;
    }
  }

  private SizeReport() {}

  static void run() throws IOException {
    Table table =
        new Table(
            "Compiling one segment",
            "field",
            "terms",
            "bytes a term",
            "at the compile's peak",
            "seconds a million terms");
    for (Corpus corpus :
        List.of(
            Corpus.ENGLISH,
            Corpus.GERMAN,
            Corpus.EUROPARL,
            Corpus.WORDS_100K,
            Corpus.WORDS_1M,
            Corpus.WORDS_10M,
            Corpus.HAN,
            Corpus.UUID)) {
      try (DirectoryReader reader = Indices.open(corpus, 1)) {
        long terms = reader.leaves().getFirst().reader().terms(Indices.FIELD).size();
        double[] seconds = new double[RUNS];
        PeakBudget budget = new PeakBudget();
        double bytes = 0;
        for (int run = 0; run < RUNS; run++) {
          try (AutomatonCache cache = new AutomatonCache(Runnable::run, budget)) {
            long start = System.nanoTime();
            cache.warm(reader, Indices.FIELD);
            seconds[run] = (System.nanoTime() - start) / 1e9;
            bytes = budget.held;
          }
        }
        Arrays.sort(seconds);
        table.row(
            corpus.label(),
            "%,d".formatted(terms),
            bytes / terms,
            (double) budget.peak / terms,
            seconds[0] / terms * 1e6);
      }
    }
    new Table("Heap for the English list, MB", "etfsr", "JSymSpell, 1 edit", "2 edits", "3 edits")
        .row(
            heap(Engine.WORD_LIST, 1),
            heap(Engine.SYMSPELL, 1),
            heap(Engine.SYMSPELL, 2),
            heap(Engine.SYMSPELL, 3));
  }

  private static double heap(Engine engine, int edits) throws IOException {
    long before = usedHeap();
    Engine.Lookup lookup = engine.open(Corpus.ENGLISH, edits);
    long after = usedHeap();
    Reference.reachabilityFence(lookup);
    return (after - before) / 1e6;
  }

  private static long usedHeap() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
