package org.etfsr.integration;

import static org.etfsr.integration.Catalogue.allWords;
import static org.etfsr.integration.Shop.LIKELY;
import static org.etfsr.integration.Wrapped.etfsr;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.etfsr.edit.ErrorModel;
import org.etfsr.model.Model;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.function.Executable;

/**
 * What a text is taken to mean, by {@code etfsr} and by {@code typos: likely}. The documents and
 * the texts are model-written.
 */
@ExtendWith(SharedNode.class)
class EtfsrTextsIT {
  private static final String ENGLISH = "'analyzer': 'english'";
  private static final String PLAIN = "'analyzer': 'standard'";
  private static final String OURS = "'analyzer': 'ours'";
  private static final String IN_SEARCHES = PLAIN + ", 'search_analyzer': 'ours'";
  private static final String IN_DOCUMENTS = OURS + ", 'search_analyzer': 'standard'";
  private static final String STARTS = "{'type': 'edge_ngram', 'min_gram': 1, 'max_gram': 15}";

  private final List<Executable> checks = new ArrayList<>();
  private TestNode node;

  @BeforeEach
  void keep(TestNode shared) {
    node = shared;
  }

  @AfterEach
  void checkAll() {
    assertAll(checks);
  }

  private Shop shop(String documents) throws IOException {
    return shop(PLAIN, "'lowercase'").holding(documents);
  }

  private Shop shop(String mapping, String filters) throws IOException {
    return shop(mapping, "standard", filters);
  }

  private Shop shop(String mapping, String tokenizer, String filters) throws IOException {
    return shop(Shop.index(node, mapping, tokenizer, filters));
  }

  private Shop shop(TestIndex index) {
    return new Shop(index, checks);
  }

  private Shop lowerCased(String mapping, String filters, String documents) throws IOException {
    return shop(mapping, "'lowercase' > " + filters).holding(documents);
  }

  private Shop english(String documents) throws IOException {
    return shop(ENGLISH, "'lowercase'").holding(documents);
  }

  private static String synonyms(String type, String rules) {
    return "{'type': '" + type + "', 'synonyms': [" + rules + "]}";
  }

  @Test
  void typosOfEachKind() throws IOException {
    shop("garden | warden harden").finds("garden | gardne", "garden");
    shop("blast | plait").holding(100, "plant").finds("plast", "plant");
    shop("necessary").with("'fuzziness': 3").finds("nesesarry", "necessary");
    shop("necessary").with("'fuzziness': 2").finds("nesesarry", "");
    shop("lantern").finds("kantren", "lantern");
    shop("corn | torn").model("en").finds("vorn", "corn");
    shop("parcel ab1204 | parcel ab1205").finds("parsel ab1204", "parcel ab1204");
    shop("red bed | red chair | oak bed").finds("red bed", "red bed");
    shop("nike shoes | bike shoes")
        .with("'exact_words': ['nike']")
        .finds("Nike shose", "nike shoes");
    Shop values = shop(node.indexOf("keyword", List.of("кошка", "𠮷田屋", "a😀b")));
    values.finds("кашко", "").with("'fuzziness': 1");
    values.finds("кашка", "кошка").finds("吉田屋", "𠮷田屋").finds("😀ab", "a😀b");
    StringBuilder thai = new StringBuilder();
    Stream.iterate(0, it -> it + 1)
        .limit(300)
        .forEach(it -> thai.append((char) ('ก' + it * it % 43)));
    shop(node.indexOf("keyword", List.of(thai.toString())))
        .finds(thai.substring(0, 150) + "ฮ" + thai.substring(151), thai.toString());
  }

  @Test
  void frequencyAndContextDecide() throws IOException {
    shop("mirrer").holding(500, "mirror").finds("mirrer", "mirrer | mirror");
    shop("barlow").holding(20, "marlow").finds("marlow", "marlow");
    shop("oak").holding(60, "milk").holding(40, "mild").finds("mild", "mild");
    shop("oak")
        .holding(400, "red coat")
        .holding(3, "red boat")
        .holding(40, "boat cover")
        .finds("red boat", "red boat");
    shop("gcfi outlet")
        .holding(200, "gfci outlet")
        .finds("gcfi outlet", "gcfi outlet | gfci outlet");
  }

