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
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.etfsr.lucene.AnalyzerTokens;
import org.etfsr.lucene.AutomatonCache;
import org.etfsr.lucene.LiveField;
import org.etfsr.lucene.OtherShards;
import org.etfsr.lucene.WordQueries;
import org.etfsr.lucene.match.TextGraph.Slot;
import org.etfsr.reading.TermSource;
import org.etfsr.reading.TypedWord;
import org.etfsr.reading.TypingState;
import org.etfsr.reading.TypoPolicy;

/**
 * The fields whose analyzer gives the same tokens for a text. Their corrections are chosen
 * together, so a word that one of them holds is not taken for a typo in another.
 *
 * @param needed how many of the slots must match
 */
record FieldGroup(
    List<MatchField> fields, String text, List<Slot> slots, int needed, ExpansionOptions forgiven) {
  /** Turns the group's words into queries on one index. */
  final class Rewrite {
    private final TextQuery.Request request;
    private final TextQuery.Settings settings;
    private final TypingState.Stage stage;
    private final ExpansionOptions options;
    private final IndexSearcher searcher;
    private final WordQueries queries;
    private final Function<Term, Query> prefixes;
    private final LiveField live;
    private final TermSource source;
    private final Map<List<TypedWord>, RankedReadings> rows = new HashMap<>();

    Rewrite(
        TextQuery.Request request,
        TextQuery.Settings settings,
        ExpansionOptions options,
        TypingState.Stage stage,
        IndexSearcher searcher,
        OtherShards shards,
        WordQueries queries,
        Function<Term, Query> prefixes)
        throws IOException {
      this.queries = queries;
      this.prefixes = prefixes;
      this.settings = settings;
      this.stage = options.policy().allowsEdits() ? stage : TypingState.Stage.DONE;
      AutomatonCache cache = settings.cache();
      this.request = request;
      MatchField first = fields.getFirst();
      this.options =
          AnalyzerTokens.cutsAtSpaces(first.analyzer(), first.name())
              ? options
              : options.with(options.policy().withSplitJoin(false));
      this.searcher = searcher;
      TypoPolicy policy = options.policy();
      live =
          new LiveField(
              searcher,
              fields.stream().collect(Collectors.toMap(MatchField::name, it -> 1f, Math::max)),
              policy.allowsEdits() ? settings.filter() : null,
              policy,
              cache,
              false,
              shards);
      MatchField twin = first.unstemmed();
      LiveField wholeWords =
          twin == null || !covers(twin, first, searcher.getIndexReader())
              ? null
              : new LiveField(
                  searcher, Map.of(twin.name(), 1f), null, policy, cache, false, shards);
      source = first.stemmed() ? new StemmedTermSource(first, live, wholeWords, policy) : live;
    }

    /**
     * A twin may have been mapped after some documents were indexed, or be hidden from this user.
     */
    private static boolean covers(MatchField twin, MatchField field, IndexReader reader)
        throws IOException {
      return reader.getDocCount(twin.name()) >= reader.getDocCount(field.name());
    }

    private FieldQueries row(List<TypedWord> words, MatchField field) throws IOException {
      RankedReadings row = rows.get(words);
      if (row == null) {
        row = new RankedReadings(text, words, live, source, options.policy(), stage, prefixes);
        rows.put(words, row);
      }
      return new FieldQueries(row, field, options, queries);
    }

    /** The query of each slot in one field. A phrase is one slot. */
    List<Query> slots(MatchField field, int siblings, boolean anyWord) throws IOException {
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

    private Query paths(MatchField field, List<List<TypedWord>> paths, boolean asked, int siblings)
        throws IOException {
      List<Query> ways = new ArrayList<>();
      for (List<TypedWord> path : paths) {
        ways.add(
            path.size() == 1
                ? row(path, field).word(0, Occur.MUST)
                : new PhraseQueries(searcher, row(path, field), asked ? settings.slop() : 0)
                    .query(asked, siblings * paths.size()));
      }
      return TextQuery.best(ways, 0);
    }
  }
}
