package org.etfsr.lucene.request;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.etfsr.correct.Candidate;

/**
 * One or two counts, or some words with their counts, for a {@link Question}.
 *
 * @param shards how many have been added up
 */
public record Answer(long first, long second, List<Candidate> words, int shards) {
  public static Answer of(long count) {
    return of(count, 0);
  }

  public static Answer of(long first, long second) {
    return new Answer(first, second, List.of(), 1);
  }

  public static Answer of(Collection<Candidate> words) {
    return new Answer(0, 0, List.copyOf(words), 1);
  }

  Answer plus(Answer other) {
    Map<String, Candidate> union = new TreeMap<>();
    Stream.concat(words.stream(), other.words.stream())
        .forEach(it -> union.merge(it.word(), it, Candidate::plus));
    return new Answer(
        first + other.first,
        second + other.second,
        List.copyOf(union.values()),
        shards + other.shards);
  }

  void writeTo(DataOutput out) throws IOException {
    out.writeVLong(first);
    out.writeVLong(second);
    Wire.writeAll(out, words, word -> Wire.write(out, word));
    out.writeVInt(shards);
  }

  static Answer readFrom(DataInput in) throws IOException {
    return new Answer(
        in.readVLong(),
        in.readVLong(),
        Wire.readAll(in, () -> Wire.readCandidate(in)),
        in.readVInt());
  }
}
