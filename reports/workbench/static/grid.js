// A list as a grid. Every cell is a text field at all times, so an input method has it from the first key.

import { desk } from "./desk.js";
import { listenTo } from "./grid-keys.js";
import { differ, draftOf, fits, isBlank, linesOf, newRow, rowsFrom, same, settle } from "./grid-rows.js";
import { Trouble, byId, fragment, step } from "./page.js";

function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

const dataIn = (holder) => JSON.parse(holder.querySelector("script").textContent);

class EntryGrid extends HTMLElement {
  connectedCallback() {
    if (this.rows) return;
    this.body = this.querySelector("tbody");
    this.load(dataIn(this));
    listenTo(this);
  }

  get draftName() {
    return `grid:${this.dataset.path}`;
  }

  load(data) {
    this.data = data;
    this.rows = rowsFrom(data.rows, desk.state.drafts[this.draftName]);
    this.draw();
  }

  /** After a redraw that left this grid in place, since the user is in it. */
  follow(twin) {
    const data = dataIn(twin);
    const keysOf = ({ headings }) => headings.map((column) => column.key);
    if (this.sent && fits(this.sent, data.rows) && same(keysOf(data), keysOf(this.data))) {
      settle(this.sent, data.rows);
      this.data = data;
      this.refresh();
    } else if (this.sent || !same(data, this.data)) {
      const at = this.position(document.activeElement);
      this.load(data);
      if (at) this.go(...at);
    }
    this.querySelector(".none-stated").replaceWith(twin.querySelector(".none-stated"));
    this.keepDraft();
  }

  draw() {
    const isOn = (fold) => this.querySelector(`[data-fold="${fold}"]`)?.checked;
    const isUsed = ({ key }) => this.rows.some((row) => row.cells[key]);
    this.columns = this.data.headings.filter((column) => column.folds.every(isOn) || isUsed(column));
    const heading = ({ label, side, unit, note }) =>
      element("th", { title: note, scope: "col" }, label, element("small", {}, [side, unit && `(${unit})`].join(" ")));
    this.querySelector("thead tr").replaceChildren(element("td"), ...this.columns.map(heading), element("td"));
    const choices = ({ key, options }) =>
      element("datalist", { id: `${this.id}/${key}` }, ...options.map((value) => element("option", { value })));
    this.querySelector(".choices-of").replaceChildren(...this.columns.filter((each) => each.options.length).map(choices));
    this.body.replaceChildren(...this.rows.map((row, at) => this.line(at)));
    this.refresh();
  }

  line(at) {
    const cell = ({ key, label, side, isNumber, options }) => {
      const input = element("input", { id: `${this.id}/${at}/${key}`, autocomplete: "off", className: isNumber ? "number" : "" });
      input.ariaLabel = [label, side, at + 1].filter(Boolean).join(" ");
      if (options.length) input.setAttribute("list", `${this.id}/${key}`);
      return element("td", {}, input);
    };
    const remove = this.querySelector("template").content.cloneNode(true);
    return element("tr", {}, element("th", { scope: "row" }, String(at + 1)), ...this.columns.map(cell), remove);
  }

  /** Shows the rows' text, and keeps one blank row at the end. */
  refresh() {
    if (!this.rows.length || !isBlank(this.rows.at(-1))) this.rows.push(newRow());
    while (this.body.rows.length < this.rows.length) this.body.append(this.line(this.body.rows.length));
    this.rows.forEach((row, at) =>
      this.columns.forEach(({ key }, across) => {
        const [input, text] = [this.input(at, across), row.cells[key] ?? ""];
        if (input.value !== text && !text.includes("\n")) {
          input.value = text;
          if (input === document.activeElement) input.select();
        } else if (!input.value) input.value = text.replaceAll("\n", " ");
        input.classList.toggle("lacking", text === (row.base[key] ?? "") && Boolean(this.data.lacks[row.was]?.includes(key)));
      }));
    this.classList.toggle("unentered", differ(this.rows, this.data.rows));
  }

  input(at, across) {
    return this.body.rows[at]?.cells[across + 1]?.querySelector("input");
  }

  position(input) {
    const cell = input?.matches("tbody input") && this.contains(input) && input.parentElement;
    return cell ? [cell.parentElement.sectionRowIndex, cell.cellIndex - 1] : null;
  }

  go(at, across) {
    const within = (index, list) => Math.max(0, Math.min(index, list.length - 1));
    const input = this.input(within(at, this.rows), within(across, this.columns));
    input.focus();
    input.select();
  }

  keepDraft() {
    this.classList.toggle("unentered", differ(this.rows, this.data.rows));
    desk.draft(this.draftName, draftOf(this.rows), this.dataset.title);
  }

  typed(input) {
    const [at, across] = this.position(input);
    this.rows[at].cells[this.columns[across].key] = input.value;
    input.ariaInvalid = null;
    input.classList.remove("lacking");
    if (at === this.rows.length - 1) this.refresh();
    this.keepDraft();
  }

  /** After rows were pasted, cleared, added or removed. */
  changed(at, across) {
    this.draw();
    this.go(at, across);
    this.keepDraft();
    this.enter();
  }

  discard() {
    const at = this.position(document.activeElement) ?? [0, 0];
    desk.draft(this.draftName, []);
    this.load(this.data);
    this.tell();
    this.go(...at);
  }

  tell(...content) {
    this.querySelector(".told").replaceChildren(...content);
  }

  /** Puts the rows into the record. If it refuses them, they stay here with their errors. */
  enter() {
    // By its turn the page may have been redrawn, and then the new grid has these rows as its draft.
    step(() => byId(this.id)?.send());
  }

  async send() {
    if (!differ(this.rows, this.data.rows)) return this.mark([]);
    const [lines, { work }] = [linesOf(this.rows), desk.state];
    if (this.refused?.work === work && same(this.refused.lines, lines)) return this.mark(this.refused.problems);
    this.sent = this.rows.map((row) => ({ row, cells: { ...row.cells } }));
    try {
      await desk.edit({ table: { path: this.dataset.path, lines } }, this.draftName);
      return this.mark([]);
    } catch (error) {
      const problems = error instanceof Trouble ? [...fragment(error.html).querySelectorAll("[data-problem]")] : [];
      if (!problems.length) throw error;
      this.refused = { work, lines, problems };
      return this.mark(problems);
    } finally {
      this.sent = null;
    }
  }

  mark(problems) {
    for (const input of this.body.querySelectorAll("[aria-invalid]")) Object.assign(input, { ariaInvalid: null, title: "" });
    const own = problems.filter(({ dataset }) => dataset.list === this.data.list && dataset.line);
    for (const { dataset, lastElementChild } of own) {
      const isMeant = ({ key }) => `${key}.`.startsWith(`${dataset.column}.`) || dataset.column.startsWith(key);
      const input = this.input(dataset.line - 1, Math.max(0, this.columns.findIndex(isMeant)));
      if (input) Object.assign(input, { ariaInvalid: "true", title: lastElementChild.textContent.trim() });
    }
    const said = (row) => element("li", {}, [...row.cells].map((cell) => cell.textContent.trim()).join("　"));
    this.tell(...problems.map(said));
  }
}

customElements.define("entry-grid", EntryGrid);
