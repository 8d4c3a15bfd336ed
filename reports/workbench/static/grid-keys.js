// What the keys, the mouse and the clipboard do in a grid. They follow Excel where they can.

import { blockFrom, headingsOf, textFrom, withUnit } from "./clipboard.js";
import { desk } from "./desk.js";
import { differ, isBlank, newRow, placesOf } from "./grid-rows.js";
import { step } from "./page.js";

const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

const span = (one, other) => Array.from({ length: Math.abs(one - other) + 1 }, (_, n) => Math.min(one, other) + n);
const isWhole = (input) => input.selectionStart === 0 && input.selectionEnd === input.value.length;

export function listenTo(grid) {
  let anchor = null; // the far corner of a selected block
  let isExtending = false;
  let onArrival = ""; // the cell's text, for Esc

  const here = () => grid.position(document.activeElement);
  const block = () => [0, 1].map((axis) => span(here()[axis], (anchor ?? here())[axis]));
  const put = (at, column, text) => ((grid.rows[at] ??= newRow()).cells[column.key] = text);

  function changed(at, across) {
    anchor = null;
    grid.changed(at, across);
  }

  function fillBlock(textAt) {
    const [down, across] = block();
    for (const at of down) for (const each of across) put(at, grid.columns[each], textAt(grid.columns[each]));
    changed(...here());
  }

  function paste(lines) {
    const [at, across] = here();
    const headings = lines.length > 1 && headingsOf(lines[0], grid.data.headings);
    const meanings = headings || grid.columns.slice(across).map((column) => ({ column, unit: "" }));
    const skipped = new Set();
    const body = lines.slice(headings ? 1 : 0);
    // A column of names alone renames the rows.
    const nameAt = lines[0].length > 1 ? meanings.findIndex((each) => each?.column.key === grid.data.key) : -1;
    placesOf(body.map((line) => line[nameAt]), at, grid.rows, grid.data).forEach(({ place, isNamed }, down) => {
      grid.rows[place] ??= newRow();
      body[down].forEach((text, each) => {
        if (isNamed && each === nameAt) return;
        if (meanings[each]) put(place, meanings[each].column, withUnit(text, meanings[each]));
        else if (text) skipped.add((headings && lines[0][each]) || `#${each + 1}`);
      });
    });
    changed(at, across);
    const notice = grid.querySelector(".skipped");
    notice.hidden = !skipped.size;
    notice.lastElementChild.textContent = [...skipped].join(", ");
  }

  function move([down, right], isShifted) {
    const [at, across] = here();
    isExtending = isShifted;
    anchor = isShifted ? (anchor ?? [at, across]) : null;
    grid.go(at + down, across + right);
  }

  function shortcut(key, isShifted) {
    const [[down], [, across]] = [block(), here()];
    if (key === "z" && !isShifted && differ(grid.rows, grid.data.rows)) {
      step(() => (differ(grid.rows, grid.data.rows) ? grid.discard() : desk.undo()));
    } else if (key === "d" && (anchor || down[0])) {
      const above = { ...grid.rows[anchor ? down[0] : down[0] - 1].cells };
      fillBlock((column) => above[column.key] ?? "");
    } else if (key === "-" || key === "+") {
      grid.rows.splice(down[0], ...(key === "-" ? [down.length] : [0, newRow()]));
      changed(down[0], across);
    } else return false;
    return true;
  }

  function press({ key, shiftKey, ctrlKey, metaKey, altKey, target }) {
    if (altKey) return false;
    if (ctrlKey || metaKey) return shortcut(key.toLowerCase(), shiftKey);
    const edge = key === "ArrowLeft" ? 0 : target.value.length;
    const isAtEdge = !shiftKey && target.selectionStart === edge && target.selectionEnd === edge;
    if (key === "Enter") move([shiftKey ? -1 : 1, 0], false);
    else if (key in ARROWS && (ARROWS[key][0] || isWhole(target) || isAtEdge)) move(ARROWS[key], shiftKey);
    else if (key === "F2") target.setSelectionRange(target.value.length, target.value.length);
    else if (key === "Delete" && anchor) fillBlock(() => "");
    else if (key === "Escape" && target.value !== onArrival) {
      target.value = onArrival;
      target.select();
      grid.typed(target);
    } else if (key === "Escape") grid.querySelector(".tools").focus();
    else return false;
    return true;
  }

  const on = (name, act) => grid.body.addEventListener(name, (event) => grid.position(event.target) && act(event));

  on("keydown", (event) => {
    // While a word is being converted, every key belongs to the input method.
    if (event.isComposing || event.keyCode === 229 || !press(event)) return;
    event.preventDefault();
    event.stopPropagation();
  });
  on("input", ({ target }) => grid.typed(target));
  on("mousedown", (event) => {
    if (event.target === document.activeElement) return;
    event.preventDefault();
    const [from, to] = [here(), grid.position(event.target)];
    if (from) move([to[0] - from[0], to[1] - from[1]], event.shiftKey);
    else grid.go(...to);
  });
  on("focusin", ({ target }) => {
    if (!isExtending) anchor = null;
    isExtending = false;
    onArrival = target.value;
    grid.querySelector(".about").textContent = grid.columns[here()[1]].note;
    grid.body.querySelectorAll(".picked").forEach((input) => input.classList.remove("picked"));
    const [down, across] = anchor ? block() : [[], []];
    for (const at of down) for (const each of across) grid.input(at, each).classList.add("picked");
  });
  on("focusout", ({ target, relatedTarget }) => {
    const hasLeftRow = grid.position(relatedTarget)?.[0] !== grid.position(target)[0];
    // Going to another window, such as Excel, is not leaving the row.
    if (hasLeftRow && document.activeElement !== target && !relatedTarget?.matches(".discard")) grid.enter();
  });
  on("copy", (event) => {
    if (!anchor) return;
    const [down, across] = block();
    event.clipboardData.setData("text/plain", textFrom(down.map((at) => across.map((each) => grid.input(at, each).value))));
    event.preventDefault();
  });
  on("paste", (event) => {
    const lines = blockFrom(event.clipboardData.getData("text/plain"));
    const isOneCell = lines.length === 1 && lines[0].length === 1;
    if (isOneCell && !isWhole(event.target)) return;
    event.preventDefault();
    if (isOneCell) fillBlock(() => lines[0][0]);
    else paste(lines);
  });

  grid.addEventListener("change", ({ target }) => target.dataset.fold && grid.draw());
  grid.addEventListener("click", ({ target }) => {
    if (target.matches(".discard")) grid.discard();
    if (!target.matches(".remove")) return;
    const at = target.closest("tr").sectionRowIndex;
    if (at < grid.rows.length - 1 || !isBlank(grid.rows[at])) grid.rows.splice(at, 1);
    changed(at, 0);
  });
}
