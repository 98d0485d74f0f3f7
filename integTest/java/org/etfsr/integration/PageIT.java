package org.etfsr.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.IOUtils;
import org.etfsr.cli.demo.DemoCorpus;
import org.etfsr.cli.demo.DemoIndex;
import org.etfsr.cli.demo.PageServer;
import org.etfsr.cli.demo.TurkishPassages;
import org.etfsr.cli.documents.Document;
import org.etfsr.node.JsonClient;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Uses the demo's page in a real browser, on a narrow screen. */
@ExtendWith(SharedNode.class)
class PageIT {
  private static final int PHONE_WIDTH = 360;
  private static final String MARKUP =
      "hazard <img src=x onerror=\"alert('x')\"> <em>it</em> &lt; & é 😀 <b>";
  private static final String LONG_WORD = "w".repeat(100);
  private static final List<String> TEXTS =
      List.of(
          "a brass telescope",
          "a brass telescope on a tripod",
          "a brass telephone",
          "an old lantern",
          MARKUP,
          LONG_WORD);
  private static final String MARKED_UP_VALUE = "<b>bath</b> & co";
  // Model-written.
  private static final List<Document> PRODUCTS =
      List.of(
          product("water heater", "plumbing", 300),
          product("tankless water heater", "plumbing", 500),
          product("water heater blanket", "plumbing", 20.5),
          product("water pump", "plumbing", 90),
          product("heather seeds", "garden", 3),
          product("water lily", "garden", 12),
          product("heater for towels", MARKED_UP_VALUE, 80),
          product("soap dish", MARKED_UP_VALUE, 5));

  @TempDir private static Path folder;
  private static Browser browser;
  private static JsonClient client;
  private static PageServer server;

  @BeforeAll
  static void start(TestNode node) throws IOException {
    browser = new Browser(folder);
    client = new JsonClient(node.uri());
    DemoIndex index = new DemoIndex(client, TestNode.HOST, "test-page");
    index.load(TEXTS.stream().map(text -> new Document("id", text)).toList(), done -> {});
    DemoCorpus plain =
        new DemoCorpus("Plain", "a test", index, null, false, List.of("old lantren"));
    DemoCorpus turkish = TurkishPassages.load(new DemoIndex(client, TestNode.HOST, "test-page-tr"));
    DemoIndex products = new DemoIndex(client, TestNode.HOST, "test-page-shop");
    // One seller's typo, among many right spellings.
    List<Document> stock = new ArrayList<>(PRODUCTS);
    stock.add(product("steel shovle", "garden", 15));
    stock.addAll(Collections.nCopies(300, product("steel shovel", "garden", 25)));
    products.load(stock, done -> {});
    DemoCorpus shop = new DemoCorpus("Shop", "a test", products, "en", false, List.of());
    server = new PageServer(0, List.of(plain, shop, turkish));
  }

  private static Document product(String title, String aisle, double price) {
    return new Document(title, title, Map.of("aisle", aisle, "price", price));
  }

  @AfterAll
  static void stop() throws IOException {
    IOUtils.close(server, client, browser);
  }

  @BeforeEach
  void openPage() throws IOException {
    browser.open(server.uri(), PHONE_WIDTH);
    await("#examples button", "old lantren");
  }

  @Test
  void typingFindsAMistypedUnfinishedWordThatStockMisses() throws IOException {
    type("brass telscop");
    await("#etfsr mark", "brass", "telescope", "brass", "telescope");
    assertTrue(browser.texts("#shown").getFirst().startsWith("brass telescop"));
    assertEquals(List.of("2 found", "0 found"), browser.texts(".summary"));
    assertEquals(List.of(), browser.texts("#facet, #sort"));
    awaitTiming("etfsr N ms · stock N ms (no hits)");

    browser.click("summary");
    String path = browser.texts("#path").getFirst().replace("POST ", "");
    String request = browser.texts("#request").getFirst();
    assertEquals(2, client.call("POST", path, request).at("/hits/total/value").asInt());
  }

