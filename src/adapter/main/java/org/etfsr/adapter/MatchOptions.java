package org.etfsr.adapter;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.elasticsearch.common.lucene.search.Queries;
import org.elasticsearch.index.query.Operator;
import org.elasticsearch.xcontent.ObjectParser.ValueType;
import org.etfsr.lucene.Compat;
import org.etfsr.lucene.match.EtfsrMatch;
import org.etfsr.lucene.match.MatchType;
import org.etfsr.lucene.match.Prefix;
import org.etfsr.lucene.match.Syntax;
import org.etfsr.lucene.match.Typos;
import org.jspecify.annotations.Nullable;

/** The options of {@code etfsr_match} that a request gave, as plain JSON values. */
record MatchOptions(Map<String, Object> given) {
  private static final String TYPE = "type";
  private static final String OPERATOR = "operator";
  private static final String MINIMUM = "minimum_should_match";
  private static final String ANALYZER = "analyzer";
  private static final String SLOP = "slop";
  private static final String LENIENT = "lenient";
  private static final String ZERO_TERMS = "zero_terms_query";

  private static final String PREFIX = "prefix";
  private static final String TYPOS = "typos";
  private static final String SYNTAX = "syntax";
  private static final String EXACT_FIELDS = "exact_fields";
  private static final String EXACT_WORDS = "exact_words";

  /** A node that knows only format 1 would pass over these in silence. */
  private static final Set<String> SINCE_FORMAT_2 =
      Set.of(PREFIX, TYPOS, SYNTAX, EXACT_FIELDS, EXACT_WORDS);

  static final Map<String, RequestOption<EtfsrMatch>> OPTIONS = options();

  private enum ZeroTerms {
    NONE,
    ALL
  }

  private static Map<String, RequestOption<EtfsrMatch>> options() {
    Map<String, RequestOption<EtfsrMatch>> options = new HashMap<>();
    options.put(TYPE, RequestOption.ofName(MatchOptions::type, EtfsrMatch::type));
    options.put("scoring", RequestOption.ofName(OptionValues::parseScoring, EtfsrMatch::scoring));
    options.put("tie_breaker", RequestOption.ofFloat(EtfsrMatch::tieBreaker));
    options.put(SLOP, RequestOption.ofInt(EtfsrMatch::slop));
    options.put("split_join", RequestOption.ofBoolean(EtfsrMatch::splitJoin));
    options.put("typos_in_numbers", RequestOption.ofBoolean(EtfsrMatch::typosInNumbers));
    options.put(
        PREFIX,
        new RequestOption<>(
            ValueType.BOOLEAN,
            in -> in.isBooleanValue() ? in.booleanValue() : in.text(),
            (match, value) -> match.prefix(prefix(value))));
    options.put(TYPOS, RequestOption.ofName(MatchOptions::typos, EtfsrMatch::typos));
    options.put(SYNTAX, RequestOption.ofName(MatchOptions::syntax, EtfsrMatch::syntax));
    options.put(EXACT_WORDS, RequestOption.ofStrings(EtfsrMatch::exactWords));
    // These are read where they are needed.
    options.put(EXACT_FIELDS, RequestOption.ofStrings((match, names) -> checkExactFields(names)));
    options.put(EtfsrQueryBuilder.REPORT, RequestOption.ofBoolean((match, value) -> {}));
    options.put(LENIENT, RequestOption.ofBoolean((match, value) -> {}));
    options.put(MINIMUM, RequestOption.ofNumberAsText((match, value) -> {}));
    for (String name : List.of(OPERATOR, ANALYZER, ZERO_TERMS)) {
      options.put(name, RequestOption.ofString((match, value) -> {}));
    }
    return Map.copyOf(options);
  }

  static MatchOptions withAnalyzer(@Nullable String name) {
    return new MatchOptions(name == null ? Map.of() : Map.of(ANALYZER, name));
  }

