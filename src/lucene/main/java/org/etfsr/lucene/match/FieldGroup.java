package org.etfsr.lucene.match;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.Query;
import org.etfsr.correct.TypedWord;
import org.etfsr.correct.TypingState;
import org.etfsr.correct.TypoPolicy;
import org.etfsr.correct.Vocabulary;
import org.etfsr.lucene.index.AnalyzedField;
import org.etfsr.lucene.index.AnalyzerTokens;
import org.etfsr.lucene.index.IndexAccess;
import org.etfsr.lucene.index.TermVocabulary;
import org.etfsr.lucene.match.TextGraph.Slot;
import org.etfsr.lucene.query.WordQueries;

/**
 * The fields whose analyzer gives the same tokens for a text. Their corrections are chosen
 * together, so a word that one of them holds is not taken for a typo in another.
 *
 * @param needed how many of the slots must match
 */
record FieldGroup(
    List<AnalyzedField> fields,
    String text,
    List<Slot> slots,
    int needed,
    ExpansionOptions forgiven) {
  /** Turns the group's words into queries on one index. */
  final class Rewrite {
    private final TextQuery.Request request;
    private final TextQuery.Settings settings;
    private final TypingState.Stage stage;
    private final ExpansionOptions options;
    private final IndexReader reader;
    private final WordQueries queries;
    private final Function<Term, Query> prefixes;
    private final TermVocabulary live;
    private final Vocabulary source;
    private final Map<List<TypedWord>, RankedEdges> rows = new HashMap<>();

    Rewrite(
        TextQuery.Request request,
        TextQuery.Settings settings,
        ExpansionOptions options,
        TypingState.Stage stage,
        IndexReader reader,
        WordQueries queries,
        Function<Term, Query> prefixes)
        throws IOException {
      this.queries = queries;
      this.prefixes = prefixes;
      this.settings = settings;
      this.stage = options.policy().allowsEdits() ? stage : TypingState.Stage.DONE;

      this.request = request;
      AnalyzedField first = fields.getFirst();
      this.options =
          AnalyzerTokens.cutsAtSpaces(first.analyzer(), first.name())
              ? options
              : options.with(options.policy().withSplitJoin(false));
      this.reader = reader;
      TypoPolicy policy = options.policy();
      IndexAccess unfiltered = settings.access().withoutFilter();
      Map<String, Float> names =
          fields.stream().collect(Collectors.toMap(AnalyzedField::name, it -> 1f, Math::max));
      live =
          new TermVocabulary(
              reader, names, policy.allowsEdits() ? settings.access() : unfiltered, policy, false);
      AnalyzedField twin = first.unstemmedIn(reader);
      TermVocabulary wholeWords =
          twin == null
              ? null
              : new TermVocabulary(reader, Map.of(twin.name(), 1f), unfiltered, policy, false);
      source = first.stemmed() ? new StemmedVocabulary(first, live, wholeWords, policy) : live;
    }

    /** See {@link RankedEdges#signature}. */
    int signature() {
      return rows.values().stream().mapToInt(RankedEdges::signature).sum();
    }

    private FieldQueries row(List<TypedWord> words, AnalyzedField field) throws IOException {
      RankedEdges row = rows.get(words);
      if (row == null) {
        row = new RankedEdges(text, words, live, source, options.policy(), stage, prefixes);
        rows.put(words, row);
      }
      return new FieldQueries(row, field, options, queries);
    }

    /** The query of each slot in one field. A phrase is one slot. */
    List<Query> slots(AnalyzedField field, int siblings, boolean anyWord) throws IOException {
      List<Query> bySlot = new ArrayList<>();
      if (request.type().isPhrase()) {
        return List.of(paths(field, TextGraph.paths(slots), true, siblings));
      }
      List<TypedWord> single = slots.stream().filter(Slot::isOneWord).map(Slot::word).toList();
      FieldQueries row = single.isEmpty() ? null : row(single, field);
      int index = 0;
      for (Slot slot : slots) {
        bySlot.add(
            row != null && slot.isOneWord()
                ? row.word(index++, anyWord && slots.size() > 1 ? Occur.SHOULD : Occur.MUST)
                : paths(field, slot.paths(), false, siblings * slots.size()));
      }
      return bySlot;
    }

    private Query paths(
        AnalyzedField field, List<List<TypedWord>> paths, boolean asked, int siblings)
        throws IOException {
      List<Query> ways = new ArrayList<>();
      for (List<TypedWord> path : paths) {
        ways.add(
            path.size() == 1
                ? row(path, field).word(0, Occur.MUST)
                : new PhraseQueries(
                        reader, settings.access(), row(path, field), asked ? settings.slop() : 0)
                    .query(asked, siblings * paths.size()));
      }
      return TextQuery.best(ways, 0);
    }
  }
}
