package org.etfsr.lucene.request;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/**
 * Something that a clause counts in the index, and that can be added up over shards.
 *
 * @param scope tells a request's clauses and fields apart, by a text that is the same on all shards
 * @param kind what is counted; it says what the words and the number are
 */
public record Question(String scope, String kind, List<String> words, int number) {
  void writeTo(DataOutput out) throws IOException {
    out.writeString(scope);
    out.writeString(kind);
    Wire.writeAll(out, words, out::writeString);
    out.writeVInt(number);
  }

  static Question readFrom(DataInput in) throws IOException {
    return new Question(
        in.readString(), in.readString(), Wire.readAll(in, in::readString), in.readVInt());
  }
}
