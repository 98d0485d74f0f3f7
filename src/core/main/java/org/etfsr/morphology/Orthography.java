package org.etfsr.morphology;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IndexInput;
import org.etfsr.Internal;
import org.etfsr.automaton.LexiconFormat;

/** A spelling dictionary's rules for how its forms are written in a text. Immutable. */
@Internal
public final class Orthography {

  /** Joins the letters that take a capital together, such as the Dutch ij. */
  final InputConversion tied;

  final InputConversion untied;
  final InputConversion output;
  final boolean sharpS;
  final CompoundChecks compounds;
  final List<String> breaks;

  /**
   * Gathers the rules.
   *
   * @param breaks where a word may be split; a ^ or a $ marks what may be dropped at its edge
   * @param ligatures the letters that the forms spell out
   * @param sharpS whether SS stands for ß among capitals
   */
  public Orthography(
      List<String> breaks,
      Map<String, String> ligatures,
      Map<String, String> output,
      boolean sharpS,
      CompoundChecks compounds) {
    this.breaks = List.copyOf(breaks);
    untied = new InputConversion(ligatures);
    tied = untied.inverse();
    this.output = new InputConversion(output);
    this.sharpS = sharpS;
    this.compounds = compounds;
  }

  void writeTo(DataOutput out) throws IOException {
    LexiconFormat.writeStrings(breaks, out);
    untied.writeTo(out);
    output.writeTo(out);
    out.writeVInt(sharpS ? 1 : 0);
    compounds.writeTo(out);
  }

  static Orthography readFrom(IndexInput in) throws IOException {
    return new Orthography(
        LexiconFormat.readList(in, 1, InputConversion::readPattern),
        InputConversion.readFrom(in).replacements,
        InputConversion.readFrom(in).replacements,
        in.readVInt() != 0,
        CompoundChecks.readFrom(in));
  }
}
