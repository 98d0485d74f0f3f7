package org.etfsr.lucene.match;

import static org.etfsr.lucene.match.SmallIndex.PLAIN;
import static org.etfsr.lucene.match.SmallIndex.allWords;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.lucene.index.Term;
import org.etfsr.edit.ErrorModel;
import org.etfsr.edit.Fuzziness;
import org.etfsr.lucene.EtfsrFuzzyQuery;
import org.etfsr.lucene.TermMatch;
import org.etfsr.lucene.suggest.CompletionSuggester;
import org.etfsr.lucene.suggest.SuggestEntry;
import org.etfsr.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The built-in models, on a plainly analysed field. The words are model-written. */
class LanguagesTest {
  private static EtfsrMatch match(String language) {
    return allWords().field("a", 1, PLAIN).model(Model.builtIn(language));
  }

  private static EtfsrFuzzyQuery.Builder fuzzy(String language, String word) {
    return EtfsrFuzzyQuery.builder(new Term("a", word)).errorModel(ErrorModel.builtIn(language));
  }

  private static List<String> terms(SmallIndex index, EtfsrFuzzyQuery.Builder query)
      throws IOException {
    return query.build().matchingTerms(index.searcher().getIndexReader()).stream()
        .map(TermMatch::term)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          de | straße | strasse
          de | größe | groesse
          de | tür | tur
          es | año | ano
          fr | cœur | coeur
          fr | été | ete
          fr | l'avion | avion
          fr | l’avion | d'avion
          fr | qu'il | il
          it | dell'acqua | acqua
          it | città | citta
          nl | ĳs | ijs
          pl | żółć | zolc
          pt | ação | acao
          ru | ёж | еж
          he | שָׁלוֹם | שלום
          he | סֵפֶר | ספר
          he | שַׁבָּת | שבת
          he | אִשָּׁה | אשה
          he | סֵפֶר | סַפָּר
          ko | 베개 | 배게
          """)
  void spellingsOfOneWordCostNoEditEitherWay(String language, String one, String other)
      throws IOException {
    for (List<String> way : List.of(List.of(one, other), List.of(other, one))) {
      SmallIndex index = SmallIndex.of(way.getFirst(), "zebra");
      List<String> expected = way.subList(0, 1);
      assertEquals(expected, index.found(match(language), way.getLast()));
      assertEquals(
          expected, terms(index, fuzzy(language, way.getLast()).fuzziness(Fuzziness.of(0))));
    }
  }

  @Test
  void yoIsCloserThanAnyTypo() throws IOException {
    SmallIndex index = SmallIndex.of("белка", "ёлка", "мел", "мёд");
    assertEquals("ёлка", index.found(match("ru"), "елка").getFirst());
    assertEquals("мёд", index.found(match("ru"), "мед").getFirst());
    assertEquals("елка", SmallIndex.of("полка", "елка").found(match("ru"), "ёлка").getFirst());
  }

  @Test
  void anElidedWordHidesNothing() throws IOException {
    SmallIndex index = SmallIndex.of("l'avion", "jus d'orange");
    assertEquals(List.of("l'avion"), index.found(match("fr"), "avion"));
    assertEquals(List.of("jus d'orange"), index.found(match("fr"), "orange"));
    assertEquals(List.of("jus d'orange"), index.found(match("fr"), "jus ornage"));
    assertEquals(
        List.of("jus d'orange"), index.found(match("fr").type(MatchType.PHRASE), "jus orange"));
    assertEquals(List.of("l'avion"), index.found(match("fr").prefix(Prefix.LAST), "av"));
  }

  @ParameterizedTest
  @CsvSource({
    "사과, ㅅ 사 삭 사고 사과",
    "닭고기, ㄷ 다 달 닭 닭ㄱ 닭고 닭곡 닭고기",
    "달걀, ㄷ 다 달 닭 달갸 달걀",
    "의원, ㅇ 으 의 읭 의우 의워 의원"
  })
  void koreanIsFoundAtEveryKey(String word, String screens) throws IOException {
    SmallIndex index = SmallIndex.of(word, "바나나");
    CompletionSuggester completer =
        CompletionSuggester.builder().errorModel(ErrorModel.builtIn("ko")).build("a", PLAIN);
    for (String typed : screens.split(" ", -1)) {
      assertEquals(List.of(word), index.found(match("ko").prefix(Prefix.LAST), typed), typed);
      assertEquals(
          List.of(word), index.found(match("ko").type(MatchType.PHRASE_PREFIX), typed), typed);
      assertEquals(List.of(word), terms(index, fuzzy("ko", typed).prefix(true)), typed);
      assertEquals(
          List.of(word),
          completer.suggest(index.searcher(), typed).getFirst().options().stream()
              .map(SuggestEntry.Option::text)
              .toList(),
          typed);
    }
  }

  @Test
  void aCrowdOfKoreanWordsIsNotCutShort() throws IOException {
    String[] texts = new String[300];
    Arrays.setAll(texts, i -> "과일 " + (char) ('사' + i) + "과");
    SmallIndex index = SmallIndex.of(texts);
    assertEquals(300, index.found(match("ko").prefix(Prefix.LAST), "과일 ㅅ").size());
    assertEquals(300, index.found(match("ko").type(MatchType.PHRASE_PREFIX), "과일 ㅅ").size());
  }

  @Test
  void onlyAnUnfinishedSyllableGrows() throws IOException {
    SmallIndex index = SmallIndex.of("사과", "사람", "산");
    assertEquals(List.of("사과"), index.found(match("ko").prefix(Prefix.LAST), "삭"));
    assertEquals(List.of(), SmallIndex.of("산").found(match("ko").prefix(Prefix.LAST), "사 "));
    assertEquals(List.of(), index.found(match("ko"), "사고"));
  }

  @Test
  void aSyllableCostsWhatItsJamoDo() {
    ErrorModel korean = ErrorModel.builtIn("ko");
    assertTrue(korean.cost("잇다", "있다") < korean.cost("잇다", "입다"));
    assertTrue(korean.cost("잇다", "입다") < korean.cost("잇다", "먹다"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          de | häusern | haus häuser hauses | haushalt haut
          es | luces | luz | lucha
          fr | chevaux | cheval | chevet
          fr | avions | l'avion avion | avis
          it | ragazzi | ragazza ragazzo | ragazzata
          nl | boeken | boek | boeket
          pl | książkami | książka książki | księga
          pt | lições | lição | licor
          ru | книгами | книга книги книгой | книжник
          he | ספרים | ספר | ספק
          ko | 사과를 | 사과 사과는 | 사과문
          """)
  void aStemmerFindsOtherForms(String language, String typed, String forms, String others)
      throws IOException {
    SmallIndex index = SmallIndex.of((forms + " " + others).split(" ", -1));
    Set<String> expected = Set.of(forms.split(" ", -1));
    EtfsrMatch exact = match(language).fuzziness(Fuzziness.of(0));
    assertEquals(List.of(), index.found(exact, typed));
    assertEquals(expected, Set.copyOf(index.found(exact.morphology(true), typed)));
    EtfsrFuzzyQuery.Builder query = fuzzy(language, typed).fuzziness(Fuzziness.of(0));
    assertEquals(expected, Set.copyOf(terms(index, query.morphologyOf(Model.builtIn(language)))));
  }

  @Test
  void aCorrectionLeadsItsForms() throws IOException {
    SmallIndex index = SmallIndex.of("книгами", "книга", "стол");
    List<String> expected = List.of("книга", "книгами");
    assertEquals(expected, index.found(match("ru").morphology(true), "кнгиа"));
    assertEquals(expected, terms(index, fuzzy("ru", "кнгиа").morphologyOf(Model.builtIn("ru"))));
  }

  @Test
  void aMissingStemmerIsNamed() throws IOException {
    for (String name : List.of("klingonLightStem", "Klingon")) {
      Model model = Model.builder().errorModel(ErrorModel.parse("stemmer " + name)).build();
      EtfsrMatch match = match("de").model(model).morphology(true);
      String message =
          assertThrows(IllegalArgumentException.class, () -> match.query("a")).getMessage();
      assertTrue(message.contains(name) && message.contains("lucene-analysis-common"), message);
    }
  }
}
