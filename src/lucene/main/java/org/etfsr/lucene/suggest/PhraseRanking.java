package org.etfsr.lucene.suggest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.etfsr.correct.Change;
import org.etfsr.correct.Doubts;
import org.etfsr.correct.Edge;
import org.etfsr.correct.Graph;
import org.etfsr.correct.GraphRanking;
import org.etfsr.correct.IndexCounts;
import org.etfsr.correct.Reading;
import org.etfsr.correct.TypedWord;
import org.etfsr.correct.Weights;
import org.etfsr.lucene.request.Wire;
import org.etfsr.lucene.suggest.SuggestEntry.Option;

/**
 * The options of a phrase suggester that need the counts of all shards.
 *
 * @param tags what goes before and after a run of changed words; empty for no highlighting
 */
record PhraseRanking(
    int size,
    float frequencyWeight,
    float maxErrors,
    float confidence,
    boolean requireHit,
    List<String> tags) {

  /** The most readings of a whole text that are looked at. */
  static final int MAX_CHOICES = 200;

  /** Context alone seldom finds a text with a hit, or one that is worse than what was typed. */
  double margin() {
    return (requireHit || confidence < 1 ? 3 : 1) * GraphRanking.MARGIN;
  }

  GraphRanking.Limits limits(List<TypedWord> words) {
    int errors =
        maxErrors < 1 ? Math.max(1, Math.round(maxErrors * words.size())) : (int) maxErrors;
    return new GraphRanking.Limits(margin(), errors, requireHit);
  }

  /** Whoever asks for unlikely readings, or needs a hit, doubts every word. */
  BitSet doubts(List<TypedWord> words, IndexCounts counts) {
    BitSet doubted = Doubts.of(words, counts).all();
    if (confidence < 1 || (requireHit && counts.hits(TypedWord.names(words)) == 0)) {
      doubted.set(0, words.size());
    }
    return doubted;
  }

  List<Option> rank(String text, Graph graph, IndexCounts counts) {
    List<TypedWord> words = graph.words();
    GraphRanking paths =
        new GraphRanking(
            graph.changingOnly(doubts(words, counts)), counts, frequencyWeight, Weights.BUILT_IN);
    Reading typed =
        paths
            .best(1, new GraphRanking.Limits(margin(), 0, false), it -> !it.isCorrection())
            .getFirst();
    boolean hopeless = requireHit && typed.unknownWords() > 0;
    double bar = hopeless ? Double.POSITIVE_INFINITY : typed.cost() - Math.log(confidence);
    // Only what a query for all near words would find is offered.
    Map<Edge, Double> regrets = paths.regrets();
    Predicate<Edge> found =
        it ->
            regrets.containsKey(it)
                && !paths.isCloserToAnother(it)
                && (it.words().size() == 1
                    || regrets.getOrDefault(it, 0.0) < GraphRanking.LOOSE_SPLIT)
                && (it.isRespaced() || it.edits() <= words.get(it.from()).name().length() / 2);
    List<Reading> readings =
        paths.best(Math.min(requireHit ? MAX_CHOICES : size, MAX_CHOICES), limits(words), found);
    Map<String, Option> options = new LinkedHashMap<>();
    for (Reading reading : readings) {
      // A text that mends less than the best one is no other reading.
      if (options.size() < size
          && reading.isCorrection()
          && reading.cost() < bar
          && (options.isEmpty() || reading.unknownWords() <= readings.getFirst().unknownWords())) {
        Option option = option(text, words, reading, counts);
        options.putIfAbsent(option.text(), option);
      }
    }
    return List.copyOf(options.values());
  }

  private Option option(String text, List<TypedWord> words, Reading reading, IndexCounts counts) {
    List<Edge> changed = new ArrayList<>();
    List<String> all = new ArrayList<>();
    for (Edge it : reading.edges()) {
      // A plural or an apostrophe stays as typed, unless the text must have a hit.
      boolean changes =
          it.isCorrection() || it.isRespaced() || (requireHit && !it.kind().isTyped());
      changed.addAll(changes ? List.of(it) : List.of());
      all.addAll(changes ? it.words() : TypedWord.names(words.subList(it.from(), it.to())));
    }
    List<Change> changes = Change.of(changed, text, words);
    return new Option(
        Change.apply(changes, text).strip(),
        tags.isEmpty() ? null : highlighted(changes, text),
        SuggestEntry.score(reading.cost()),
        all.size() == 1 ? counts.count(all.getFirst()) % IndexCounts.STOP_WORD : counts.hits(all),
        changed.stream().mapToInt(Edge::edits).sum());
  }

  /** Changes with only spaces between them share one pair of tags. */
  private String highlighted(List<Change> changes, String text) {
    List<Change> tagged = new ArrayList<>();
    for (int i = 0; i < changes.size(); i++) {
      Change it = changes.get(i);
      boolean opens = i == 0 || !text.substring(changes.get(i - 1).end(), it.start()).isBlank();
      boolean closes =
          i == changes.size() - 1
              || !text.substring(it.end(), changes.get(i + 1).start()).isBlank();
      tagged.add(
          new Change(
              it.start(),
              it.end(),
              (opens ? tags.getFirst() : "") + it.words() + (closes ? tags.getLast() : "")));
    }
    return Change.apply(tagged, text).strip();
  }

  void write(DataOutput out) throws IOException {
    out.writeVInt(size);
    Wire.writeFloat(out, frequencyWeight);
    Wire.writeFloat(out, maxErrors);
    Wire.writeFloat(out, confidence);
    Wire.writeBoolean(out, requireHit);
    Wire.writeAll(out, tags, out::writeString);
  }

  static PhraseRanking read(DataInput in) throws IOException {
    return new PhraseRanking(
        in.readVInt(),
        Wire.readFloat(in),
        Wire.readFloat(in),
        Wire.readFloat(in),
        Wire.readBoolean(in),
        Wire.readAll(in, in::readString));
  }
}