  @Test
  void spacesAndMarksMove() throws IOException {
    shop("tea pot | raincoat").finds("teapot", "tea pot").finds("rain coat", "raincoat");
    shop("iphone 13 case | iphone 14 case | bottle 500 ml | ps5 pad | wh-1000xm5")
        .finds("iphone13", "iphone 13 case")
        .finds("500ml", "bottle 500 ml")
        .finds("ps 5", "ps5 pad")
        .finds("wh1000xm5", "wh-1000xm5");
    shop("toothbrush | rain coat").finds("tooth brsh", "toothbrush").finds("raincaot", "rain coat");
    shop("men's shirt | women's boots")
        .finds("men shirt | mens shirt", "men's shirt")
        .finds("women’s boots | women’s botos | wmoen’s boots", "women's boots");
    shop("tshirt | wifi router | e-bike")
        .finds("t-shirt", "tshirt")
        .finds("wi-fi", "wifi router")
        .finds("ebike", "e-bike");
    shop("mother in law | jackinthebox")
        .finds("motherinlaw", "mother in law")
        .finds("jack in the box", "jackinthebox");
    shop("arbeitszimmer | geburtstag kuchen")
        .finds("arbeit zimmer", "arbeitszimmer")
        .finds("geburtstagskuchen", "geburtstag kuchen");
    shop("asp.net guide | user_name field")
        .finds("asp net | aspnet", "asp.net guide")
        .finds("user name", "user_name field");
    shop("Liam O'Brien | Ada McKenzie | Pia van den Berg")
        .model("en")
        .finds("obrien | o brien", "Liam O'Brien")
        .finds("mac kenzie", "Ada McKenzie")
        .finds("vandenberg", "Pia van den Berg");
  }

  @Test
  void aSplitDoesNotDependOnWhereItsDocumentIs() throws IOException {
    for (boolean first : List.of(true, false)) {
      List<String> values = new ArrayList<>(Collections.nCopies(2100, "carpet"));
      values.addAll(Collections.nCopies(40, "pet seat for a car"));
      values.add(first ? 0 : values.size(), "car pet barrier");
      shop(node.indexOf("text", values)).finds("carpet", "carpet");
    }
  }

  @Test
  void phrasesAndSeveralFields() throws IOException {
    shop("silver knife | knife silver").as("phrase", "'f'").finds("sliver knief", "silver knife");
    shop("{'f': 'copper', 'b': 'kettle'} | {'f': 'Copper', 'b': 'pan'}")
        .as("cross_fields", "'f', 'b'")
        .finds("coper kettel", "copper");
    shop("{'f': 'batter mix'} | {'f': 'dairy', 'b': 'salted butter'}")
        .as("best_fields", "'f^3', 'b'")
        .finds("butter", "dairy");
  }

  @Test
  void theLastWordMayBeUnfinished() throws IOException {
    shop("brass telescope").as("bool_prefix", "'f'").finds("brass telsec", "brass telescope");
    shop("toothbrush | rain coat")
        .findsWhileTyping("raincoat", "rain coat")
        .finds("tooth | tooth b | tooth br | tooth brus | tooth brush", "toothbrush");
    shop("brass lantern")
        .as("bool_prefix", "'f'")
        .finds("brass lanter  | brass lantrn ", "brass lantern");
    shop("사과").model("ko").as("bool_prefix", "'f'").finds("ㅅ | 사 | 사고 | 사과", "사과");
    lowerCased(OURS, "'stop'", "theory of colour | hammer")
        .as("bool_prefix", "'f'")
        .finds("th | theo | theory", "theory of colour");
    shop("car wax | carpet | cargo net")
        .as("bool_prefix", "'f'")
        .finds("car", "car wax | carpet | cargo net")
        .finds("car ", "car wax");
  }

  @Test
  void lettersOfOtherLanguages() throws IOException {
    shop("gözlükçü").model("tr").finds("gozlukcu", "gözlükçü");
    shop("café | cave | Phở bò | Đồng hồ")
        .model("latin")
        .finds("cafe", "café")
        .finds("pho bo", "Phở bò")
        .finds("dong ho", "Đồng hồ");
    shop("ёлка | белка | мёд | мел").model("ru").finds("елка", "ёлка").finds("мед", "мёд");
    shop("שָׁלוֹם | ספר").model("he").finds("שלום", "שָׁלוֹם").finds("סֵפֶר", "ספר");
    shop("l'avion | jus d'orange")
        .model("fr")
        .finds("avion", "l'avion")
        .finds("orange", "jus d'orange");
    shop("Lindenstraße 3a | Kölner Straße 8 | Lindenstraße 30")
        .model("de")
        .finds("Linden Straße 3a | Lindenstr. 3 a", "Lindenstraße 3a")
        .finds("Kölnerstrasse 8", "Kölner Straße 8");
    node.writeModel(
        "layouts", Model.builder().errorModel(ErrorModel.parse("wrong-layout us ru")).build());
    shop("стол | хлеб | журнал")
        .model("layouts")
        .finds("cnjk", "стол")
        .finds("[kt,", "хлеб")
        .finds(";ehyfk", "журнал");
  }

