package org.etfsr.lucene.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.QueryBuilder;
import org.etfsr.correct.IndexCounts.Pair;
import org.etfsr.correct.IndexCounts.PairCount;
import org.etfsr.correct.TypedWord;
import org.etfsr.correct.TypoPolicy;
import org.etfsr.lucene.AutomatonCache;
import org.etfsr.lucene.index.AnalyzerTokens.Token;
import org.etfsr.lucene.index.AnalyzerTraits.Filter;
import org.jspecify.annotations.Nullable;

/**
 * One field, asked about words as people write them. A word is held if the field's analyzer makes
 * terms of it that the field has, so stems, synonyms and stacked tokens need no other care. A word
 * with {@link TypedWord#PREFIX_MARK} stands for all that start so. Not thread-safe.
 */
final class WrittenField {
  /** More tokens than this are no word. */
  private static final int MAX_TOKENS = 1024;

  private static final int MAX_NGRAMS = 32;
  private static final Pattern OUTER_MARK = Pattern.compile("^\\p{Punct}|\\p{Punct}$");

  /** A prefix's completions are counted until they have so many documents. */
  static final int ENOUGH_COMPLETIONS = 4096;

  /**
   * What the analyzer makes of a word. With no terms, it drops the word.
   *
   * @param first the terms that may stand at its first position
   * @param whole whether each of those stands for all of the word
   */
  private record Analysis(List<String> first, List<String> last, boolean whole) {}

  final AnalyzedField field;
  final FieldSearch search;
  final @Nullable AnalyzerLexicon lexicon;
  final AnalyzerTraits traits;

  private final TypoPolicy policy;
  private final FormSource forms;
  private final FilteredDocuments documents;
  private final AutomatonCache cache;
  private final Map<String, Analysis> analyses = new HashMap<>();
  private final Map<String, Analysis> inflected = new HashMap<>();
  private final Map<String, Query> prefixes = new HashMap<>();
  private @Nullable PairCounts pairs;

  WrittenField(AnalyzedField field, WrittenIndex.Options options, IndexReader reader)
      throws IOException {
    this.field = field;
    policy = options.policy();
    forms = field.stemmed() ? FormSource.NONE : options.forms();
    cache = options.access().cache();
    documents = options.access().withoutFilter().documents(reader);
    search = new FieldSearch(reader, field.name(), cache, policy.walk().maxSteps());
    lexicon = AnalyzerLexicon.of(options.analyzerWords().apply(field.analyzer()), field);
    traits = AnalyzerTraits.of(field.analyzer(), field.name());
  }

  List<Token> tokens(String text) {
    List<Token> tokens = AnalyzerTokens.of(field.analyzer(), field.name(), text, MAX_TOKENS);
    tokens.removeIf(Token::isShingle);
    return tokens;
  }

  private Analysis analysis(String word) {
    return RememberedCounts.remembered(analyses, TypedWord.withoutMark(word), this::analyse);
  }

  private Analysis analyse(String word) throws IOException {
    List<Token> tokens = tokens(word);
    if (tokens.isEmpty()) {
      List<String> own = traits.shingled() ? List.of(field.normalize(word)) : List.of();
      return new Analysis(own, own, true);
    }
    if (traits.has(Filter.N_GRAMS)) {
      // Any string shares some n-gram with the index, so a word needs all of its own.
      List<String> longest =
          List.of(Collections.max(tokens, Comparator.comparingInt(Token::length)).term());
      return new Analysis(longest, longest, false);
    }
    int end = 0;
    for (Token token : tokens) {
      end = Math.max(end, token.to());
    }
    List<String> first = new ArrayList<>();
    List<String> last = new ArrayList<>();
    boolean whole = true;
    for (Token token : tokens) {
      // The parts that a decompounder stacks on a word do not show that the word is spelt right.
      if (first.isEmpty() || token.isSynonym() || !traits.has(Filter.DECOMPOUNDER)) {
        boolean starts = token.from() == tokens.getFirst().from();
        whole &= starts && token.to() == end;
        addIf(starts, token.term(), first);
        addIf(token.to() == end, token.term(), last);
      }
    }
    return new Analysis(first, whole ? first : last, whole);
  }

  /** The analysis with a listed word's other forms, which take far longer to find. */
  private Analysis withForms(String word) {
    return forms.isEmpty()
        ? analysis(word)
        : RememberedCounts.remembered(inflected, TypedWord.withoutMark(word), this::inflect);
  }

  private Analysis inflect(String word) throws IOException {
    Analysis plain = analysis(word);
    if (!plain.whole || plain.first.isEmpty() || !policy.isListed(word)) {
      return plain;
    }
    List<String> terms = new ArrayList<>(plain.first);
    for (Expansion form :
        FormSearch.add(List.of(), search, policy.needle(word, 0, false, false), forms)) {
      addIf(true, form.term().utf8ToString(), terms);
    }
    return new Analysis(terms, terms, true);
  }

