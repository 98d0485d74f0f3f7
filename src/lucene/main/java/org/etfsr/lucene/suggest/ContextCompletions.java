package org.etfsr.lucene.suggest;

import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.etfsr.lucene.request.Wire;

/**
 * The completions in the documents that hold some earlier words.
 *
 * @param weights for each word, its documents among these; more where it follows the last word
 */
record ContextCompletions(EarlierWords earlier, long documents, Map<String, Long> weights) {
  /** What a document adds to a weight if the word stands just where it is being typed. */
  static final int PLACED_WEIGHT = 3;

  ContextCompletions plus(ContextCompletions other) {
    Map<String, Long> sum = new TreeMap<>(weights);
    other.weights.forEach((word, weight) -> sum.merge(word, weight, Long::sum));
    return new ContextCompletions(
        earlier.errorCost() <= other.earlier.errorCost() ? earlier : other.earlier,
        documents + other.documents,
        sum);
  }

  /** From 0 to 1. */
  double share(String word) {
    return (double) weights.getOrDefault(word, 0L) / (1 + PLACED_WEIGHT) / (double) documents;
  }

  void write(DataOutput out) throws IOException {
    Wire.writeAll(out, earlier.terms(), out::writeString);
    Wire.writeFloat(out, earlier.errorCost());
    Wire.writeBoolean(out, earlier.whole());
    out.writeVLong(documents);
    Wire.writeMap(out, weights, out::writeString, out::writeVLong);
  }

  static ContextCompletions read(DataInput in) throws IOException {
    return new ContextCompletions(
        new EarlierWords(
            Wire.readAll(in, in::readString), Wire.readFloat(in), Wire.readBoolean(in)),
        in.readVLong(),
        Wire.readMap(in, in::readString, in::readVLong));
  }
}