  /** A library builder with these options. A bad value is refused by its name. */
  EtfsrMatch toMatch() {
    EtfsrMatch match = new EtfsrMatch();
    RequestOption.applyAll(EtfsrMatchQueryBuilder.NAME, OPTIONS, given, match);
    withoutWords();
    if (reports() && typos() != Typos.LIKELY) {
      throw new IllegalArgumentException(
          "[" + EtfsrQueryBuilder.REPORT + "] needs [" + TYPOS + "] to be [likely]");
    }
    String minimum = minimumShouldMatch();
    if (minimum != null) {
      match.minimumShouldMatch(parseMinimum(minimum));
    }
    return operator() == Operator.AND ? match.minimumShouldMatch(words -> words) : match;
  }

  /** From the number of words to how many must match. */
  static IntUnaryOperator parseMinimum(String text) {
    try {
      // The host reads only the steps that a number of words reaches, and this one reaches all.
      Queries.calculateMinShouldMatch(Integer.MAX_VALUE, text);
    } catch (NumberFormatException | IndexOutOfBoundsException e) {
      throw new IllegalArgumentException("[" + MINIMUM + "] cannot be [" + text + "]", e);
    }
    return words -> Queries.calculateMinShouldMatch(words, text);
  }

  private static Prefix prefix(Object value) {
    return switch (value.toString()) {
      case "false" -> Prefix.NONE;
      case "true" -> Prefix.LAST;
      case "all" -> Prefix.ALL;
      default ->
          throw new IllegalArgumentException(
              "[" + PREFIX + "] must be one of [true, false, all], but was [" + value + "]");
    };
  }

  private static Typos typos(String name) {
    return OptionValues.oneOf(TYPOS, List.of(Typos.values()), name);
  }

  Typos typos() {
    return typos((String) given.getOrDefault(TYPOS, Typos.ALWAYS.name()));
  }

  private static Syntax syntax(String name) {
    return OptionValues.oneOf(SYNTAX, List.of(Syntax.values()), name);
  }

  Syntax syntax() {
    return syntax((String) given.getOrDefault(SYNTAX, Syntax.PLAIN.name()));
  }

  private static void checkExactFields(List<String> names) {
    FieldNames.parseFew(EXACT_FIELDS, names);
    if (names.stream().anyMatch(name -> name.contains("^"))) {
      throw new IllegalArgumentException("[" + EXACT_FIELDS + "] takes no boosts; [fields] does");
    }
  }

  MatchOptions with(Typos typos) {
    MatchOptions copy = new MatchOptions(new TreeMap<>(given));
    copy.given.put(TYPOS, typos.name().toLowerCase(Locale.ROOT));
    return copy;
  }

  Map<String, Float> exactFields() {
    return FieldNames.parse(EXACT_FIELDS, RequestOption.strings(given.get(EXACT_FIELDS)));
  }

  /** The oldest wire format whose nodes know all of these options. */
  int format() {
    if (typos() == Typos.LIKELY || given.containsKey(EtfsrQueryBuilder.REPORT)) {
      return 3;
    }
    return Collections.disjoint(SINCE_FORMAT_2, given.keySet()) ? 1 : 2;
  }

  boolean reports() {
    return Objects.equals(given.get(EtfsrQueryBuilder.REPORT), true);
  }

  private static MatchType type(String name) {
    return OptionValues.oneOf(TYPE, Arrays.asList(MatchType.values()), name);
  }

  MatchType type() {
    return type((String) given.getOrDefault(TYPE, MatchType.BEST_FIELDS.name()));
  }

  Operator operator() {
    String name = (String) given.getOrDefault(OPERATOR, Operator.OR.name());
    return OptionValues.oneOf(OPERATOR, List.of(Operator.values()), name);
  }

  boolean allWithoutWords() {
    String name = (String) given.getOrDefault(ZERO_TERMS, ZeroTerms.NONE.name());
    return OptionValues.oneOf(ZERO_TERMS, List.of(ZeroTerms.values()), name) == ZeroTerms.ALL;
  }

  /** The query for a text that has no words. */
  Query withoutWords() {
    return allWithoutWords() ? Compat.matchAll() : new MatchNoDocsQuery("the text has no words");
  }

  @Nullable String minimumShouldMatch() {
    return (String) given.get(MINIMUM);
  }

  @Nullable String analyzer() {
    return (String) given.get(ANALYZER);
  }

  int slop() {
    return (Integer) given.getOrDefault(SLOP, 0);
  }

  boolean lenient(boolean otherwise) {
    return (Boolean) given.getOrDefault(LENIENT, otherwise);
  }
}
