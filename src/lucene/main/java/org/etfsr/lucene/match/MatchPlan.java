package org.etfsr.lucene.match;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.Query;
import org.etfsr.correct.TypoPolicy;
import org.etfsr.lucene.Compat;
import org.etfsr.lucene.index.AnalyzedField;
import org.etfsr.lucene.index.AnalyzerTokens;
import org.etfsr.lucene.match.SimpleSyntax.Part;
import org.etfsr.lucene.match.TextGraph.Slot;
import org.jspecify.annotations.Nullable;

/**
 * Analyses a text for each field, groups the fields that give the same tokens, and builds the
 * {@link TextQuery}. It does not read the index.
 *
 * @param others the queries of the fields that hold no text, for a text and a type
 * @param analyzerWords stop words and synonyms, which an unfinished word may turn out to be
 * @param asStock whether a word stands for just the terms that stock gives it
 */
record MatchPlan(
    List<AnalyzedField> fields,
    Set<String> exactFields,
    Map<String, PhraseField> phraseFields,
    BiFunction<String, MatchType, List<Query>> others,
    IntUnaryOperator required,
    Function<Analyzer, @Nullable NavigableSet<String>> analyzerWords,
    boolean asStock,
    TextQuery.Settings settings) {

  /** The stop words and synonyms that are tried for an unfinished word. */
  private static final int MAX_ENDINGS = 8;

  /** The words of the longest synonym that is recognised while it is typed. */
  private static final int MAX_ENDING_WORDS = 4;

  private static final Pattern WORD_START =
      Pattern.compile("(?<![\\p{L}\\p{M}\\p{N}])[\\p{L}\\p{N}]");
  private static final Pattern MARKS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");

  MatchPlan withAllWords() {
    return new MatchPlan(
        fields,
        exactFields,
        phraseFields,
        others,
        words -> words,
        analyzerWords,
        asStock,
        settings);
  }

  MatchPlan withFields(Predicate<AnalyzedField> kept) {
    return new MatchPlan(
        fields.stream().filter(kept).toList(),
        exactFields,
        phraseFields,
        others,
        required,
        analyzerWords,
        asStock,
        settings);
  }

  float tieBreaker(MatchType type) {
    return Objects.requireNonNullElse(settings.tieBreaker(), type.defaultTieBreaker());
  }

  /** Null if no part of the text has a word. */
  @Nullable Query simple(String text, MatchType type, Prefix prefix, ExpansionOptions options) {
    fields.forEach(field -> TextGraph.tokens(text, field));
    Occur between = type.isPhrase() || required.applyAsInt(2) > 1 ? Occur.MUST : Occur.SHOULD;
    Query wanted = null;
    List<Query> unwanted = new ArrayList<>();
    for (Part part : SimpleSyntax.parse(text)) {
      Prefix own =
          part.starred()
              ? Prefix.LAST
              : part.phrase() || part.negated() || (prefix == Prefix.LAST && !part.last())
                  ? Prefix.NONE
                  : prefix;
      // A negated t-shirt must not hide every shirt.
      MatchType ownType =
          part.phrase() ? MatchType.PHRASE : part.negated() ? MatchType.CROSS_FIELDS : type;
      MatchPlan plan = part.negated() ? withAllWords() : this;
      Query query =
          plan.text(part.text(), ownType, own, part.negated() ? options.none() : options, null);
      if (query != null && part.negated()) {
        unwanted.add(query);
      } else if (query != null) {
        // As in Lucene's own parser, operators apply from left to right.
        Occur occur = part.or() ? Occur.SHOULD : between;
        wanted =
            wanted == null
                ? query
                : new BooleanQuery.Builder().add(wanted, occur).add(query, occur).build();
      }
    }
    if (unwanted.isEmpty()) {
      return wanted;
    }
    BooleanQuery.Builder all =
        new BooleanQuery.Builder().add(wanted == null ? Compat.matchAll() : wanted, Occur.MUST);
    unwanted.forEach(it -> all.add(it, Occur.MUST_NOT));
    return all.build();
  }

  /**
   * Null if there is nothing to search for.
   *
   * @param withoutWords stands for each field in which the text has no words
   */
  @Nullable Query text(
      String text,
      MatchType type,
      Prefix prefix,
      ExpansionOptions options,
      @Nullable Query withoutWords) {
    Map<List<Object>, FieldGroup> groups = new LinkedHashMap<>();
    List<Query> choices = new ArrayList<>();
    List<Query> stock = new ArrayList<>(others.apply(text, type));
    for (AnalyzedField listed : fields) {
      PhraseField phrase = type.isPhrase() ? phraseFields.get(listed.name()) : null;
      AnalyzedField analysed = phrase == null ? listed : listed.withAnalyzer(phrase.analyzer());
      AnalyzedField field = asStock ? analysed.literal() : analysed;
      BiFunction<String, MatchType, Query> byHost =
          phrase == null ? null : phrase.withoutPositions();
      List<Slot> slots = TextGraph.slots(text, field, prefix, type);
      if (slots.isEmpty() && withoutWords != null) {
        choices.add(withoutWords);
      }
      if (byHost != null && isPhrase(slots)) {
        stock.add(new BoostQuery(byHost.apply(text, type), field.boost()));
        continue;
      }
      // A keyword's empty token would be the start of every value.
      if (text.isEmpty() && type == MatchType.PHRASE_PREFIX) {
        continue;
      }
      ExpansionOptions own = exactFields.contains(field.name()) ? options.withoutTypos() : options;
      for (Variant it : variants(new Variant(text, slots, own), field, prefix, type)) {
        if (byHost == null || !isPhrase(it.slots)) {
          add(groups, field, it.text, it.slots, it.options);
        }
      }
    }
    float tie = tieBreaker(type);
    choices.addAll(
        groups.isEmpty()
            ? stock
            : List.of(
                new TextQuery(
                    new TextQuery.Request(
                        text,
                        List.copyOf(groups.values()),
                        stock,
                        type,
                        tie,
                        prefix != Prefix.NONE),
                    settings)));
    return choices.isEmpty() ? null : TextQuery.best(choices, tie);
  }

  private static boolean isPhrase(List<Slot> slots) {
    return slots.size() > 1 || !slots.stream().allMatch(Slot::isOneWord);
  }

  /** One way to take the end of a text. */
  private record Variant(String text, List<Slot> slots, ExpansionOptions options) {}

  /** The text as stock reads it, and what else it may become while it is typed. */
  private List<Variant> variants(
      Variant plain, AnalyzedField field, Prefix prefix, MatchType type) {
    if (asStock || prefix == Prefix.NONE) {
      return List.of(plain);
    }
    List<Variant> all = new ArrayList<>();
    all.add(
        new Variant(
            plain.text,
            TextGraph.slotsWhileTyping(plain.text, field, prefix, type),
            plain.options));
    TypoPolicy policy = plain.options.policy();
    endings(plain.text, field)
        .forEach(
            (finished, ending) -> {
              TypoPolicy spelt = policy.withExactWord(ending);
              List<Slot> slots =
                  prefix == Prefix.ALL
                      ? TextGraph.slotsWhileTyping(finished, field, prefix, type)
                      : TextGraph.slots(finished, field, Prefix.NONE, type);
              all.add(new Variant(finished, slots, plain.options.with(spelt)));
            });
    all.add(plain);
    return all;
  }

  private void add(
      Map<List<Object>, FieldGroup> groups,
      AnalyzedField field,
      String text,
      List<Slot> slots,
      ExpansionOptions options) {
    if (!slots.isEmpty()) {
      // A stemmed field is read through its own whole words.
      List<Object> key =
          List.of(
              field.stemmed() ? field : field.analyzer(),
              slots,
              exactFields.contains(field.name()));
      List<AnalyzedField> alike =
          groups
              .computeIfAbsent(
                  key,
                  added ->
                      new FieldGroup(
                          new ArrayList<>(),
                          text,
                          slots,
                          required.applyAsInt(slots.size()),
                          options))
              .fields();
      if (!alike.contains(field)) {
        alike.add(field);
      }
    }
  }

  /**
   * The text as it would be if it were finished to a stop word or a synonym, each with that ending.
   * No index lists those, yet "theory o" must not lose the hits of "theory of colour".
   */
  private Map<String, String> endings(String text, AnalyzedField field) {
    Map<String, String> endings = new LinkedHashMap<>();
    Set<List<String>> seen = new HashSet<>();
    NavigableSet<String> known =
        Objects.requireNonNullElse(
            analyzerWords.apply(field.analyzer()), Collections.emptyNavigableSet());
    List<Integer> starts =
        WORD_START.matcher(text).results().map(MatchResult::start).toList().reversed();
    for (int start : starts.subList(0, Math.min(MAX_ENDING_WORDS, starts.size()))) {
      String typed = text.substring(start).toLowerCase(Locale.ROOT);
      // The analyzer sees no difference between the marks that part a synonym's words.
      List<String> candidates =
          Stream.of(typed, MARKS.matcher(typed).replaceAll(" "))
              .distinct()
              .flatMap(
                  it -> known.subSet(it, it + Character.MAX_VALUE).stream().limit(8L * MAX_ENDINGS))
              .collect(Collectors.toCollection(ArrayList::new));
      if (start == starts.getFirst()) {
        candidates.add(typed);
        candidates.addAll(field.stopWords(typed));
      }
      for (String ending : candidates) {
        List<AnalyzerTokens.Token> tokens = TextGraph.tokens(ending, field);
        boolean special =
            tokens.isEmpty()
                || (!ending.equals(typed)
                    && tokens.stream().anyMatch(AnalyzerTokens.Token::isSynonym));
        if (special
            && endings.size() < MAX_ENDINGS
            && seen.add(tokens.stream().map(AnalyzerTokens.Token::term).sorted().toList())) {
          endings.put(text.substring(0, start) + ending, ending);
        }
      }
    }
    return endings;
  }
}