  @Test
  @OnOpenSearch
  void analyzersOfOtherLanguages() throws IOException {
    shop("'analyzer': 'greek'", "'lowercase'")
        .holding("καφετιέρα φίλτρου | ποδήλατο πόλης")
        .finds("ΚΑΦΕΤΙΕΡΑ | καφτειέρα", "καφετιέρα φίλτρου")
        .finds("ΠΟΔΗΛΑΤΟ ΠΟΛΗΣ | ΠΟΔΛΗΑΤΟ", "ποδήλατο πόλης");
    shop("'analyzer': 'persian'", "'lowercase'")
        .holding("کیف چرمی | کتاب\u200cخانه چوبی")
        .finds("كيف چرمي | کیف چمری", "کیف چرمی")
        .finds("کتابخانه", "کتاب\u200cخانه چوبی");
    shop("'analyzer': 'hindi'", "'lowercase'")
        .holding("ज़मीन बिक्री | कमीज़ सफेद")
        .finds("जमीन | जमनी", "ज़मीन बिक्री")
        .finds("कमीज सफदे", "कमीज़ सफेद");
    shop(OURS, "{'type': 'lowercase', 'language': 'turkish'}")
        .holding("IRMAK | İNCİ")
        .finds("ırmak | IRMKA", "IRMAK")
        .finds("inci | İNİC", "İNCİ");
  }

  @Test
  @OnOpenSearch
  void stemsAndStopWords() throws IOException {
    english("walking | relation").finds("walkign", "walking");
    english("lord of the rings | gone with the wind | ten rings")
        .finds("lord of teh rings | lord ofthe rings", "lord of the rings")
        .finds("gone wiht the wind", "gone with the wind");
    english("black leather boots | red wine glasses | walking socks")
        .model("en")
        .finds("lack leather boots", "black leather boots")
        .finds("read wine glasses", "red wine glasses")
        .finds("walkign socks", "walking socks");
    english("imagemagick tools | magic image lab | image viewer")
        .findsFirst("imagemagic", "imagemagick tools");
    shop(ENGLISH + ", 'fields': {'plain': {'type': 'text'}}", "'lowercase'")
        .holding("running shoes | relation")
        .finds("relaxing", "")
        .findsWhileTyping("running", "running shoes");
    lowerCased(
            OURS,
            "{'type': 'stemmer_override', 'rules': ['accountant => accountant']} > 'stemmer'",
            "bank account | local accountant")
        .model("en")
        .findsFirst("acountant", "local accountant");
    for (String stemmer : List.of("'snowball'", "{'type': 'stemmer', 'language': 'porter2'}")) {
      lowerCased(
              OURS,
              "{'type': 'keyword_marker', 'keywords': ['organization']} > " + stemmer,
              "church organ | charity organization")
          .finds("organization", "charity organization");
    }
  }

  @Test
  @OnOpenSearch
  void aCorrectionHasItsSynonyms() throws IOException {
    lowerCased(
            IN_SEARCHES,
            synonyms(
                "synonym_graph",
                "'sofa, couch', 'trousers, pants', 'tv, television', 'usb stick, flash drive', 'nyc, new york'"),
            "couch | pouch | trousers blue | tv stand | usb stick 32 | nyc poster")
        .finds("sofa | cuoch | sfoa", "couch")
        .finds("patns", "trousers blue")
        .finds("televsion stand", "tv stand")
        .finds("flash drvie", "usb stick 32")
        .finds("new yrok poster", "nyc poster");
    lowerCased(
            IN_DOCUMENTS, synonyms("synonym", "'avenue, ave'") + " > " + STARTS, "5 Meadow Avenue")
        .findsFirst("5 meadwo ave", "5 Meadow Avenue");
  }

  @Test
  @OnOpenSearch
  void stackedTokensRankAsInStock() throws IOException {
    lowerCased(
            OURS,
            "{'type': 'dictionary_decompounder', 'word_list': ['regen', 'jacke', 'schirm', 'leder', 'winter']}",
            "Regenjacke blau Damen | Regenschirm | Lederjacke | Winterjacke")
        .findsFirst("regenjacke | regenjakce", "Regenjacke blau Damen");
    lowerCased(
            OURS,
            "'keyword_repeat' > 'porter_stem' > 'remove_duplicates'",
            "universe map | the university campus map")
        .findsFirst("university | univresity", "the university campus map");
    lowerCased(
            OURS,
            "{'type': 'asciifolding', 'preserve_original': true}",
            "pena capital | pena máxima | peña del valle alto")
        .findsFirst("peña", "peña del valle alto");
  }

