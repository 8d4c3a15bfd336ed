// Talking to the server, and the small things that every page needs.

const MOST_BYTES = 20 * 1024 * 1024;

export const byId = (id) => document.getElementById(id);

/** A refusal, as the piece of the page that explains it. */
export class Trouble extends Error {
  constructor(html) {
    super("refused");
    this.html = html;
  }

  static named(id) {
    return new Trouble(byId(id).innerHTML);
  }
}

let waiting = 0;

function wait(change) {
  waiting += change;
  byId("busy").textContent = waiting ? byId("busy").dataset.text : "";
  document.body.classList.toggle("waiting", waiting > 0);
}

/** Posts `body` if there is one. Gives a Blob, or throws Trouble. */
export async function ask(path, body) {
  const url = new URL(`/workbench/${path}`, location);
  url.searchParams.set("lang", document.documentElement.lang);
  const headers = { "Content-Type": "application/json" };
  wait(1);
  try {
    const answer = await fetch(url, body && { method: "POST", headers, body: JSON.stringify(body) });
    if (answer.status === 413) throw Trouble.named("too_large");
    if (!answer.ok) throw new Trouble(await answer.text());
    return await answer.blob();
  } catch (error) {
    throw error instanceof Trouble ? error : Trouble.named("unreachable");
  } finally {
    wait(-1);
  }
}

export function fragment(html) {
  const holder = document.createElement("template");
  holder.innerHTML = html;
  return holder.content;
}

export const askPiece = async (path, body) => fragment(await (await ask(path, body)).text());

export async function download(name, path, body) {
  const href = URL.createObjectURL(await ask(path, body));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function clearTrouble() {
  document.querySelectorAll("main .problems").forEach((shown) => shown.remove());
  document.querySelectorAll("form [aria-invalid]").forEach((control) => (control.ariaInvalid = null));
}

export function showTrouble(error, near, { focus = true } = {}) {
  if (!(error instanceof Trouble)) throw error;
  clearTrouble();
  const shown = fragment(error.html).firstElementChild;
  (near?.isConnected ? near : byId("trouble")).append(shown);
  const paths = [...shown.querySelectorAll("[data-problem]")].map((row) => row.dataset.problem);
  const wrong = [...(near?.elements ?? [])].filter(({ name }) => name && paths.includes(name));
  wrong.forEach((control) => (control.ariaInvalid = "true"));
  if (focus) shown.scrollIntoView({ block: "nearest" });
  if (focus) (wrong[0] ?? shown).focus();
}

let queue = Promise.resolve();

/** Runs a person's steps one after another, so that none starts from work that is about to change. */
export function step(act, near) {
  wait(1);
  queue = queue
    .then(clearTrouble)
    .then(act)
    .catch((error) => showTrouble(error, near))
    .catch(reportError)
    .finally(() => wait(-1));
}

/** Buttons name their action in `data-action`. */
export function onActions(actions) {
  document.addEventListener("click", (event) => {
    const button = event.target.closest("[data-action]");
    const act = actions[button?.dataset.action];
    if (act && event.detail < 2) step(() => act(button), button.closest("form"));
  });
}

export function upload(file, name = file.name) {
  if (file.size > MOST_BYTES) throw Trouble.named("too_large");
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ name, content: reader.result.split("base64,")[1] ?? "" });
    reader.onerror = () => reject(Trouble.named("one_file"));
    reader.readAsDataURL(file);
  });
}

/** `takers` are by the id of a file input. A drop anywhere goes to the one that `dropped` names. */
export function onFiles(takers, dropped) {
  const take = (id, files) =>
    step(async () => {
      if (files.length !== 1 && !(files.length && byId(id)?.multiple)) throw Trouble.named("one_file");
      await takers[id](...(await Promise.all(files.map((file) => upload(file)))));
    });
  document.addEventListener("change", ({ target }) => {
    if (!(target.id in takers) || !target.files.length) return;
    take(target.id, [...target.files]);
    target.value = ""; // so that the same file can be chosen again once it is mended
  });
  for (const name of ["dragover", "dragleave", "drop"]) {
    document.addEventListener(name, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dropping", name === "dragover");
      if (name === "drop") take(dropped(event.dataTransfer.files[0]), [...event.dataTransfer.files]);
    });
  }
}

const depthIn = (root, node) => (node === root ? 0 : 1 + depthIn(root, node.parentNode));

/** Replaces all but one element, which is never detached, so that typing in it goes on. */
function replaceRound(kept, twin, holder) {
  for (let [old, fresh] = [kept, twin]; old !== holder; [old, fresh] = [old.parentNode, fresh.parentNode]) {
    const siblings = [...fresh.parentNode.childNodes];
    [...old.parentNode.childNodes].filter((node) => node !== old).forEach((node) => node.remove());
    old.before(...siblings.slice(0, siblings.indexOf(fresh)));
    old.after(...siblings.slice(siblings.indexOf(fresh) + 1));
  }
  kept.follow(twin);
}

/** Replaces what an element holds, and keeps the focus, the open folds and the grid in use. */
export function swap(holder, ...content) {
  const open = [...holder.querySelectorAll("details[open][id]")].map((fold) => fold.id);
  const focused = holder.contains(document.activeElement) ? document.activeElement : null;
  const piece = content[0] instanceof DocumentFragment && content[0];
  const grid = focused?.closest("entry-grid");
  const twin = grid && piece && piece.getElementById(grid.id);
  if (twin && depthIn(piece, twin) === depthIn(holder, grid)) replaceRound(grid, twin, holder);
  else holder.replaceChildren(...content);
  open.forEach((id) => byId(id)?.setAttribute("open", ""));
  if (!focused || focused.isConnected) return;
  const isSame = (control) => control.name === focused.name && control.form.dataset.draft === focused.form?.dataset.draft;
  const again = byId(focused.id) ?? [...holder.querySelectorAll("form [name]")].find(isSame);
  again?.focus({ preventScroll: true });
  if (again?.type === "text") again.setSelectionRange(again.value.length, again.value.length);
}
