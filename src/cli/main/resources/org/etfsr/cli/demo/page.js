import { byId, element } from "./dom.js";
import { showFacet, showResults, showSpelling, showTiming } from "./results.js";

// Timing repeats the searches, so it waits for a pause in the typing.
const PAUSE_MILLIS = 400;
const input = byId("query");
const listbox = byId("completions");

let collection;
let facetValue = "";
let typos = "likely";
let completions = [];
let offersNextWords = false;
let active = -1;
let wantsCompletions = false;
let latestSearch = 0;

async function get(url) {
  const response = await fetch(url).catch(() => {
    throw new Error("the demo does not answer; is bin/etfsr demo still running?");
  });
  const body = await response.json();
  if (!response.ok) throw new Error(body.error);
  return body;
}

async function search() {
  const thisSearch = ++latestSearch;
  const q = input.value;
  const question = new URLSearchParams(
    { collection: collection.name, value: facetValue, order: byId("order").value, typos, q });
  let answer = null;
  let error = "";
  // The completions on show belong to the previous text.
  activate(-1);
  try {
    if (q.trim()) answer = await get(`search?${question}`);
  } catch (failure) {
    error = `The search failed: ${failure.message}`;
  }
  // Replies can overtake each other.
  if (thisSearch !== latestSearch) return;
  byId("error").textContent = error;
  // Without an answer the facet is hidden, and must not narrow the next search unseen.
  if (!answer) facetValue = "";
  show(answer, q);
  if (answer) setTimeout(time, PAUSE_MILLIS, thisSearch, question, answer);
}

async function time(thisSearch, question, answer) {
  if (thisSearch !== latestSearch) return;
  const timing = await get(`time?${question}`).catch((failure) => ({ error: failure.message }));
  if (thisSearch === latestSearch) showTiming(timing, answer);
}

function searchFor(text, { next = false } = {}) {
  if (text !== input.value) typos = "likely";
  input.value = text;
  input.focus();
  setCompletionsWanted(next);
  search();
}

// The space ends the word, and so brings the next ones.
function complete({ text }) {
  searchFor(`${text} `, { next: true });
}

function chooseTypos(chosen) {
  typos = chosen;
  searchFor(input.value);
}

function chooseValue(value) {
  facetValue = value;
  search();
}

function show(answer, typed) {
  byId("answer").hidden = !answer;
  offersNextWords = answer?.nextWords ?? false;
  showCompletions(answer?.completions ?? []);
  if (!answer) return;
  showSpelling(answer, typed, typos === "never");
  showFacet(answer.etfsr.counts, facetValue, chooseValue);
  showResults(byId("etfsr"), answer.etfsr, collection);
  showResults(byId("stock"), answer.stock, collection);
  byId("etfsr-query").textContent = `${answer.etfsrQuery} query`;
  byId("stock-query").textContent = answer.stockQuery + (typos === "never" ? "" : ", fuzzy");
  byId("timing").textContent = "Timing…";
  byId("path").textContent = `POST ${answer.path}`;
  byId("request").textContent = JSON.stringify(answer.request, null, 2);
  byId("copy").textContent = "Copy";
}

function showCompletions(offered) {
  completions = offered;
  listbox.replaceChildren(...offered.map((offer, i) =>
    element("li", { id: `completion-${i}`, role: "option", onclick: () => complete(offer) }, offer.word)));
  setCompletionsWanted(wantsCompletions);
}

function setCompletionsWanted(wanted) {
  wantsCompletions = wanted;
  listbox.hidden = !wanted || completions.length === 0;
  listbox.ariaLabel = offersNextWords ? "Next words" : "Completions";
  byId("next-word").hidden = listbox.hidden || !offersNextWords;
  input.ariaExpanded = String(!listbox.hidden);
  activate(-1);
}

function activate(index) {
  active = index;
  [...listbox.children].forEach((option, i) => { option.ariaSelected = String(i === index); });
  if (index < 0) input.removeAttribute("aria-activedescendant");
  else input.setAttribute("aria-activedescendant", listbox.children[index].id);
}

function onKey(event) {
  if (event.isComposing) return;
  const count = completions.length;
  if ((event.key === "ArrowDown" || event.key === "ArrowUp") && count > 0) {
    const next = event.key === "ArrowDown" ? (active + 1) % count : (active > 0 ? active : count) - 1;
    setCompletionsWanted(true);
    activate(next);
  } else if (event.key === "Enter") {
    if (active < 0) searchFor(input.value);
    else complete(completions[active]);
  } else if (event.key === "Escape") {
    if (listbox.hidden) searchFor("");
    else setCompletionsWanted(false);
  } else {
    return;
  }
  event.preventDefault();
}

async function copyRequest() {
  try {
    await navigator.clipboard.writeText(byId("request").textContent);
    byId("copy").textContent = "Copied";
  } catch {
    getSelection().selectAllChildren(byId("request"));
    byId("copy").textContent = "Selected: copy it with your keyboard";
  }
}

function choose(chosen) {
  collection = chosen;
  facetValue = "";
  byId("facet").hidden = !chosen.facet;
  byId("facet-name").textContent = chosen.facet;
  byId("sort").hidden = !chosen.sort;
  byId("order").replaceChildren(
    element("option", { value: "" }, "relevance"),
    element("option", { value: "asc" }, `${chosen.sort}, low to high`),
    element("option", { value: "desc" }, `${chosen.sort}, high to low`));
  byId("source").textContent = chosen.source;
  byId("examples").replaceChildren(...chosen.examples.map((text) =>
    element("button", { type: "button", onclick: () => searchFor(text) }, text)));
  search();
}

const { collections, maxLength } = await get("collections");
byId("collections").append(...collections.map((each, i) =>
  element("label", {},
    element("input", { type: "radio", name: "collection", checked: i === 0, onchange: () => choose(each) }),
    each.name)));
input.maxLength = maxLength;
input.addEventListener("input", () => {
  wantsCompletions = true;
  typos = "likely";
  search();
});
input.addEventListener("keydown", onKey);
// A click on a completion must leave the focus in the box.
listbox.addEventListener("mousedown", (event) => event.preventDefault());
byId("typed").addEventListener("click", () => chooseTypos("never"));
byId("forgive").addEventListener("click", () => chooseTypos("likely"));
byId("order").addEventListener("change", search);
byId("copy").addEventListener("click", copyRequest);
choose(collections[0]);
