// Narrows the clauses or the values to a verdict and some words.

import { desk } from "./desk.js";
import { byId } from "./page.js";

const folded = (text) => text.normalize("NFKC").toLowerCase();

export function applyFilter() {
  if (!byId("search")) return;
  const { verdict, words } = desk.state.filter;
  if (byId("search").value !== words) byId("search").value = words;
  const choice = byId(`verdict-${verdict || "all"}`);
  if (choice) choice.checked = true;
  const wanted = folded(words).split(/\s+/);
  const rows = [...byId("results").querySelectorAll("[data-row]")];
  for (const row of rows) {
    const text = folded(`${row.dataset.row} ${row.textContent}`);
    const fits = !choice || !verdict || row.dataset.verdict === verdict;
    row.hidden = !(fits && wanted.every((word) => text.includes(word)));
  }
  for (const group of byId("results").querySelectorAll("[data-group]")) {
    group.hidden = !group.querySelector("[data-row]:not([hidden])");
  }
  byId("no-match").hidden = rows.some((row) => !row.hidden);
}

desk.afterDrawing.push(applyFilter);

document.addEventListener("input", ({ target }) => {
  if (!target.closest("#results .filters")) return;
  const changed = { [target.id === "search" ? "words" : "verdict"]: target.value };
  desk.keep({ filter: { ...desk.state.filter, ...changed } });
  applyFilter();
});
