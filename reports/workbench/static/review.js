// The review page: its tabs, entering things into the record, and saving it.

import { desk } from "./desk.js";
import "./filter.js";
import { changedValues, entered } from "./forms.js";
import "./grid.js";
import { byId, download, onActions, step } from "./page.js";
import { shutPane } from "./pane.js";
import { signature } from "./signature.js";
import "./start.js";
import "./what-if.js";

/** The control that was used may be gone, and then the focus goes to what comes next. */
async function change(changes, control, settled) {
  const wasInPane = byId("pane").contains(control);
  await desk.edit(changes, settled);
  if (wasInPane && desk.trail.length === 1 && desk.trail[0][0] === "finding") shutPane();
  if (document.activeElement !== document.body) return;
  const next = wasInPane && desk.trail.length ? byId("detail") : (byId("next") ?? byId(`tab-${desk.state.tab}`));
  next.focus({ preventScroll: true });
}

const enter = (button, value) => change({ entries: [{ path: button.value, value }] }, button);

/** A building's name may hold what a file's may not. */
const fileName = ({ dataset }) => dataset.name.replace(/[\\/:*?"<>|]/g, "_");

onActions({
  async tab({ value, dataset }) {
    shutPane();
    await desk.show({ tab: value, part: dataset.part ?? desk.state.part, filter: { ...desk.state.filter, words: "" } });
    if (!("part" in dataset)) byId(`tab-${value}`).focus();
  },
  none: (button) => enter(button, []),
  withdraw: (button) => enter(button, null),
  undo: () => desk.undo(),
  redo: () => desk.redo(),
  async "drop-drafts"({ dataset }) {
    if (confirm(dataset.confirm)) await desk.show({ drafts: {} });
  },
  "drop-claims": (button) => change({ claims: {}, claims_file: null }, button),
  report: (button) => download(fileName(button), `report/${button.value}`, { work: desk.state.work }),
  "claims-sheet": (button) => download(fileName(button), "claims", desk.state.work),
  async record(button) {
    await download(fileName(button), `record/${button.value}`, desk.state.work);
    await desk.keep({ saved: JSON.stringify(desk.state.work.data) });
  },
});

document.addEventListener("input", ({ target: { form } }) => {
  if (form?.dataset.draft) desk.draft(form.dataset.draft, changedValues(form), form.ariaLabel);
});

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (form.method !== "dialog") event.preventDefault();
  if (!form.dataset.kind) return;
  step(() => {
    // A grid that was entered a moment ago has redrawn the page, and this form with it.
    const shown = [form, ...document.forms].find((each) => each.isConnected && each.dataset.draft === form.dataset.draft);
    return shown && change(entered(form, desk.state.work, signature()), shown, form.dataset.draft);
  }, form);
});

document.addEventListener("keydown", (event) => {
  const key = (event.ctrlKey || event.metaKey) && event.key.toLowerCase();
  const isTyping = event.target.matches("input:not(entry-grid input), dialog *");
  if (!desk.state || isTyping || !["z", "y"].includes(key)) return;
  event.preventDefault();
  step(() => (key === "y" || event.shiftKey ? desk.redo() : desk.undo()));
});
