package org.etfsr.lucene.suggest;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.etfsr.correct.Edge;
import org.etfsr.correct.FeatureVector;
import org.etfsr.correct.IndexCounts;
import org.etfsr.correct.MergedCounts;
import org.etfsr.correct.TypedWord;
import org.etfsr.lucene.request.Wire;

/** How the parts of a {@link PhraseFigures} are written and read. */
final class FiguresFormat {
  private FiguresFormat() {}

  static void write(DataOutput out, TypedWord word) throws IOException {
    out.writeString(word.surface());
    out.writeVInt(word.start());
    out.writeString(word.name());
    out.writeVInt(word.gap());
  }

  static TypedWord readWord(DataInput in) throws IOException {
    return new TypedWord(
        in.readString(), in.readVInt(), List.of(in.readString()), List.of(), in.readVInt(), false);
  }

  static void write(DataOutput out, Edge reading) throws IOException {
    out.writeVInt(reading.from());
    out.writeVInt(reading.to());
    Wire.writeAll(out, reading.words(), out::writeString);
    out.writeString(reading.kind().name());
    out.writeVInt(reading.edits());
    Wire.writeFloat(out, reading.errorCost());
  }

  static Edge readReading(DataInput in) throws IOException {
    return new Edge(
        in.readVInt(),
        in.readVInt(),
        Wire.readAll(in, in::readString),
        Edge.Kind.valueOf(in.readString()),
        in.readVInt(),
        Wire.readFloat(in),
        FeatureVector.NONE);
  }

  static void write(DataOutput out, MergedCounts tally) throws IOException {
    out.writeVLong(tally.documents());
    out.writeVLong(tally.words());
    Wire.writeMap(out, tally.counts(), out::writeString, out::writeVLong);
    Wire.writeMap(
        out,
        tally.pairs(),
        pair -> {
          out.writeString(pair.first());
          out.writeString(pair.second());
          out.writeVInt(pair.distance());
        },
        company -> {
          out.writeVLong(company.near());
          out.writeVLong(company.placed());
        });
    Wire.writeMap(
        out, tally.hits(), words -> Wire.writeAll(out, words, out::writeString), out::writeVLong);
  }

  static MergedCounts readTally(DataInput in) throws IOException {
    return new MergedCounts(
        in.readVLong(),
        in.readVLong(),
        Wire.readMap(in, in::readString, in::readVLong),
        Wire.readMap(
            in,
            () -> new IndexCounts.Pair(in.readString(), in.readString(), in.readVInt()),
            () -> new IndexCounts.PairCount(in.readVLong(), in.readVLong())),
        Wire.readMap(in, () -> Wire.readAll(in, in::readString), in::readVLong));
  }
}
