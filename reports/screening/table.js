"use strict";
const table = document.getElementById("results");
const body = table.tBodies[0];
const rows = [...body.rows];
const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });

function compare(a, b) {
  if (a.dataset.order === undefined) return collator.compare(a.textContent, b.textContent);
  const [x, y] = [Number(a.dataset.order), Number(b.dataset.order)];
  return (x > y) - (x < y);
}

function sortBy(heading) {
  const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const each of heading.parentNode.cells) each.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const cell = (row) => row.cells[heading.cellIndex];
  // A blank is not a small number, so it goes last either way.
  const filled = rows.filter((row) => cell(row).textContent);
  filled.sort((a, b) => sign * compare(cell(a), cell(b)));
  body.replaceChildren(...filled, ...rows.filter((row) => !cell(row).textContent));
}

function filter() {
  const plain = (text) => text.normalize("NFKC").toLowerCase();
  const verdict = document.getElementById("verdict").value;
  const words = plain(document.getElementById("search").value);
  for (const row of rows) {
    const wanted = !verdict || row.querySelector(".verdict").classList.contains(verdict);
    row.hidden = !(wanted && plain(row.textContent).includes(words));
    spots.get(row.dataset.row)?.classList.toggle("hidden", row.hidden);
  }
}

for (const heading of table.tHead.rows[0].cells) heading.addEventListener("click", () => sortBy(heading));
for (const id of ["verdict", "search"]) document.getElementById(id).addEventListener("input", filter);
document.getElementById("all-columns").addEventListener("input", ({ target }) => table.classList.toggle("all", target.checked));

let selected;
const opener = document.getElementById("open");

function select(row) {
  document.querySelectorAll(".selected").forEach((each) => each.classList.remove("selected"));
  selected = row;
  row.classList.add("selected");
  const spot = spots.get(row.dataset.row);
  spot?.classList.add("selected");
  spot?.parentNode.append(spot);
  const element = (name, { textContent }) => Object.assign(document.createElement(name), { textContent });
  const facts = [...row.cells].filter((cell) => cell.textContent);
  document.querySelector("#details dl").replaceChildren(
    ...facts.flatMap((cell) => [element("dt", table.tHead.rows[0].cells[cell.cellIndex]), element("dd", cell)]),
  );
  document.getElementById("pick").hidden = true;
  opener.hidden = window.parent === window; // only the workbench can open a building
  return spot;
}

function pick({ target, type, key }) {
  const row = target.closest("tr");
  const spot = row && (type === "click" || key === "Enter") && select(row);
  if (spot) goTo(spot);
}

for (const name of ["click", "keydown"]) body.addEventListener(name, pick);
opener.addEventListener("click", () => window.parent.postMessage({ newBuilding: selected.dataset.facts }, "*"));

{% include "screening/map.js" %}
