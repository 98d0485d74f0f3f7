package org.etfsr.lucene.suggest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.etfsr.reading.MergedCounts;
import org.etfsr.reading.Reading;
import org.etfsr.reading.SearchLattice;
import org.etfsr.reading.TypedWord;

/** The readings that shards propose for a text, and the counts that choose among them. */
record PhraseFigures(
    PhraseRanking ranking,
    String text,
    List<TypedWord> words,
    Set<Reading> readings,
    MergedCounts tally)
    implements Figures {
  /** The figures of the kind 1 had another layout. */
  static final byte KIND = 3;

  PhraseFigures plus(List<PhraseFigures> others) {
    Set<Reading> union = new HashSet<>(readings);
    List<MergedCounts> tallies = new ArrayList<>(List.of(tally));
    for (PhraseFigures other : others) {

      union.addAll(other.readings);
      tallies.add(other.tally);
    }
    return new PhraseFigures(ranking, text, words, union, MergedCounts.sum(tallies));
  }

  List<String> names() {
    return words.stream().map(TypedWord::name).toList();
  }

  @Override
  public List<SuggestEntry> rank() {
    List<SuggestEntry.Option> options =
        readings.isEmpty()
            ? List.of()
            : ranking.rank(
                text,
                words,
                new SearchLattice(words, readings, tally, ranking.frequencyWeight()),
                tally);
    return List.of(new SuggestEntry(text, 0, text.length(), options));
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeByte(KIND);
    ranking.write(out);
    out.writeString(text);
    FiguresFormat.writeAll(out, words, word -> FiguresFormat.write(out, word));
    FiguresFormat.writeAll(out, readings, reading -> FiguresFormat.write(out, reading));
    FiguresFormat.write(out, tally);
  }

  static PhraseFigures read(DataInput in) throws IOException {
    return new PhraseFigures(
        PhraseRanking.read(in),
        in.readString(),
        FiguresFormat.readAll(in, () -> FiguresFormat.readWord(in)),
        Set.copyOf(FiguresFormat.readAll(in, () -> FiguresFormat.readReading(in))),
        FiguresFormat.readTally(in));
  }
}