  @Test
  void theKeyboardChoosesAndDismissesCompletions() throws IOException {
    type("brass tele");
    await("[role=option]", "telescope", "telephone");
    assertEquals(List.of(), browser.texts(".spelling p"), "the word is only unfinished");
    browser.type("#query", Browser.ESCAPE);
    assertEquals("false", box("ariaExpanded"));
    browser.type("#query", Browser.DOWN + Browser.DOWN + Browser.DOWN + Browser.UP);
    assertEquals("true", box("ariaExpanded"));
    assertEquals(List.of("telephone"), browser.texts("[aria-selected=true]"));
    assertEquals(
        List.of("telephone"), browser.texts("#" + box("getAttribute('aria-activedescendant')")));
    browser.type("#query", Browser.ENTER);
    assertEquals("brass telephone ", box("value"));
    await("#etfsr li", "a brass telephone");
  }

  @Test
  void nextWordsAreTakenByMouseAndKeyboard() throws IOException {
    openShop();
    type("tankless ");
    await("#next-word", "Next word");
    await("#completion-0", "water");
    browser.click("#completion-0");
    await("#completion-0", "heater");
    browser.type("#query", Browser.DOWN + Browser.ENTER);
    assertEquals("tankless water heater ", box("value"));
    await("#etfsr mark", "tankless", "water", "heater");
  }

  @Test
  void aCorrectionIsShownAndCanBeTurnedDown() throws IOException {
    browser.click("#examples button");
    await(".spelling p", "Showing results for old lantern", "Search instead for old lantren");
    await("#etfsr mark", "old", "lantern");
    browser.type("#typed", Browser.ENTER);
    await(".summary", "0 found", "0 found");
    assertEquals(List.of(), browser.texts("#showing"));
    browser.click("#forgive");
    await("#shown", "old lantern");
  }

  @Test
  void aDocumentThatHoldsTheTypoIsFoundWithTheMeantOnes() throws IOException {
    openShop();
    type("steel shovle ");
    await("#shown", "steel shovel");
    await("#values button", "all", "garden (301)");
    browser.click("#typed");
    await("#etfsr mark", "steel", "shovle");
  }

  @Test
  void aMistypedTextHasTheCountFacetAndSortOfTheMeantOne() throws IOException {
    openShop();
    type("watre haeter ");
    browser.click("#order [value=asc]");
    String price = "plumbing · price: ";
    await("#etfsr .attributes", price + 20.5, price + 300, price + 500);
    assertEquals(List.of("water heater"), browser.texts("#shown"));
    assertEquals(List.of("3 found"), browser.texts("#etfsr .summary"));
    assertEquals(List.of("all", "plumbing (3)"), browser.texts("#values button"));
    assertEquals(List.of("etfsr query", "match, fuzzy"), browser.texts("h2 code"));
  }

  @Test
  void aSearchWithoutHitsClaimsNoCorrection() throws IOException {
    type("lantren tripod ");
    assertEquals(List.of("0 found", "0 found"), browser.texts(".summary"));
    assertEquals(List.of(), browser.texts(".spelling p"));
  }

  @Test
  void theFacetAndTheSortApplyToBothSides() throws IOException {
    openShop();
    type("heater ");
    await("#values button", "all", "plumbing (3)", MARKED_UP_VALUE + " (1)");
    browser.type("#values [value=plumbing]", Browser.ENTER);
    // Stock also takes the water pump, two edits away.
    await(".summary", "3 found", "4 found");
    assertEquals(List.of("plumbing (3)"), browser.texts("#values :focus[aria-pressed=true]"));
    browser.click("#order [value=desc]");
    String price = "plumbing · price: ";
    await("#etfsr .attributes", price + 500, price + 300, price + 20.5);
    await("#stock .attributes", price + 500, price + 300, price + 90, price + 20.5);
  }