  private static void addIf(boolean wanted, String term, List<String> terms) {
    if (wanted && !terms.contains(term)) {
      terms.add(term);
    }
  }

  /** Whether it may hold a text although it holds none of its words alone. */
  boolean readsWordsTogether() {
    return traits.shingled() || traits.keyword() || traits.has(Filter.SYNONYMS);
  }

  boolean drops(String word) {
    return !traits.empty() && analysis(word).first.isEmpty();
  }

  /** Whether each word is one position of terms, and means the same beside the others. */
  boolean isPlain(List<String> words) {
    return !traits.shingled()
        && words.stream().allMatch(it -> !TypedWord.isMarked(it) && analysis(it).whole);
  }

  /**
   * False for a piece of a {@link #spelling} that the field lacks, or that it takes for several
   * words.
   */
  boolean mayHoldAsOneWord(String piece) throws IOException {
    // Most pieces are no words, and looking one up is quicker than analysing it.
    boolean asItIs =
        !field.stemmed()
            && forms.isEmpty()
            && !traits.has(Filter.SYNONYMS)
            && !TypedWord.isMarked(piece);
    if (asItIs && lexicon != null && search.exact(piece) == null && !lexicon.has(piece)) {
      return false;
    }
    return analysis(piece).whole || !field.tokensOf(TypedWord.withoutMark(piece)).isEmpty();
  }

  /**
   * The word in the letters of the field's terms, but with its ending, so that typos can be
   * measured.
   */
  String spelling(String word) {
    List<String> own = field.stemmed() ? List.of() : analysis(word).first;
    boolean plain = own.size() == 1 && analysis(word).whole && !traits.has(Filter.SYNONYMS);
    // A mark that the tokenizer cuts off may be a letter on another keyboard layout.
    if (plain && !OUTER_MARK.matcher(word).find()) {
      return own.getFirst();
    }
    String normalized = field.normalize(word);
    return traits.has(Filter.LOWER_CASE)
        ? normalized.toLowerCase(policy.walk().errorModel().locale())
        : normalized;
  }

  /** The frequency of a word's terms, as BM25 has it: deleted documents count. */
  long docFreq(String word) throws IOException {
    Analysis analysis = withForms(word);
    if (!analysis.whole || !phrasesWith(word).isEmpty()) {
      return documents.count(query(word), Integer.MAX_VALUE);
    }
    long[] sum = {0};
    for (String term : analysis.first) {
      if (TypedWord.isMarked(word)) {
        search.forEachCompletion(
            new BytesRef(term), (segment, it) -> (sum[0] += it.docFreq()) < ENOUGH_COMPLETIONS);
      } else {
        Expansion found = search.exact(term);
        sum[0] += found == null ? 0 : found.docFreq();
      }
    }
    return sum[0];
  }

  private List<String> phrasesWith(String word) {
    return lexicon == null || !lexicon.hasSynonyms()
        ? List.of()
        : lexicon.phrasesWith(word.toLowerCase(Locale.ROOT));
  }

  /** The documents that hold a word, or a synonym of several words that it is part of. */
  Query query(String word) {
    Analysis analysis = withForms(word);
    List<Query> ways = new ArrayList<>();
    if (TypedWord.isMarked(word)) {
      analysis.last.forEach(
          it ->
              ways.add(
                  prefixes.computeIfAbsent(
                      it, start -> new SharedPrefixQuery(new Term(field.name(), start)))));
    } else if (analysis.whole) {
      analysis.first.forEach(it -> ways.add(documents.holding(new Term(field.name(), it))));
    } else if (traits.has(Filter.N_GRAMS)) {
      BooleanQuery.Builder all = new BooleanQuery.Builder();
      tokens(word).stream()
          .limit(MAX_NGRAMS)
          .forEach(it -> all.add(new TermQuery(new Term(field.name(), it.term())), Occur.FILTER));
      ways.add(all.build());
    } else {
      ways.add(textQuery(word));
    }
    phrasesWith(word).forEach(it -> ways.add(textQuery(it)));
    return anyOf(ways);
  }

  /** Stock's query for all words of a text. */
  Query textQuery(String text) {
    Query all =
        new QueryBuilder(field.analyzer()).createBooleanQuery(field.name(), text, Occur.MUST);
    return all == null ? new MatchNoDocsQuery("the text has no words") : all;
  }

  static Query anyOf(List<Query> ways) {
    if (ways.size() == 1) {
      return ways.getFirst();
    }
    BooleanQuery.Builder any = new BooleanQuery.Builder();
    ways.forEach(it -> any.add(it, Occur.SHOULD));
    return any.build();
  }

  PairCount count(Pair pair) throws IOException {
    if (pairs == null) {
      pairs = new PairCounts(search, documents.reader(), cache);
    }
    PairCount sum = PairCount.NONE;
    for (String first : withForms(pair.first()).last) {
      for (String second : withForms(pair.second()).first) {
        sum = sum.plus(pairs.count(first, second, pair.distance()));
      }
    }
    return sum;
  }
}
