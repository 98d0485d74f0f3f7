package org.etfsr.bench;

import io.gitlab.rxp90.jsymspell.SymSpell;
import io.gitlab.rxp90.jsymspell.Verbosity;
import io.gitlab.rxp90.jsymspell.api.SuggestItem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.core.WhitespaceAnalyzer;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.spell.DirectSpellChecker;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.etfsr.edit.ErrorModel;
import org.etfsr.lucene.suggest.SuggestEntry;
import org.etfsr.lucene.suggest.TermSuggester;
import org.etfsr.spell.Speller;
import org.etfsr.spell.Suggestion;

/** The ways to rank corrections, all given the same words and frequencies. */
public enum Suggester {
  SPELLER("etfsr"),
  CONFUSION_ONLY("etfsr, confusion-only"),
  NO_MODEL("etfsr, no error model"),
  TERM("`etfsr_term`, 2 edits"),
  DIRECT_SPELL_CHECKER("`DirectSpellChecker`"),
  SYMSPELL("JSymSpell, 3 edits");

  /** An index cannot hold billions of documents, so counts are scaled to this many at most. */
  private static final int DOCUMENTS = 200_000;

  interface Ranker {
    List<String> suggest(String typed, int size) throws Exception;
  }

  final String label;

  Suggester(String label) {
    this.label = label;
  }

  Ranker open(SpellingData data) throws IOException {
    ErrorModel errors = ErrorModel.builtIn(data.language());
    return switch (this) {
      case SPELLER -> of(data.model().build().speller());
      case CONFUSION_ONLY -> of(data.model(errors.confusionOnly()).build().speller());
      case NO_MODEL -> of(data.model(ErrorModel.PLAIN).build().speller());
      case TERM -> term(index(data), errors);
      case DIRECT_SPELL_CHECKER -> lucene(index(data));
      case SYMSPELL -> symSpell(data.counts());
    };
  }

  static Ranker of(Speller speller) {
    return (typed, size) -> speller.suggest(typed, size).stream().map(Suggestion::word).toList();
  }

  private static Ranker term(DirectoryReader reader, ErrorModel errors) throws IOException {
    IndexSearcher searcher = new IndexSearcher(reader);
    TermSuggester.Builder builder =
        TermSuggester.builder().errorModel(errors).cache(Indices.compiled(reader));
    WhitespaceAnalyzer analyzer = new WhitespaceAnalyzer();
    return (typed, size) ->
        builder.size(size).build(Indices.FIELD, analyzer).suggest(searcher, typed).stream()
            .flatMap(entry -> entry.options().stream())
            .map(SuggestEntry.Option::text)
            .toList();
  }

  private static Ranker lucene(DirectoryReader reader) {
    DirectSpellChecker checker = new DirectSpellChecker();
    return (typed, size) ->
        Arrays.stream(checker.suggestSimilar(new Term(Indices.FIELD, typed), size, reader))
            .map(word -> word.string)
            .toList();
  }

  private static Ranker symSpell(Map<String, Long> counts) {
    SymSpell symSpell = SymSpells.of(counts, 3);
    return (typed, size) ->
        symSpell.lookup(typed, Verbosity.ALL).stream()
            .limit(size)
            .map(SuggestItem::getSuggestion)
            .toList();
  }

  /** The rarest word is in one document, and the others in proportion. */
  private static DirectoryReader index(SpellingData data) throws IOException {
    Directory directory =
        FSDirectory.open(Folders.work().resolve("index/counts-" + data.language()));
    if (!DirectoryReader.indexExists(directory)) {
      long rarest = Collections.min(data.counts().values());
      List<StringBuilder> documents = new ArrayList<>();
      data.counts()
          .forEach(
              (word, count) -> {
                for (int i = 0; i < Math.min(DOCUMENTS, count / rarest); i++) {
                  if (i == documents.size()) {
                    documents.add(new StringBuilder());
                  }
                  documents.get(i).append(word).append(' ');
                }
              });
      try (IndexWriter writer =
          new IndexWriter(directory, new IndexWriterConfig(new WhitespaceAnalyzer()))) {
        for (StringBuilder document : documents) {
          Indices.add(writer, document.toString());
        }
        writer.forceMerge(1);
      }
    }
    return DirectoryReader.open(directory);
  }
}
