package org.etfsr.lucene.suggest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.etfsr.correct.Candidate;
import org.etfsr.correct.CandidatePricer;
import org.etfsr.lucene.request.Wire;
import org.etfsr.lucene.suggest.SuggestEntry.Option;

/**
 * The counts behind the completions of a word.
 *
 * @param words the sum of all words' counts
 * @param contexts one for each way in which a shard read the earlier words
 */
record CompletionFigures(
    int size,
    float frequencyWeight,
    long words,
    TermFigures.Word typed,
    List<ContextCompletions> contexts)
    implements Figures {
  /** The figures of the kind 2 had another layout. */
  static final byte KIND = 4;

  private record Priced(Candidate candidate, double cost) {}

  private static final Comparator<Priced> CHEAPEST_FIRST =
      Comparator.comparingDouble(Priced::cost)
          .thenComparingLong(it -> -it.candidate.count())
          .thenComparing(it -> it.candidate.word());

  CompletionFigures plus(List<CompletionFigures> others) {
    long sum = words;
    Map<String, ContextCompletions> union = new TreeMap<>();
    Consumer<ContextCompletions> add =
        it ->
            union.merge(
                it.earlier().whole() + " " + it.earlier().terms(), it, ContextCompletions::plus);
    contexts.forEach(add);
    for (CompletionFigures other : others) {
      sum += other.words;
      other.contexts.forEach(add);
    }
    return new CompletionFigures(
        size,
        frequencyWeight,
        sum,
        typed.plus(others.stream().map(CompletionFigures::typed).toList()),
        List.copyOf(union.values()));
  }

  @Override
  public List<SuggestEntry> rank() {
    ContextCompletions context =
        contexts.stream()
            .min(
                Comparator.<ContextCompletions, Boolean>comparing(it -> !it.earlier().whole())
                    .thenComparingDouble(
                        it ->
                            CandidatePricer.cost(
                                it.earlier().errorCost(),
                                it.earlier().whole() ? -Math.log((double) it.documents()) : 0,
                                frequencyWeight))
                    .thenComparing(it -> it.earlier().terms().toString()))
            .orElse(null);
    List<Priced> priced = new ArrayList<>();
    for (Candidate it : typed.candidates()) {
      double probability = (double) it.count() / Math.max(it.count(), words);
      if (context != null) {
        // Without documents that hold all earlier words, the field's own words fill the list.
        probability =
            context.share(it.word())
                + (context.earlier().whole() ? 0 : probability / (double) context.documents());
      }
      if (probability > 0) {
        priced.add(
            new Priced(
                it, CandidatePricer.cost(it.errorCost(), -Math.log(probability), frequencyWeight)));
      }
    }
    List<Option> options =
        priced.stream()
            .sorted(CHEAPEST_FIRST)
            .limit(size)
            .map(
                it ->
                    new Option(
                        it.candidate.word(),
                        null,
                        SuggestEntry.score(it.cost),
                        it.candidate.count(),
                        it.candidate.edits()))
            .toList();
    return List.of(new SuggestEntry(typed.text(), typed.offset(), typed.length(), options));
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeByte(KIND);
    out.writeVInt(size);
    Wire.writeFloat(out, frequencyWeight);
    out.writeVLong(words);
    typed.write(out);
    Wire.writeAll(out, contexts, context -> context.write(out));
  }

  static CompletionFigures read(DataInput in) throws IOException {
    return new CompletionFigures(
        in.readVInt(),
        Wire.readFloat(in),
        in.readVLong(),
        TermFigures.Word.read(in),
        Wire.readAll(in, () -> ContextCompletions.read(in)));
  }
}
