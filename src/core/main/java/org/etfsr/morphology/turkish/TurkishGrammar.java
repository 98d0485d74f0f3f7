package org.etfsr.morphology.turkish;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.etfsr.io.LineReader;
import org.etfsr.morphology.Morphology;
import org.etfsr.morphology.TransducerBuilder;

/**
 * The built-in Turkish grammar, compiled.
 *
 * @param morphology the known roots with their suffixes, and a guesser for other roots
 * @param roots every spelling of every root (kitap and kitab), sorted
 */
public record TurkishGrammar(Morphology morphology, List<String> roots) {
  /** Those of roots.dict are the common roots, so any other is less likely. */
  private static final float EXTRA_ROOT_COST = 3;

  private static final float NAME_COST = 1;

  /** Compiles the grammar with its own roots and those of the lists, which are left open. */
  public static TurkishGrammar compile(List<LineReader> extraRoots, Consumer<String> warnings)
      throws IOException {
    Map<String, List<Suffix>> grammar;
    try (LineReader lines = GrammarFiles.open("suffixes.txt")) {
      grammar = GrammarFiles.suffixes(lines);
    }
    TransducerBuilder builder = new TransducerBuilder();
    SuffixGraph suffixes = new SuffixGraph(grammar, builder);
    Set<String> surfaces = new TreeSet<>();
    stemCosts(extraRoots, warnings)
        .forEach(
            (stem, cost) -> {
              String surface = stem.variant().surface();
              int state = builder.stem(TransducerBuilder.START, surface, stem.lemma());
              suffixes.follow(state, stem, cost);
              surfaces.add(surface);
            });
    Morphology morphology =
        Morphology.of(builder.build())
            .withGuesser(Guesser.build(grammar))
            .withConversion(Map.of("’", "'"));
    return new TurkishGrammar(morphology, List.copyOf(surfaces));
  }

  private static Map<TurkishStem, Float> stemCosts(
      List<LineReader> extraRoots, Consumer<String> warnings) throws IOException {
    Map<TurkishStem, Float> costs = new LinkedHashMap<>();
    Set<String> irregular = new HashSet<>();
    try (LineReader lines = GrammarFiles.open("irregular.txt")) {
      for (TurkishStem stem : GrammarFiles.irregularStems(lines)) {
        costs.put(stem, 0f);
        irregular.add(stem.lemma() + " " + stem.partOfSpeech());
      }
    }
    try (LineReader builtIn = GrammarFiles.open("roots.dict");
        LineReader rarer = GrammarFiles.open("more-roots.dict")) {
      List<LineReader> lists = new ArrayList<>(List.of(builtIn, rarer));
      lists.addAll(extraRoots);
      for (LineReader list : lists) {
        for (Root root : RootReader.read(list, warnings)) {
          if (root.isName() || !irregular.contains(root.lemma() + " " + root.partOfSpeech())) {
            float cost = (list == builtIn ? 0 : EXTRA_ROOT_COST) + (root.isName() ? NAME_COST : 0);
            StemDeriver.of(root).forEach(stem -> costs.putIfAbsent(stem, cost));
          }
        }
      }
    }
    return costs;
  }
}
