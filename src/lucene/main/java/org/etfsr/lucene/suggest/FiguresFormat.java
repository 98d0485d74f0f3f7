package org.etfsr.lucene.suggest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.IOConsumer;
import org.apache.lucene.util.IOSupplier;
import org.etfsr.reading.Candidate;
import org.etfsr.reading.IndexCounts;
import org.etfsr.reading.MergedCounts;
import org.etfsr.reading.Reading;
import org.etfsr.reading.TypedWord;

/** How the parts of figures are written and read. */
final class FiguresFormat {
  private FiguresFormat() {}

  static <T> void writeAll(DataOutput out, Collection<T> items, IOConsumer<T> writer)
      throws IOException {
    out.writeVInt(items.size());
    for (T item : items) {
      writer.accept(item);
    }
  }

  static <T> List<T> readAll(DataInput in, IOSupplier<T> reader) throws IOException {
    List<T> items = new ArrayList<>();
    for (int left = in.readVInt(); left > 0; left--) {
      items.add(reader.get());
    }
    return items;
  }

  static void writeFloat(DataOutput out, float value) throws IOException {
    out.writeInt(Float.floatToIntBits(value));
  }

  static float readFloat(DataInput in) throws IOException {
    return Float.intBitsToFloat(in.readInt());
  }

  static void writeBoolean(DataOutput out, boolean value) throws IOException {
    out.writeByte((byte) (value ? 1 : 0));
  }

  static boolean readBoolean(DataInput in) throws IOException {
    return in.readByte() != 0;
  }

  static void write(DataOutput out, Candidate candidate) throws IOException {
    out.writeString(candidate.word());
    out.writeVInt(candidate.edits());
    writeFloat(out, candidate.errorCost());
    out.writeVLong(candidate.count());
  }

  static Candidate readCandidate(DataInput in) throws IOException {
    return new Candidate(in.readString(), in.readVInt(), readFloat(in), in.readVLong());
  }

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

  static void write(DataOutput out, Reading reading) throws IOException {
    out.writeVInt(reading.from());
    out.writeVInt(reading.to());
    writeAll(out, reading.terms(), out::writeString);
    out.writeString(reading.kind().name());
    out.writeVInt(reading.edits());
    writeFloat(out, reading.cost());
  }

  static Reading readReading(DataInput in) throws IOException {
    return new Reading(
        in.readVInt(),
        in.readVInt(),
        readAll(in, in::readString),
        Reading.Kind.valueOf(in.readString()),
        in.readVInt(),
        readFloat(in));
  }

  static void write(DataOutput out, MergedCounts tally) throws IOException {
    out.writeVLong(tally.documents());
    out.writeVLong(tally.words());
    writeMap(out, tally.counts(), out::writeString, out::writeVLong);
    writeMap(
        out,
        tally.pairs(),
        pair -> {
          out.writeString(pair.first());
          out.writeString(pair.second());
          out.writeVInt(pair.distance());
          writeBoolean(out, pair.adjacent());
        },
        company -> {
          out.writeVLong(company.together());
          out.writeVLong(company.placed());
        });
    writeMap(out, tally.hits(), words -> writeAll(out, words, out::writeString), out::writeVLong);
  }

  static MergedCounts readTally(DataInput in) throws IOException {
    return new MergedCounts(
        in.readVLong(),
        in.readVLong(),
        readMap(in, in::readString, in::readVLong),
        readMap(
            in,
            () ->
                new IndexCounts.Pair(
                    in.readString(), in.readString(), in.readVInt(), readBoolean(in)),
            () -> new IndexCounts.Company(in.readVLong(), in.readVLong())),
        readMap(in, () -> Set.copyOf(readAll(in, in::readString)), in::readVLong));
  }

  static <K, V> void writeMap(
      DataOutput out, Map<K, V> map, IOConsumer<K> keys, IOConsumer<V> values) throws IOException {
    writeAll(
        out,
        map.entrySet(),
        entry -> {
          keys.accept(entry.getKey());
          values.accept(entry.getValue());
        });
  }

  static <K, V> Map<K, V> readMap(DataInput in, IOSupplier<K> keys, IOSupplier<V> values)
      throws IOException {
    return readAll(in, () -> Map.entry(keys.get(), values.get())).stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }
}
