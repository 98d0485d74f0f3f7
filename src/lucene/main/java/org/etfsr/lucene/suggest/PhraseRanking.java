package org.etfsr.lucene.suggest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.etfsr.lucene.suggest.SuggestEntry.Option;
import org.etfsr.reading.IndexCounts;
import org.etfsr.reading.Reading;
import org.etfsr.reading.SearchLattice;
import org.etfsr.reading.SearchLattice.Choice;
import org.etfsr.reading.TypedWord;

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
    return (requireHit || confidence < 1 ? 3 : 1) * SearchLattice.MARGIN;
  }

  int errorsIn(List<TypedWord> words) {
    return maxErrors < 1 ? Math.max(1, Math.round(maxErrors * words.size())) : (int) maxErrors;
  }

  List<Option> rank(String text, List<TypedWord> words, SearchLattice lattice, IndexCounts counts) {
    Map<Reading, Double> regrets = lattice.regrets();
    Choice typed = lattice.search(margin(), 1, 0, false, it -> !it.isCorrection()).getFirst();
    boolean hopeless = requireHit && unknown(typed) > 0;
    double bar = hopeless ? Double.POSITIVE_INFINITY : typed.cost() - Math.log(confidence);
    // Only what a query with the same policy would find is offered.
    Predicate<Reading> found =
        it ->
            regrets.containsKey(it)
                && (it.terms().size() == 1
                    || regrets.getOrDefault(it, 0.0) < SearchLattice.LOOSE_SPLIT)
                && (it.isRespaced() || it.edits() <= words.get(it.from()).name().length() / 2);
    List<Choice> choices =
        lattice.search(
            margin(),
            Math.min(requireHit ? MAX_CHOICES : size, MAX_CHOICES),
            errorsIn(words),
            requireHit,
            found);
    Map<String, Option> options = new LinkedHashMap<>();
    for (Choice choice : choices) {
      // A text that mends less than the best one is no other reading.
      if (options.size() < size
          && choice.isCorrection()
          && choice.cost() < bar
          && (options.isEmpty() || unknown(choice) <= unknown(choices.getFirst()))) {
        Option option = option(text, words, choice, counts);
        if (option.freq() > 0 || !requireHit) {
          options.putIfAbsent(option.text(), option);
        }
      }
    }
    return List.copyOf(options.values());
  }

  private static long unknown(Choice choice) {
    return choice.readings().stream().filter(it -> it.kind() == Reading.Kind.UNKNOWN).count();
  }

  private Option option(String text, List<TypedWord> words, Choice choice, IndexCounts counts) {
    List<Reading> changes = new ArrayList<>();
    Set<String> terms = new HashSet<>();
    for (Reading it : choice.readings()) {
      // A plural or an apostrophe stays as typed, unless the text must have a hit.
      if (it.isCorrection() || it.isRespaced() || (requireHit && !it.kind().isTyped())) {
        changes.add(it);
        terms.addAll(it.terms());
      } else {
        words.subList(it.from(), it.to()).forEach(word -> terms.add(word.name()));
      }
    }
    return new Option(
        spell(text, words, changes, "", ""),
        tags.isEmpty() ? null : spell(text, words, changes, tags.getFirst(), tags.getLast()),
        SuggestEntry.score(choice.cost()),
        terms.size() == 1 ? counts.count(terms.iterator().next()) : counts.hits(terms),
        changes.stream().mapToInt(Reading::edits).sum());
  }

  /** The text with its changes. All else stays as it was typed. */
  private static String spell(
      String text, List<TypedWord> words, List<Reading> changes, String pre, String post) {
    StringBuilder spelt = new StringBuilder();
    int copied = 0;
    for (Reading change : changes) {
      String between = text.substring(copied, Math.max(copied, words.get(change.from()).start()));
      if (copied > 0 && between.isBlank()) {
        spelt.insert(
            spelt.length() - post.length(),
            (between.isEmpty() ? " " : between) + String.join(" ", change.terms()));
      } else {
        spelt.append(between).append(pre).append(String.join(" ", change.terms())).append(post);
      }
      copied = Math.max(copied, words.get(change.to() - 1).end());
    }
    return spelt.append(text, copied, text.length()).toString().strip();
  }

  void write(DataOutput out) throws IOException {
    out.writeVInt(size);
    FiguresFormat.writeFloat(out, frequencyWeight);
    FiguresFormat.writeFloat(out, maxErrors);
    FiguresFormat.writeFloat(out, confidence);
    FiguresFormat.writeBoolean(out, requireHit);
    FiguresFormat.writeAll(out, tags, out::writeString);
  }

  static PhraseRanking read(DataInput in) throws IOException {
    return new PhraseRanking(
        in.readVInt(),
        FiguresFormat.readFloat(in),
        FiguresFormat.readFloat(in),
        FiguresFormat.readFloat(in),
        FiguresFormat.readBoolean(in),
        FiguresFormat.readAll(in, in::readString));
  }
}
