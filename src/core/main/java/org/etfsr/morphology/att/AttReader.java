package org.etfsr.morphology.att;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.etfsr.Internal;
import org.etfsr.io.InputException;
import org.etfsr.io.LineReader;
import org.etfsr.morphology.Morphology;
import org.etfsr.morphology.TransducerBuilder;
import org.etfsr.morphology.att.AttSection.Arc;

/** Reads AT&amp;T text as the union of its sections. */
@Internal
public final class AttReader {
  /** How many times the other side's tags the analysis side must have, to be beyond doubt. */
  private static final int CLEAR_MAJORITY = 2;

  private AttReader() {}

  /**
   * Compiles a file.
   *
   * @param warnings told if the surface side is in doubt, and of wildcards
   * @throws InputException if the file is malformed or beyond the limits
   */
  public static Morphology read(LineReader lines, SurfaceSide side, Consumer<String> warnings)
      throws IOException {
    return Morphology.of(
        compile(lines, side, it -> warnings.accept(lines.name() + ": " + it)).build());
  }

  private static TransducerBuilder compile(
      LineReader lines, SurfaceSide side, Consumer<String> warnings) throws IOException {
    AttFile file = AttFile.read(lines);
    List<Arc> arcs = file.sections.stream().flatMap(it -> it.allArcs().stream()).toList();
    SurfaceSide surface = side == SurfaceSide.DETECT ? detect(arcs, file.weighted, warnings) : side;
    if (arcs.stream()
        .map(surface == SurfaceSide.INPUT ? Arc::input : Arc::output)
        .anyMatch(AttSymbols::isWildcard)) {
      warnings.accept("identity and unknown symbols match only the characters up to U+017F");
    }
    TransducerBuilder builder = new TransducerBuilder();
    try {
      for (AttSection section : file.sections) {
        if (surface == SurfaceSide.OUTPUT) {
          section.replaceArcs(Arc::inverted);
        }
        SectionCompiler.add(section, builder);
      }
    } catch (IllegalArgumentException e) {
      throw new InputException(lines.name(), "is too large: " + e.getMessage());
    }
    return builder;
  }

  private static SurfaceSide detect(List<Arc> arcs, boolean weighted, Consumer<String> warnings) {
    List<Arc> changing = arcs.stream().filter(arc -> !arc.input().equals(arc.output())).toList();
    long inputTags = tags(changing, Arc::input);
    long outputTags = tags(changing, Arc::output);
    // Without tags to go by: foma reads words on its output side, and the others on their input.
    boolean input = inputTags == outputTags ? weighted : inputTags < outputTags;
    if (!changing.isEmpty()
        && Math.max(inputTags, outputTags) <= CLEAR_MAJORITY * Math.min(inputTags, outputTags)) {
      warnings.accept(
          "the surface side is ambiguous, with "
              + inputTags
              + " tags on the input and "
              + outputTags
              + " on the output; taking the "
              + (input ? "input" : "output")
              + ". Choose with --surface input or --surface output");
    }
    return input ? SurfaceSide.INPUT : SurfaceSide.OUTPUT;
  }

  private static long tags(List<Arc> arcs, Function<Arc, String> side) {
    return arcs.stream().map(side).filter(AttSymbols::looksLikeTag).count();
  }
}
