// The open review: its state, and drawing it. A change is kept only once the server accepts it.

import { restoreDrafts } from "./forms.js";
import { askPiece, byId, swap } from "./page.js";
import { Shelf } from "./store.js";

const UNDO_STEPS = 50;

export const shelf = new Shelf("review");

export const desk = {
  state: null,
  trail: [], // what the side pane has shown, as [kind, key]; the last is open
  afterDrawing: [],

  /** The what-if counts only in the tabs that have its controls. */
  get whatIf() {
    return byId("what-if") ? this.state.whatIf : {};
  },

  keep(changes) {
    this.state = { ...this.state, ...changes };
    showNotices(this.state);
    return shelf.keep(this.state);
  },

  /** What is typed and not yet in the record. Nothing is kept of one that is empty. */
  draft(name, typed, title = "") {
    const { [name]: before, ...drafts } = this.state.drafts;
    if (Object.keys(typed).length) drafts[name] = typed;
    if (before || drafts[name]) this.keep({ drafts, titles: { ...this.state.titles, [name]: title } });
  },

  /** Draws the state with these changes, less the draft now `settled`. A refusal changes nothing. */
  async show({ settled, ...changes }) {
    const { tab, part = "", work, saved } = { ...this.state, ...changes };
    const [kind = "", key = ""] = this.trail.at(-1) ?? [];
    const piece = await askPiece(`tab/${tab}?${new URLSearchParams({ part, kind, key })}`, work);
    const data = JSON.parse(piece.getElementById("record").textContent);
    const isAsFiled = !work.data && saved === JSON.stringify(work.entries);
    delete this.state?.drafts[settled];
    this.state = { undo: [], redo: [], titles: {}, ...this.state, ...changes, name: data.name };
    this.state.work = { ...work, data, entries: [], table: null };
    if (isAsFiled) this.state.saved = JSON.stringify(data);
    const detail = piece.getElementById("in-pane");
    detail?.remove();
    if (detail && this.trail.length) swap(byId("detail"), detail.content);
    swap(byId("review"), piece);
    restoreDrafts(byId("desk"), this.state.drafts);
    byId("start").hidden = byId("new").hidden = true;
    byId("desk").hidden = false;
    await this.keep({});
    for (const act of this.afterDrawing) await act();
  },

  /** A change to the work that can be undone. */
  edit(changes, settled, more = {}) {
    const { work, undo } = this.state;
    return this.show({ work: { ...work, ...changes }, undo: [...undo, work].slice(-UNDO_STEPS), redo: [], settled, ...more });
  },

  async undo([from, to] = ["undo", "redo"]) {
    const { work, [from]: steps, [to]: others } = this.state;
    if (steps.length) await this.show({ work: steps.at(-1), [from]: steps.slice(0, -1), [to]: [...others, work] });
  },

  redo() {
    return this.undo(["redo", "undo"]);
  },
};

function showNotices(state) {
  if (!byId("unsaved")) return;
  byId("unsaved").hidden = !isUnsaved(state);
  for (const name of ["undo", "redo"]) byId(name).ariaDisabled = String(!state[name].length);
  const names = Object.keys(state.drafts).filter((name) => Object.keys(state.drafts[name]).length);
  byId("unentered").hidden = !names.length;
  const titled = new Map(names.map((name) => [state.titles[name], name]));
  byId("unentered").querySelector("span").replaceChildren(...[...titled].flatMap((each) => [wayBack(...each), " "]));
}

// By the name of a draft: the kind of detail that holds it, or else the tab.
const IN_PANE = {
  list: /^grid:(.*)$/s,
  finding: /^findings\[(.*)\]$|^doubt:(.*)$/s,
  item: /^values:(.*\])$/s,
  quantity: /^claim:(.*)$/s,
};
const IN_TAB = { home: /^errand:|^outline$/, forms: /^values:(.*)$|^(purposes)$/s };

/** To the grid or form in which a draft was typed. */
function wayBack(title, name) {
  const firstIn = (places) => Object.entries(places).flatMap(([place, pattern]) => {
    const match = pattern.exec(name);
    return match ? [[place, match[1] ?? match[2] ?? ""]] : [];
  })[0];
  const [inPane, inTab] = [firstIn(IN_PANE), name === "as_of" ? ["forms", "purposes"] : firstIn(IN_TAB)];
  if (inPane || !inTab) {
    const [kind, key] = inPane ?? ["input", name];
    return Object.assign(document.createElement("a"), { href: `#${kind}:${encodeURIComponent(key)}`, textContent: title });
  }
  const button = Object.assign(document.createElement("button"), { className: "link", value: inTab[0], textContent: title });
  Object.assign(button.dataset, { action: "tab", part: inTab[1] });
  return button;
}

/** `work` is a file, or the data of a record that has none. */
export const freshState = (work) => ({
  id: crypto.randomUUID(),
  work: { entries: [], claims: {}, ...work },
  saved: "[]", // the record as it was last downloaded, or the entries of a file that is not yet read
  tab: "home",
  part: "",
  whatIf: {},
  drafts: {},
  undo: [],
  redo: [],
  filter: { verdict: "", words: "" },
});

const isUnsaved = ({ work, saved }) => JSON.stringify(work.data ?? work.entries) !== saved;

export const isWorthKeeping = (state) =>
  isUnsaved(state) || Object.keys({ ...state.drafts, ...state.work.claims }).length > 0;
