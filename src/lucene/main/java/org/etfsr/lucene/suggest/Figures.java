package org.etfsr.lucene.suggest;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.etfsr.Internal;

/**
 * What one or more shards counted for a text, with the options that rank it. Immutable. Merging
 * drops nothing, so it can be done in any order and in any number of stages.
 */
public sealed interface Figures
    permits TermFigures, PhraseFigures, CompletionFigures, MixedFigures {
  /** The suggestions, taking these figures for those of the whole collection. */
  List<SuggestEntry> rank();

  /** Writes what {@link #readFrom} of the same version of etfsr reads. */
  @Internal
  void writeTo(DataOutput out) throws IOException;

  /**
   * Adds up what one suggester collected for one text on several shards. Where their analyzers make
   * different words of the text, each reading is ranked on its own counts, and the options are then
   * merged.
   *
   * @throws IllegalArgumentException if there are none, or they are of different suggesters
   */
  static Figures merge(List<Figures> shards) {
    if (shards.isEmpty()) {
      throw new IllegalArgumentException("there are no figures to merge");
    }
    return shards.size() == 1 ? shards.getFirst() : MixedFigures.sum(shards);
  }

  @Internal
  static Figures readFrom(DataInput in) throws IOException {
    byte kind = in.readByte();
    return switch (kind) {
      case TermFigures.KIND -> TermFigures.read(in);
      case PhraseFigures.KIND -> PhraseFigures.read(in);
      case CompletionFigures.KIND -> CompletionFigures.read(in);
      case MixedFigures.KIND -> MixedFigures.read(in);
      default -> throw new IOException("figures of the unknown kind [" + kind + "]");
    };
  }
}
