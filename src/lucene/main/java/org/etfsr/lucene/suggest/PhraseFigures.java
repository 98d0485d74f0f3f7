package org.etfsr.lucene.suggest;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.etfsr.correct.Edge;
import org.etfsr.correct.Graph;
import org.etfsr.correct.MergedCounts;
import org.etfsr.correct.TypedWord;
import org.etfsr.lucene.request.Wire;

/** The readings that shards propose for a text, and the counts that choose among them. */
record PhraseFigures(
    PhraseRanking ranking,
    String text,
    List<TypedWord> words,
    Set<Edge> readings,
    MergedCounts tally)
    implements Figures {
  /** The figures of the kinds 1 and 3 had other layouts. */
  static final byte KIND = 6;

  PhraseFigures plus(List<PhraseFigures> others) {
    Set<Edge> union = new HashSet<>(readings);
    MergedCounts sum = tally;
    for (PhraseFigures other : others) {
      union.addAll(other.readings);
      sum = sum.plus(other.tally);
    }
    return new PhraseFigures(ranking, text, words, union, sum);
  }

  List<String> names() {
    return TypedWord.names(words);
  }

  @Override
  public List<SuggestEntry> rank() {
    List<SuggestEntry.Option> options =
        ranking.rank(text, new Graph(words, List.copyOf(readings)), tally);
    return List.of(new SuggestEntry(text, 0, text.length(), options));
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeByte(KIND);
    ranking.write(out);
    out.writeString(text);
    Wire.writeAll(out, words, word -> FiguresFormat.write(out, word));
    Wire.writeAll(out, readings, reading -> FiguresFormat.write(out, reading));
    FiguresFormat.write(out, tally);
  }

  static PhraseFigures read(DataInput in) throws IOException {
    return new PhraseFigures(
        PhraseRanking.read(in),
        in.readString(),
        Wire.readAll(in, () -> FiguresFormat.readWord(in)),
        Set.copyOf(Wire.readAll(in, () -> FiguresFormat.readReading(in))),
        FiguresFormat.readTally(in));
  }
}
