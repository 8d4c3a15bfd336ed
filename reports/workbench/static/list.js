// The page for a list: choose it, confirm its columns, add data, and work through the result.

import { changedValues, fill } from "./forms.js";
import { ask, askPiece, byId, download, onActions, onFiles, step } from "./page.js";
import { Shelf, forget } from "./store.js";

const shelf = new Shelf("list");
let state = null;

function turnTo(part) {
  for (const id of ["list-start", "columns", "screened"]) byId(id).hidden = id !== part;
  byId(part).querySelector("h1, button").focus();
}

function keep(changes) {
  state = { ...state, ...changes };
  return shelf.keep(state);
}

/** Keeps what the forms hold. A correction of a column that is no longer there drops out. */
function readForms(listed) {
  const [columns, values] = [byId("meanings"), byId("shared")].map(changedValues);
  const depths = byId("no-depth").dataset.depths.split(" ").filter(Boolean);
  const given = [...Object.keys(values), ...[...byId("meanings").elements].map(({ value }) => value)];
  byId("no-depth").hidden = !depths.length || depths.some((name) => given.includes(name));
  const options = { on: "", hazard_field: "", ...Object.fromEntries(new FormData(byId("options"))) };
  return keep({ id: "list", isScreened: false, listed: { ...listed, ...options, columns, values } });
}

async function showColumns(listed) {
  byId("columns").replaceChildren(await askPiece("list/columns", listed));
  fill(byId("meanings"), listed.columns);
  fill(byId("shared"), listed.values);
  fill(byId("options"), listed);
  byId("shared").querySelector("details").open = Object.keys(listed.values).length > 0;
  await readForms(listed);
  turnTo("columns");
}

async function showResult() {
  const page = new Blob([await ask("list/result/html", state.listed)], { type: "text/html" });
  await keep({ isScreened: true });
  turnTo("screened");
  // A sandboxed frame that loads while it is hidden may never be laid out, so each result gets a new one, in view.
  const old = byId("screened").querySelector("iframe");
  URL.revokeObjectURL(old.src);
  old.replaceWith(Object.assign(old.cloneNode(), { src: URL.createObjectURL(page) }));
}

async function change(changes) {
  await showColumns({ ...state.listed, ...changes });
  byId("shared").querySelector(".primary").focus();
}

const add = (kind) => (file) => change({ [kind]: [...(state.listed[kind] ?? []), file] });

onFiles(
  {
    "list-file": (file) => showColumns({ file, columns: {}, values: {} }),
    "join-file": (file) => change({ join: [file] }),
    "city-file": add("city"),
    "hazard-file": add("hazard"),
  },
  () => "list-file",
);

onActions({
  columns: () => showColumns(state.listed),
  remove: ({ value, dataset: { kind } }) => change({ [kind]: state.listed[kind].filter((_, at) => at !== Number(value)) }),
  sameDepth() {
    byId("shared").querySelector("details").open = true;
    byId("shared").elements[byId("no-depth").dataset.depths.split(" ")[0]].focus();
  },
  save: ({ value, dataset }) =>
    download(state.listed.file.name.replace(/\.[^.]*$/, "") + dataset.name, `list/result/${value}`, state.listed),
  async leave() {
    await forget(state.id);
    turnTo("list-start");
  },
});

document.addEventListener("input", ({ target }) => {
  if (target.id === "sheet") step(() => showColumns({ ...state.listed, sheet: target.value, columns: {} }));
  else if (target.form && target.type !== "file") readForms(state.listed);
});

document.addEventListener("submit", (event) => {
  event.preventDefault();
  step(showResult, byId("shared"));
});

window.addEventListener("message", ({ source, data }) => {
  if (source !== byId("screened").querySelector("iframe").contentWindow || !data?.newBuilding) return;
  location.assign(`/?lang=${document.documentElement.lang}#new=${encodeURIComponent(data.newBuilding)}`);
});

step(async () => {
  const own = await shelf.own();
  turnTo("list-start");
  if (own) await showColumns(own.listed);
  if (own?.isScreened) await showResult();
});