  @Test
  @OnOpenSearch
  void partsOfWordsAndShingles() throws IOException {
    lowerCased(IN_DOCUMENTS, STARTS, "interpreter handbook | electric kettle")
        .finds("inyer", "interpreter handbook")
        .finds("kettel | electirc ket", "electric kettle");
    shop(
            OURS,
            "whitespace",
            "{'type': 'word_delimiter_graph', 'catenate_all': true, 'preserve_original': true} > 'lowercase'")
        .holding("PowerShot camera | heavy-duty stapler")
        .finds("PowerSoht camera", "PowerShot camera")
        .finds("heavy-dtuy stapler", "heavy-duty stapler");
  }

  @Test
  void aShingleWithADigitTakesTyposInItsLetters() throws IOException {
    TestIndex index =
        node.createIndex(
            """
            {'settings': {'analysis': {
               'filter': {'all': {'type': 'shingle', 'token_separator': ''},
                 'pairs': {'type': 'shingle', 'token_separator': '', 'output_unigrams': false}},
               'analyzer': {'all': {'tokenizer': 'standard', 'filter': ['lowercase', 'all']},
                 'pairs': {'tokenizer': 'standard', 'filter': ['lowercase', 'pairs']}}}},
             'mappings': {'properties': {
               'f': {'type': 'text', 'analyzer': 'all', 'search_analyzer': 'pairs'}}}}
            """);
    shop(index)
        .holding("battery 12 volt | cordless drill 18 volt")
        .finds("batery 12 volt", "battery 12 volt")
        .finds("cordless dirll 18", "cordless drill 18 volt");
  }

  @Test
  void aBoostCountsOnlyForItsOwnField() throws IOException {
    TestIndex index =
        shop("{'f': 'garden hose', 'pop': 10} | {'f': 'lawn sprinkler', 'b': 'fits any garden hose', 'pop': 300}")
            .index;
    List<String> queries = new ArrayList<>();
    for (String typos : List.of("never", "likely", "fallback", "always")) {
      queries.add(allWords("'f^3', 'b'", "garden hose", ", 'typos': '" + typos + "'"));
    }
    queries.add(etfsr("{'multi_match': {'query': 'garden hose', 'fields': ['f^3', 'b']}}"));
    for (String query : queries) {
      String popular =
          "{'function_score': {'query': %s, 'field_value_factor': {'field': 'pop', 'modifier': 'log2p'}}}"
              .formatted(query);
      checks.add(() -> assertEquals("garden hose", index.values(popular).getFirst(), query));
    }
  }

  @Test
  void aSpaceEndsTheLastWord() throws IOException {
    TestIndex index = shop("{'f': 'walnut', 'b': 'cabinet'} | {'f': 'Walnut', 'b': 'desk'}").index;
    String options = LIKELY + ", 'type': 'cross_fields', 'prefix': true";
    Catalogue.assertFinds(index, allWords("'f', 'b'", "wallnut cabi", options), "walnut");
    Catalogue.assertFinds(index, allWords("'f', 'b'", "wallnut cabi ", options));
  }

  @Test
  void theOtherOptionsOfEtfsrMatchStillApply() throws IOException {
    TestIndex index =
        shop("kitap | wireless keyboard | wireless mouse | wool socks | wool socks kids | apple pie | {'f': 'phone', 'b': 'apple'}")
            .index;
    String turkish = LIKELY + ", 'model': 'tr', 'morphology': true";
    Catalogue.assertFinds(index, allWords("kitaplarımzdan", turkish), "kitap");
    Catalogue.assertFinds(
        index, allWords("wir key", LIKELY + ", 'prefix': 'all'"), "wireless keyboard");
    Catalogue.assertFinds(
        index, allWords("wol sokcs -kids", LIKELY + ", 'syntax': 'simple'"), "wool socks");
    String exact = LIKELY + ", 'exact_fields': ['b']";
    Catalogue.assertFinds(index, allWords("'f', 'b'", "apple", exact), "apple pie", "phone");
    Catalogue.assertFinds(index, allWords("'f', 'b'", "aple", exact), "apple pie");
  }
}
