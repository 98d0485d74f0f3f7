package org.etfsr.morphology.turkish;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.etfsr.edit.Fuzziness;
import org.etfsr.morphology.Analysis;
import org.etfsr.morphology.Morphology;
import org.etfsr.walk.WalkOptions;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The grammar with its built-in roots alone, under plain edits. */
class TurkishGrammarTest {
  private static TurkishGrammar grammar;
  private static Morphology turkish;

  @BeforeAll
  static void compile() throws IOException {
    grammar = TurkishGrammar.compile(List.of(), Assertions::fail);
    turkish = grammar.morphology();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          harmony | okullar evler gözümüz kolunuz kızı | okuller evlar gözimiz kolınız
          inverse harmony | saati saatler rolü kalbi harfler | saatı saatlar rolu kalbı
          softening | ağacı kitabı rengi çocuğu psikoloğu yurdu | ağaçı kitapı renki çocuku ağac kitabda
          no softening | topu devleti hukuku | tobu devledi
          hardening | kitapta ağaçtan işçi gitti | kitapda ağaçdan işci gitdi
          doubling | hakkı hissi reddi haklar | hisi hakklar redi
          buffers | arabayı arabası arabanın arabasında ikişer | arabaı arabaın arabasıda evyi ikier
          vowel drop | aklı ağzı vakti kaybı akıllı çevrildi çevirir | akılı ağızı vaktı akllı çevirildi
          su and ne | suyu suyun suyum suda susuz suyla neyin nesi | suun suyda suylar
          pronouns | bana sana bizim onun ona bunlar benimle kendine hepimiz | bizin şuya hepsiye
          de and ye | diyor diyecek deyip dedi der yiyor yiyip yedi denildi | deyor deyecek yeyip yeyor
          aorist | gelir yapar eder gider okur oturur gelmez gelmem | geler yapır edir oturar gelmer
          progressive | bekliyor söylüyor okuyor gelmiyor gelemiyor oynuyor | bekleyor söyliyor gelmeyor beklidi
          future | geleceğim gelecek okuyacağız geldiğim | gelecekim geleceğ geldikim
          voice | okundu bilindi yapıldı okuttu yaptırttırdı geçirdi | bilildi okudurdu yaptdı
          copula | evdeyim hastaydı öğretmenmişsiniz evdeyken değilim idi | evdeim hastadı evlerler
          question | mi misin mıydı musunuz müdür | misın miler geliyormu
          compounds | buzdolabı buzdolabına buzdolapları buzdolabım | buzdolabıya buzdolabılar buzdolap
          ki | evdeki evdekilerinkinde dünkü yarınki | evki okuldakı dünki evdekiye
          names | Ankara'da ankara'da ankarada Ahmet'i İzmir'e ankaralı ABD'ye | Ankara'de Ahmed'i Ankara' ev'de
          apostrophe shapes | Ankara’da | Ankara’’da
          circumflex | kâğıdı kağıdı hikâyesi | kâğıtı
          long words | uygarlaştıramayabileceklerimizdenmişsinizcesine | uygarlaştıramayabileceklerimizdanmişsinizcesine
          """)
  void acceptsAndRejects(String rule, String valid, String invalid) {
    assertEquals(List.of(), words(valid).stream().filter(w -> !turkish.accepts(w)).toList(), rule);
    assertEquals(List.of(), words(invalid).stream().filter(turkish::accepts).toList(), rule);
  }

  @ParameterizedTest
  @CsvSource({
    "eva, 1, ev eve evi ava ova",
    "eviminkinn, 1, eviminkini eviminkine eviminkinin",
    "teeplerdeki, 1, tepelerdeki teyplerdeki",
    "akıllınnikiler, 2, akıllınınkiler",
    "okatulna, 2, okutulma okutulan",
    "uygarlaştıramadıklarmıızdanmışsınızcasına, 1, uygarlaştıramadıklarımızdanmışsınızcasına",
    "çaışmalarıyla, 1, çalışmalarıyla çatışmalarıyla",
    "kitaplarımzdan, 1, kitaplarımızdan"
  })
  void corrects(String input, int edits, String expected) {
    List<Analysis> analyses = analyze(input, 2);
    List<String> surfaces = analyses.stream().map(Analysis::surface).toList();
    assertTrue(surfaces.containsAll(words(expected)), surfaces::toString);
    assertEquals(edits, analyses.getFirst().edits());
  }

  @ParameterizedTest
  @CsvSource({
    "çalışmalarıyla, çalış, çalış+mA+lArH+ylA [Verb][Inf][P3pl][Ins]",
    "evlerimizde, ev, ev+lAr+HmHz+DA [Noun][Pl][P1pl][Loc]",
    "kitabı, kitap, kitap+sH [Noun][P3sg]",
    "bana, ben, ben [Pron.Dat]",
    "diyorum, de, de+Hyor+yHm [Verb][Prog][A1sg]",
    "gözlük, gözlük, gözlük [Noun]",
    "istanbul'da, istanbul, istanbul+DA [Noun.Prop][Loc]"
  })
  void putsTheLikeliestAnalysisFirst(String word, String lemma, String analysis) {
    Analysis first = analyze(word, 0).getFirst();
    assertEquals(analysis, first.analysis());
    assertEquals(lemma, first.lemma());
  }

  @ParameterizedTest
  @CsvSource({
    "zımbırtılardan, zımbırtı",
    "flamingolarımız, flamingo",
    "tamburacığı, tambura",
    "hebeleğinden, hebelek",
    "tivitliyorum, tivitle",
    "kavacık'ta, kavacık"
  })
  void guessesLemmasWithoutAcceptingTheWord(String word, String lemma) {
    assertEquals(lemma, turkish.guess(word).getFirst().lemma());
    assertFalse(turkish.accepts(word));
  }

  @ParameterizedTest
  @CsvSource({
    "gazetecilere, gazeteci gazete",
    "gazeteciliğin, gazetecilik gazete",
    "uygarlaştırdı, uygarlaş uygar",
    "gidişi, git",
    "okutuldu, oku"
  })
  void givesADerivedWordItsOwnLemmaAndItsRoot(String word, String lemmas) {
    assertEquals(words(lemmas), analyze(word, 0).stream().map(Analysis::lemma).distinct().toList());
  }

  @Test
  void showsTheMorphemesBetweenTheFeatures() {
    String analysis = analyze("çalışmalarıyla", 0).getFirst().analysis();
    assertEquals("çalış+mA+lArH+ylA", analysis.split(" ")[0]);
  }

  @Test
  void guessesNothingUnpronounceable() {
    assertEquals(List.of(), turkish.guess("krştlmn"));
  }

  @Test
  void listsEverySpellingOfTheRoots() {
    assertTrue(grammar.roots().containsAll(words("kitap kitab akıl akl çalış")));
    assertFalse(grammar.roots().contains("çalışmak"));
  }

  private static List<Analysis> analyze(String word, int edits) {
    return turkish.analyze(word, WalkOptions.DEFAULT.withFuzziness(Fuzziness.of(edits)));
  }

  private static List<String> words(String text) {
    return Arrays.asList(text.split(" "));
  }
}
