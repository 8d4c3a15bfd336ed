// Ways into a review: a new building, a dropped file, an example, or work that was left unsaved.

import { desk, freshState, isWorthKeeping, shelf } from "./desk.js";
import { Trouble, ask, askPiece, byId, download, fragment, onActions, onFiles, step, upload } from "./page.js";
import { shutPane } from "./pane.js";
import { claim, forget } from "./store.js";

const KEPT_IF_SAVED_MS = 7 * 24 * 3600 * 1000;
const FACTS = /^#new=(.*)$/s;

const askData = async (path, body) => JSON.parse(await (await ask(path, body)).text());

async function open(state) {
  const before = desk.state;
  shutPane();
  await desk.show({ undo: [], redo: [], part: "", ...(await claim(state)) });
  scrollTo(0, 0);
  byId("building").focus();
  if (before && !isWorthKeeping(before)) await forget(before.id);
}

function turnTo(page) {
  for (const id of ["start", "new", "desk"]) byId(id).hidden = id !== page;
  byId(page).querySelector(page === "new" ? "input" : "h1").focus();
}

async function showStart() {
  const rows = [];
  for (const state of await shelf.all()) {
    if (!isWorthKeeping(state)) {
      if (Date.now() - state.at > KEPT_IF_SAVED_MS) await forget(state.id);
      continue;
    }
    const row = byId("kept").querySelector("template").content.cloneNode(true);
    const when = new Date(state.at).toLocaleString(document.documentElement.lang);
    row.querySelector("strong").textContent = state.name;
    row.querySelector("small").textContent = `${state.work.file?.name ?? ""}　${when}`;
    row.querySelectorAll("button").forEach((button) => (button.value = state.id));
    rows.push(row);
  }
  byId("kept").querySelector("ul").replaceChildren(...rows);
  byId("kept").hidden = !rows.length;
  turnTo("start");
}

async function showQuestions(facts) {
  byId("new").replaceChildren(await askPiece("new/questions", { facts }));
  turnTo("new");
}

const factsTyped = (form = byId("facts")) => Object.fromEntries([...new FormData(form)].filter(([, text]) => text.trim()));

/** Which of a dialog's buttons is pressed; empty for Esc. */
function answerTo(dialog) {
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener("close", () => resolve(dialog.returnValue), { once: true }));
}

async function resubmit(file) {
  const { work, name } = desk.state;
  const data = await askData("resubmission", { work, file });
  shutPane();
  const earlier = { name: work.file?.name ?? name, data: work.data };
  await desk.edit({ file, data, earlier, claims: {}, claims_file: null }, "", { tab: "changes" });
}

async function importFiles(files) {
  const { data, notes } = await askData("import", { work: desk.state?.work, files });
  byId("undo-import").hidden = !desk.state;
  await (desk.state ? desk.edit({ data }) : open(freshState({ data })));
  byId("imported").querySelector("div").replaceChildren(fragment(notes));
  byId("imported").showModal();
}

const isXml = ({ name }) => /\.(stb|xml)$/i.test(name);

async function take(...files) {
  if (files.every(isXml)) return importFiles(files);
  if (files.length > 1) throw Trouble.named("one_file");
  if (!desk.state) return open(freshState({ file: files[0] }));
  answerTo(byId("which")).then((answer) => {
    if (answer) step(() => (answer === "resubmit" ? resubmit(files[0]) : open(freshState({ file: files[0] }))));
  });
  return undefined;
}

onFiles(
  {
    "record-file": take,
    "import-file": (...files) => importFiles(files),
    "next-file": resubmit,
    "claims-file": (file) => desk.edit({ claims_file: file }),
  },
  (file) => (desk.state && !isXml(file) && ["claims-file", "next-file"].find(byId)) || "record-file",
);

onActions({
  new: () => showQuestions(JSON.parse(sessionStorage.getItem("facts")) ?? {}),
  async start() {
    sessionStorage.removeItem("facts");
    await showStart();
  },
  example: async ({ value }) => open(freshState({ file: await upload(await ask(`example/${value}`), value) })),
  resume: async ({ value }) => open((await shelf.all()).find((state) => state.id === value)),
  async discard({ value, dataset }) {
    if (confirm(dataset.confirm)) await forget(value);
    await showStart();
  },
  async leave() {
    shutPane();
    if (!isWorthKeeping(desk.state)) await forget(desk.state.id);
    shelf.letGo();
    desk.state = null;
    byId("review").replaceChildren();
    await showStart();
  },
});

document.addEventListener("input", ({ target }) => {
  if (target.closest("#facts")) sessionStorage.setItem("facts", JSON.stringify(factsTyped()));
});

document.addEventListener("submit", ({ target: form }) => {
  if (form.id === "blank") {
    step(() => download(form.dataset.name, `blank?${new URLSearchParams(new FormData(form))}`), form);
  } else if (form.id === "outline") {
    step(async () => {
      const data = await askData("new/record", { facts: factsTyped(form), work: desk.state.work });
      await desk.edit({ data }, form.dataset.draft);
    }, form);
  } else if (form.id === "facts") {
    step(async () => {
      if (desk.state) return; // it was sent twice
      await open(freshState({ data: await askData("new/record", { facts: factsTyped() }) }));
      sessionStorage.removeItem("facts");
    }, form);
  }
});

/** A list's row comes as facts in the address. */
function linkedFacts() {
  try {
    const facts = Object.entries(JSON.parse(decodeURIComponent(FACTS.exec(location.hash)[1])));
    return Object.fromEntries(facts.filter(([, value]) => value !== null).map(([name, value]) => [name, String(value)]));
  } catch {
    return null;
  }
}

step(async () => {
  const linked = linkedFacts();
  if (linked) {
    history.replaceState(null, "", location.pathname + location.search);
    sessionStorage.setItem("facts", JSON.stringify(linked));
    shelf.letGo();
  }
  const [own, facts] = [await shelf.own(), JSON.parse(sessionStorage.getItem("facts"))];
  try {
    if (own) await desk.show(await claim(own));
  } finally {
    if (!desk.state) await (facts ? showQuestions(facts) : showStart());
  }
});
