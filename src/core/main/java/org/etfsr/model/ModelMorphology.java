package org.etfsr.model;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.RamUsageEstimator;
import org.etfsr.Lazy;
import org.etfsr.automaton.LexiconFormat;
import org.etfsr.io.LineReader;
import org.etfsr.morphology.Morphology;
import org.etfsr.morphology.turkish.TurkishGrammar;

/**
 * A morphology, with the part that it plays in a model.
 *
 * @param roots the spellings of its roots, if they are known
 * @param rootLists the texts of the lists that were added, to compile it again with more
 */
record ModelMorphology(
    Kind kind, Lazy<Morphology> source, List<String> roots, List<String> rootLists) {
  /** Files store the name. */
  enum Kind {
    /** Its forms are valid. */
    FORMS,
    /** It analyses words that the vocabulary has, so a speller has no need of it. */
    ANALYSES,
    HUNSPELL,
    TURKISH
  }

  static ModelMorphology of(Kind kind, Morphology morphology) {
    return new ModelMorphology(kind, Lazy.of(morphology), List.of(), List.of());
  }

  /** Compiles the Turkish grammar with the root lists that it had, and with more. */
  static ModelMorphology turkish(
      List<String> earlier, List<LineReader> added, Consumer<String> warnings) throws IOException {
    List<String> texts = new ArrayList<>(earlier);
    List<LineReader> lists = new ArrayList<>();
    earlier.forEach(text -> lists.add(LineReader.of(text, "the model's roots")));
    for (LineReader lines : added) {
      texts.add(lines.readRest());
      lists.add(LineReader.of(texts.getLast(), lines.name()));
    }
    TurkishGrammar compiled = TurkishGrammar.compile(lists, warnings);
    return new ModelMorphology(
        Kind.TURKISH, Lazy.of(compiled.morphology()), compiled.roots(), List.copyOf(texts));
  }

  Morphology morphology() {
    return source.get();
  }

  long ramBytesUsed() {
    Morphology loaded = source.ifComputed();
    return (loaded == null ? 0 : loaded.ramBytesUsed())
        + RamUsageEstimator.sizeOfCollection(roots)
        + RamUsageEstimator.sizeOfCollection(rootLists);
  }

  void writeTo(DataOutput out) throws IOException {
    out.writeString(kind.name());
    morphology().writeTo(out);
    LexiconFormat.writeStrings(roots, out);
    LexiconFormat.writeStrings(rootLists, out);
  }

  static ModelMorphology readFrom(IndexInput in) throws IOException {
    return new ModelMorphology(
        Kind.valueOf(LexiconFormat.readString(in)),
        Lazy.of(Morphology.readFrom(in)),
        LexiconFormat.readStrings(in),
        LexiconFormat.readStrings(in));
  }
}
