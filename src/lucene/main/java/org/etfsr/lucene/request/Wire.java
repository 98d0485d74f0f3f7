package org.etfsr.lucene.request;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.IOConsumer;
import org.apache.lucene.util.IOSupplier;
import org.etfsr.correct.Candidate;
import org.etfsr.correct.Change;
import org.etfsr.correct.Decision;

/** Writes and reads the parts of what shards send each other. */
public final class Wire {
  private Wire() {}

  public static <T> void writeAll(DataOutput out, Collection<T> items, IOConsumer<T> writer)
      throws IOException {
    out.writeVInt(items.size());
    for (T item : items) {
      writer.accept(item);
    }
  }

  public static <T> List<T> readAll(DataInput in, IOSupplier<T> reader) throws IOException {
    List<T> items = new ArrayList<>();
    for (int left = in.readVInt(); left > 0; left--) {
      items.add(reader.get());
    }
    return items;
  }

  public static <K, V> void writeMap(
      DataOutput out, Map<K, V> map, IOConsumer<K> keys, IOConsumer<V> values) throws IOException {
    out.writeVInt(map.size());
    for (Map.Entry<K, V> entry : map.entrySet()) {
      keys.accept(entry.getKey());
      values.accept(entry.getValue());
    }
  }

  public static <K, V> Map<K, V> readMap(DataInput in, IOSupplier<K> keys, IOSupplier<V> values)
      throws IOException {
    Map<K, V> map = new HashMap<>();
    for (int left = in.readVInt(); left > 0; left--) {
      map.put(keys.get(), values.get());
    }
    return map;
  }

  public static void writeFloat(DataOutput out, float value) throws IOException {
    out.writeInt(Float.floatToIntBits(value));
  }

  public static float readFloat(DataInput in) throws IOException {
    return Float.intBitsToFloat(in.readInt());
  }

  public static void writeBoolean(DataOutput out, boolean value) throws IOException {
    out.writeByte((byte) (value ? 1 : 0));
  }

  public static boolean readBoolean(DataInput in) throws IOException {
    return in.readByte() != 0;
  }

  public static void write(DataOutput out, Candidate candidate) throws IOException {
    out.writeString(candidate.word());
    out.writeVInt(candidate.edits());
    writeFloat(out, candidate.errorCost());
    out.writeVLong(candidate.count());
  }

  public static Candidate readCandidate(DataInput in) throws IOException {
    return new Candidate(in.readString(), in.readVInt(), readFloat(in), in.readVLong());
  }

  static void write(DataOutput out, Decision decision) throws IOException {
    writeAll(
        out,
        decision.changes(),
        change -> {
          out.writeVInt(change.start());
          out.writeVInt(change.end());
          out.writeString(change.words());
        });
    writeBoolean(out, decision.sure());
    writeBoolean(out, decision.typedHasHit());
    writeFloat(out, decision.cost());
  }

  static Decision readDecision(DataInput in) throws IOException {
    return new Decision(
        readAll(in, () -> new Change(in.readVInt(), in.readVInt(), in.readString())),
        readBoolean(in),
        readBoolean(in),
        readFloat(in));
  }
}
