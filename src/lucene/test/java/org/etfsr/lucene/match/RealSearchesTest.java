package org.etfsr.lucene.match;

import static org.etfsr.lucene.match.SmallIndex.PLAIN;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.etfsr.edit.Fuzziness;
import org.etfsr.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole searches as people type them. Every word must match. */
class RealSearchesTest {
  private static SmallIndex index(List<String> documents) {
    return SmallIndex.of(PLAIN, documents);
  }

  private static EtfsrMatch match() {
    return SmallIndex.allWords().field("a", 1, PLAIN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          iphone13          | iphone 13 case
          iphone13 csae     | iphone 13 case
          iphnoe13          | iphone 13 case
          500ml             | bottle 500 ml
          ps 5              | ps5 pad
          wh1000xm5         | wh-1000xm5
          wh 1000 xm5       | wh-1000xm5
          tooth brsh        | toothbrush
          raincaot          | rain coat
          rainc oat         | rain coat
          men shirt         | men's shirt
          mens shirt        | men's shirt
          t-shirt           | tshirt
          wi-fi             | wifi router
          ebike             | e-bike
          motherinlaw       | mother in law
          jack in the box   | jackinthebox
          arbeit zimmer     | arbeitszimmer
          geburtstagskuchen | geburtstag kuchen
          women’s boots     | women's boots
          womne’s botos     | women's boots
          kid's hat         | kid’s hat
          asp net           | asp.net guide
          aspnet            | asp.net guide
          user name         | user_name field
          node.js           | node js book
          vynal siding      | vinyl siding
          """)
  void findsItsDocumentAlone(String typed, String meant) throws IOException {
    SmallIndex index =
        index(
            List.of(
                "iphone 13 case",
                "iphone 14 case",
                "bottle 500 ml",
                "ps5 pad",
                "wh-1000xm5",
                "toothbrush",
                "rain coat",
                "men's shirt",
                "tshirt",
                "wifi router",
                "e-bike",
                "mother in law",
                "jackinthebox",
                "arbeitszimmer",
                "geburtstag kuchen",
                "women's boots",
                "kid’s hat",
                "asp.net guide",
                "user_name field",
                "node js book",
                "vinyl siding"));
    for (MatchType type :
        List.of(MatchType.BEST_FIELDS, MatchType.CROSS_FIELDS, MatchType.PHRASE)) {
      for (EtfsrMatch match : List.of(match(), match().model(Model.builtIn("en")))) {
        List<String> found = index.found(match.type(type), typed);
        assertEquals(List.of(meant), found, type.name());
        assertEquals(List.of(), index.found(match.fuzziness(Fuzziness.of(0)), typed));
      }
    }
  }

  @Test
  void digitsKeepTheirPlaces() throws IOException {
    SmallIndex index = index(List.of("pipe 12", "bolt 1 3", "cable 35"));
    for (String typed : List.of("pipe 1/2", "bolt 13", "cable 3.5", "cable36")) {
      assertEquals(List.of(), index.found(match(), typed), typed);
    }
  }

  @Test
  void aSpaceAndATypoNeedTwoEdits() throws IOException {
    SmallIndex index = index(List.of("toothbrush", "rain coat"));
    assertEquals(List.of(), index.found(match().fuzziness(Fuzziness.of(1)), "tooth brsh"));
    assertEquals(List.of(), index.found(match().fuzziness(Fuzziness.of(1)), "raincaot"));
  }

  @Test
  void onlyContextEarnsAnEditBeyondAuto() throws IOException {
    SmallIndex index = index(List.of("vinyl siding", "oak door"));
    assertEquals(List.of(), index.found(match(), "vynal"));
    assertEquals(List.of(), index.found(match().fuzziness(Fuzziness.of(1)), "vynal siding"));
  }

  @Test
  void aKnownWordIsSplitOnlyWhereItsPartsStandSideBySide() throws IOException {
    List<String> documents = new ArrayList<>(Collections.nCopies(30, "carpet"));
    documents.addAll(List.of("car pet barrier", "pet seat for a car"));
    assertEquals(documents.subList(0, 31), index(documents).found(match(), "carpet"));
  }

  @Test
  void oneIndexedWordDoesNotSatisfyTwoTypedOnes() throws IOException {
    assertEquals(
        List.of("red bed"),
        index(List.of("red bed", "red chair", "oak bed")).found(match(), "red bed"));
    assertEquals(List.of(), index(List.of("red chair")).found(match(), "red bed"));
    assertEquals(
        List.of("red bed"),
        index(List.of("red bed", "red chair", "oak bed")).found(match(), "rwd bwd"));
    assertEquals(
        List.of("red bed"),
        index(List.of("red bed", "red chair", "oak bed")).found(match(), "ced ded"));
    assertEquals(
        List.of("the cat and the dog"),
        index(List.of("the cat and the dog")).found(match(), "teh cat the dog"));
  }

  @ParameterizedTest
  @ValueSource(floats = {3, 100})
  void aBoostDoesNotLiftATypoOverAnExactHit(float boost) throws IOException {
    SmallIndex index = index(List.of("batter mix|", "|salted butter"));
    for (MatchType type : MatchType.values()) {
      for (Analyzer body : List.of(PLAIN, new StandardAnalyzer())) {
        EtfsrMatch match = new EtfsrMatch().field("a", boost, PLAIN).field("b", 1, body).type(type);
        assertEquals(index.texts().reversed(), index.found(match, "butter"), type.name());
      }
    }
  }

  @Test
  void theOtherWordsChooseAmongAWordsNeighbours() throws IOException {
    List<String> documents = new ArrayList<>(List.of("copper pan", "desk pen", "copper pen"));
    documents.addAll(Collections.nCopies(9, "large copper pan for a stove"));
    documents.addAll(Collections.nCopies(30, "a blue desk pen"));
    SmallIndex index = index(documents);
    assertEquals("desk pen", index.found(match(), "pxn").getFirst());
    assertEquals("copper pen", index.found(match(), "copper pxn").getLast());
  }
}
