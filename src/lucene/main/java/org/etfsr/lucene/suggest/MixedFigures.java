package org.etfsr.lucene.suggest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.etfsr.lucene.request.Wire;
import org.etfsr.lucene.suggest.SuggestEntry.Option;

/**
 * The figures of indices whose analyzers make different words of a text. Counts of different words
 * cannot be added up, so each analysis is ranked alone.
 *
 * @param parts one for each analysis, none of them mixed itself
 */
record MixedFigures(List<Figures> parts) implements Figures {
  static final byte KIND = 5;

  /** Adds up the figures that have the same words. */
  static Figures sum(List<Figures> shards) {
    List<Figures> all =
        shards.stream()
            .flatMap(it -> (it instanceof MixedFigures mixed ? mixed.parts : List.of(it)).stream())
            .toList();
    if (!all.stream().allMatch(all.getFirst().getClass()::isInstance)) {
      throw new IllegalArgumentException("the figures come from different kinds of suggester");
    }
    Map<String, List<Figures>> alike = new TreeMap<>();
    for (Figures it : all) {
      alike.computeIfAbsent(String.join("\0", words(it)), added -> new ArrayList<>()).add(it);
    }
    List<Figures> sums = alike.values().stream().map(MixedFigures::sumOfAlike).toList();
    return sums.size() == 1 ? sums.getFirst() : new MixedFigures(sums);
  }

  private static List<String> words(Figures figures) {
    return switch (figures) {
      case TermFigures it -> it.texts();
      case PhraseFigures it -> it.names();
      case CompletionFigures it -> List.of(it.typed().text());
      case MixedFigures it -> words(it.parts.getFirst());
    };
  }

  private static Figures sumOfAlike(List<Figures> alike) {
    return switch (alike.getFirst()) {
      case TermFigures first -> first.plus(others(alike, TermFigures.class));
      case PhraseFigures first -> first.plus(others(alike, PhraseFigures.class));
      case CompletionFigures first -> first.plus(others(alike, CompletionFigures.class));
      case MixedFigures first -> sum(alike);
    };
  }

  private static <T extends Figures> List<T> others(List<Figures> shards, Class<T> kind) {
    return shards.stream().skip(1).map(kind::cast).toList();
  }

  private static int size(Figures figures) {
    return switch (figures) {
      case TermFigures it -> it.ranking().size();
      case PhraseFigures it -> it.ranking().size();
      case CompletionFigures it -> it.size();
      case MixedFigures it -> size(it.parts.getFirst());
    };
  }

  /** The analysis with the best option decides the entries, and the others add their options. */
  @Override
  public List<SuggestEntry> rank() {
    List<List<SuggestEntry>> ranked =
        parts.stream()
            .map(Figures::rank)
            .sorted(Comparator.comparingDouble(it -> -bestScore(it)))
            .toList();
    List<SuggestEntry> all = ranked.stream().flatMap(List::stream).toList();
    return ranked.getFirst().stream().map(entry -> withOptionsOf(all, entry)).toList();
  }

  private static double bestScore(List<SuggestEntry> entries) {
    return entries.stream()
        .flatMap(it -> it.options().stream())
        .mapToDouble(Option::score)
        .max()
        .orElse(0);
  }

  private SuggestEntry withOptionsOf(List<SuggestEntry> all, SuggestEntry entry) {
    Comparator<Option> order = Comparator.comparingDouble(it -> -it.score());
    if (parts.getFirst() instanceof TermFigures term
        && term.ranking().sort() == TermSuggester.Sort.FREQUENCY) {
      order = Comparator.<Option>comparingLong(it -> -it.freq()).thenComparing(order);
    }
    List<Option> options = new ArrayList<>();
    for (SuggestEntry it : all) {
      if (it.offset() == entry.offset() && it.length() == entry.length()) {
        options.addAll(it.options());
      }
    }
    options.sort(order);
    Set<String> seen = new HashSet<>();
    return new SuggestEntry(
        entry.text(),
        entry.offset(),
        entry.length(),
        options.stream().filter(it -> seen.add(it.text())).limit(size(this)).toList());
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeByte(KIND);
    Wire.writeAll(out, parts, part -> part.writeTo(out));
  }

  static MixedFigures read(DataInput in) throws IOException {
    return new MixedFigures(Wire.readAll(in, () -> Figures.readFrom(in)));
  }
}
