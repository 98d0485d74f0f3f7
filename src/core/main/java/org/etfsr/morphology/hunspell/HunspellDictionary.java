package org.etfsr.morphology.hunspell;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.etfsr.edit.ErrorModel;
import org.etfsr.io.InputException;
import org.etfsr.morphology.Morphology;
import org.etfsr.morphology.Transducer;
import org.etfsr.morphology.TransducerBuilder;

/** A compiled pair of .aff and .dic files: the forms that they allow, and the errors they name. */
public record HunspellDictionary(Morphology morphology, ErrorModel errorModel) {
  private static final double USABLE_SHARE = 0.85;
  private static final long AMPLE_BYTES = 800L << 20;
  private static final int MIN_STEMS_TO_SAMPLE = 50_000;
  private static final int RUN = 50;
  private static final int ONE_RUN_IN = 50;

  /**
   * Compiles a dictionary within about this much heap, which takes seconds.
   *
   * @param warnings told once of each directive that is not honoured
   * @throws InputException if a file is missing, malformed or beyond the limits
   */
  public static HunspellDictionary read(
      Path affFile, Path dicFile, long heapBytes, Consumer<String> warnings) throws IOException {
    CompileBudget budget = new CompileBudget(heapBytes);
    SourceFile aff = new SourceFile(affFile, null, warnings);
    SourceFile dic = new SourceFile(dicFile, aff.declared, warnings);
    AffixFile affixes = AffixParser.parse(aff, budget, warnings);
    ErrorModel errors = affixes.errors.toModel(aff.name, warnings);
    try {
      Transducer transducer =
          compile(affixes, DicEntry.readAll(dic, affixes, budget), heapBytes, budget);
      return new HunspellDictionary(
          Morphology.of(transducer, heapBytes)
              .withConversion(affixes.inputConversion())
              .withOrthography(affixes.writing.toOrthography(affixes.ligatures)),
          errors);
    } catch (IllegalArgumentException e) {
      throw new InputException(dic.name, String.valueOf(e.getMessage()));
    }
  }

  /** What a compile may take, so that a small heap gives a message instead of thrashing. */
  public static long freeHeap() {
    Runtime runtime = Runtime.getRuntime();
    long usable = (long) (runtime.maxMemory() * USABLE_SHARE);
    // Garbage must not be the reason for a refusal, or for a slower recognizer.
    if (usable - (runtime.totalMemory() - runtime.freeMemory()) < AMPLE_BYTES) {
      System.gc();
    }
    return Math.max(0, usable - (runtime.totalMemory() - runtime.freeMemory()));
  }

  private static Transducer compile(
      AffixFile affixes, List<DicEntry> stems, long heapBytes, CompileBudget budget) {
    if (heapBytes < AMPLE_BYTES && stems.size() >= MIN_STEMS_TO_SAMPLE) {
      budget.expect(forecast(affixes, stems, heapBytes));
    }
    return fill(affixes, stems, budget).build();
  }

  /**
   * What the stems will take, going by a sample, so that a refusal need not wait for the compile.
   * The sample is runs of neighbours, which share their beginnings as they do in the whole.
   */
  private static long forecast(AffixFile affixes, List<DicEntry> stems, long heapBytes) {
    List<DicEntry> sorted = stems.stream().sorted(Comparator.comparing(DicEntry::text)).toList();
    List<DicEntry> sample =
        IntStream.range(0, sorted.size())
            .filter(i -> i / RUN % ONE_RUN_IN == 0)
            .mapToObj(sorted::get)
            .toList();
    CompileBudget trial = new CompileBudget(heapBytes);
    fill(affixes, sample, trial);
    return trial.stemBytes() * stems.size() / sample.size();
  }

  private static TransducerBuilder fill(
      AffixFile affixes, List<DicEntry> stems, CompileBudget budget) {
    TransducerBuilder builder = new TransducerBuilder(affixes.ligatures);
    fillSlots(affixes, stems, builder, budget);
    if (affixes.flag(FlagRole.FORBIDDENWORD) != AffixFlags.UNSET) {
      new ForbiddenWords(affixes, builder, budget).add(stems);
    }
    return builder;
  }

  private static void fillSlots(
      AffixFile affixes, List<DicEntry> stems, TransducerBuilder builder, CompileBudget budget) {
    SuffixTries tries = new SuffixTries(builder, budget);
    FittingSuffixes fitting = new FittingSuffixes(affixes, budget);
    for (StemSlot slot : StemSlot.layOut(affixes, builder)) {
      StemEndings endings = new StemEndings(affixes, slot, fitting, tries, budget);
      SlotFiller filler = new SlotFiller(affixes, slot, endings, builder, budget);
      for (DicEntry stem : stems) {
        if (!affixes.marks(stem.flags(), FlagRole.FORBIDDENWORD)) {
          filler.add(stem);
        }
      }
      budget.endSlot();
    }
  }
}