  @Test
  void theChosenValueNarrowsSuggestionsButDecidesNoTypo() throws IOException {
    openShop();
    type("water");
    browser.click("#values [value=garden]");
    await("#values [aria-pressed=true]", "garden (1)");
    browser.type("#query", " ");
    await("[role=option]", "lily");
    browser.type("#query", Browser.SELECT_ALL);
    // Other aisles have this word, and the garden has only a near one.
    type("heater ");
    await("#values [aria-pressed=true]", "garden (0)");
    assertEquals(List.of(), browser.texts("#shown"));
  }

  @Test
  void aLateReplyToAnEarlierTextIsIgnored() throws IOException {
    browser.run(
        """
        const realFetch = fetch;
        const held = new Promise(resolve => window.release = resolve);
        window.fetch = async url => {
          if (!url.endsWith("q=a")) return realFetch(url);
          const body = await (await realFetch(url)).json();
          window.isHeld = true;
          await held;
          return {ok: true, json: async () => body};
        };
        """);
    type("an old");
    await("#etfsr li", "an old lantern");
    TestNode.await("the first reply", () -> browser.run("return window.isHeld").asBoolean());
    // A timer fires only after all that the reply sets off.
    browser.run("release(); return new Promise(resolve => setTimeout(resolve))");
    assertEquals(List.of("an old lantern"), browser.texts("#etfsr li"));
  }

  @Test
  void markupInADocumentIsShownAsText() throws IOException {
    type("hazard");
    await("#etfsr li", MARKUP);
    assertEquals(List.of(MARKUP), browser.texts("#stock li"));
    assertEquals(List.of("hazard"), browser.texts("#etfsr li *"));
  }

  @Test
  void typedMarkupIsShownAsText() throws IOException {
    type("<b>hazrad</b>");
    await("#typed", "<b>hazrad</b>");
    await("#shown", "<b>hazard</b>");
    assertEquals(List.of(), browser.texts("#typed *, #shown *"));
  }

  @Test
  void nothingScrollsSidewaysOnAPhone() throws IOException {
    type("www");
    await("#etfsr li", LONG_WORD);
    browser.click("summary");
    assertEquals(PHONE_WIDTH, browser.run("return innerWidth").asInt());
    String overflowing =
        "return [...document.querySelectorAll('html, section, details')]"
            + ".filter(e => e.scrollWidth > e.clientWidth).map(e => e.tagName).join()";
    assertEquals("", browser.run(overflowing).asText());
  }

  @Test
  void turkishInAsciiFindsOtherInflections() throws IOException {
    browser.click("#collections label:last-child");
    type("kopruler");
    assertTrue(browser.texts("#etfsr mark").containsAll(List.of("köprülerden", "köprünün")));
    assertTrue(browser.texts("#shown").getFirst().startsWith("köprüler"));
    assertEquals(List.of("etfsr_match query"), browser.texts("#etfsr-query"));
    browser.click("#typed");
    await("#etfsr .summary", "0 found");
  }

  /** Types the text key by key, and waits for the reply to the last key. */
  private static void type(String text) throws IOException {
    browser.type("#query", text);
    String script = "return document.getElementById('request').textContent";
    TestNode.await(text, () -> browser.run(script).asText().contains("\"query\": \"" + text + '"'));
  }

  private static void openShop() throws IOException {
    browser.click("#collections label:nth-child(2)");
  }

  private static void awaitTiming(String expected) throws IOException {
    TestNode.await("the times", () -> browser.texts("#timing strong").size() == 2);
    String line = browser.texts("#timing").getFirst();
    assertEquals("One search: " + expected, line.replaceAll("(?!0\\.00)\\d+\\.\\d\\d", "N"));
  }

  private static String box(String property) throws IOException {
    return browser.run("return document.getElementById('query')." + property).asText();
  }

  private static void await(String selector, String... texts) throws IOException {
    List<String> expected = List.of(texts);
    TestNode.await(selector + " to be " + expected, () -> browser.texts(selector).equals(expected));
  }
}
