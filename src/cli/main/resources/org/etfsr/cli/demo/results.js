// Draws the parts of an answer.
import { byId, element } from "./dom.js";

const counted = (count) => count.toLocaleString("en");

export function showSpelling({ meant }, typed, verbatim) {
  byId("showing").hidden = byId("instead").hidden = meant === null;
  byId("shown").textContent = meant;
  byId("typed").textContent = typed.trim();
  byId("verbatim").hidden = !verbatim;
}

export function showFacet(counts, chosen, choose) {
  const offered = [{ value: "" }, ...counts];
  if (!offered.some(({ value }) => value === chosen)) offered.push({ value: chosen, count: 0 });
  const group = byId("values");
  const hadFocus = group.contains(document.activeElement);
  group.replaceChildren(...offered.map(({ value, count }) =>
    element("button", { type: "button", value, ariaPressed: String(value === chosen), onclick: () => choose(value) },
      value ? `${value} (${counted(count)})` : "all")));
  // The button that the keyboard was on has just been replaced.
  if (hadFocus) group.querySelector("[aria-pressed=true]").focus();
}

export function showResults(section, { total, hits, error }, collection) {
  section.querySelector(".summary").textContent = `${counted(total)} found`;
  const items = hits.map((hit) => item(hit, collection));
  if (items.length === 0) {
    items.push(element("li", { className: "empty" }, error ? `Refused: ${error}` : "No results."));
  }
  section.querySelector("ol").replaceChildren(...items);
}

function item({ segments, value, number }, { language, sort }) {
  const attributes = [value, number === null ? null : `${sort}: ${number}`].filter(Boolean).join(" · ");
  return element("li", { dir: "auto", lang: language ?? "" },
    ...segments.map(({ text, marked }) => (marked ? element("mark", {}, text) : text)),
    attributes && element("span", { className: "attributes" }, attributes));
}

export function showTiming({ etfsr, stock, error }, answer) {
  const time = (side, millis) => {
    // A search without hits has nothing to fetch or highlight, which the reader should know.
    const found = answer[side].total > 0;
    return element("strong", {}, `${side} ${millis.toFixed(2)} ms${found ? "" : " (no hits)"}`);
  };
  byId("timing").replaceChildren(...(error
    ? [`Not timed: ${error}`]
    : ["One search: ", time("etfsr", etfsr), " · ", time("stock", stock)]));
}
