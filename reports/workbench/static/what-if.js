// What-ifs. They are kept apart from the work, which alone is saved as the record.

import { desk } from "./desk.js";
import { applyFilter } from "./filter.js";
import { changedValues, fill } from "./forms.js";
import { askPiece, byId, clearTrouble, download, onActions, showTrouble, step, swap } from "./page.js";
import { dimPane, markDrawing, redrawPane } from "./pane.js";

let onRecord; // the results as the record gives them
let isQueued = false;

const slidersOf = (form) => [...form.querySelectorAll("[data-for]")];

function moveSliders(form) {
  for (const slider of slidersOf(form)) {
    const typed = parseFloat(form.elements[slider.dataset.for].value.normalize("NFKC"));
    if (Number.isFinite(typed)) slider.value = typed;
  }
}

function showBeside(results) {
  const recorded = new Map([...onRecord.querySelectorAll("tr[data-row]")].map((row) => [row.dataset.row, row]));
  const words = (row) => [...(row?.querySelectorAll("[data-compared]") ?? [])].map((cell) => cell.textContent.trim());
  for (const row of results.querySelectorAll("tr[data-row]:has(.on-record)")) {
    const before = words(recorded.get(row.dataset.row));
    row.querySelector(".on-record").append(before.filter((word) => word !== "—").join("　"));
    row.classList.toggle("changed", before[0] !== words(row)[0]);
  }
}

async function follow() {
  const form = byId("what-if");
  const { whatIf, work, tab } = desk.state;
  const isTrying = Object.keys(whatIf).length > 0;
  let results = onRecord.cloneNode(true);
  if (isTrying) {
    const body = { record: work.data, as_of: work.as_of, what_if: whatIf };
    let piece;
    try {
      piece = await askPiece(`what-if/${tab}`, body);
    } catch (error) {
      form.classList.add("active");
      byId("what-if-verdict").replaceChildren();
      return showTrouble(error, form, { focus: false }); // the results stay dimmed
    }
    results = piece.getElementById("results");
    showBeside(results);
    byId("what-if-verdict").replaceChildren(...piece.getElementById("what-if-verdict").childNodes);
  }
  clearTrouble();
  form.classList.toggle("active", isTrying);
  swap(byId("results"), ...results.childNodes);
  applyFilter();
  markDrawing();
  if (isQueued) return;
  byId("results").classList.remove("stale");
  await redrawPane();
}

/** Many moves of a slider become one request for the last of them. */
function request(whatIf) {
  desk.keep({ whatIf });
  byId("results").classList.add("stale");
  dimPane();
  if (isQueued) return;
  isQueued = true;
  step(() => {
    isQueued = false;
    return byId("what-if") && follow();
  });
}

/** After a tab is drawn from the record. */
async function resumeWhatIf() {
  const form = byId("what-if");
  if (!form) return;
  onRecord = byId("results").cloneNode(true);
  fill(form, desk.state.whatIf);
  await desk.keep({ whatIf: changedValues(form) });
  if (!Object.keys(desk.state.whatIf).length) return;
  moveSliders(form);
  byId("results").classList.add("stale");
  await follow();
}

desk.afterDrawing.push(resumeWhatIf);

document.addEventListener("input", ({ target, isComposing }) => {
  const form = target.closest("#what-if");
  if (!form || isComposing) return;
  if (target.dataset.for) form.elements[target.dataset.for].value = target.value;
  else moveSliders(form);
  request(changedValues(form));
});

document.addEventListener("compositionend", ({ target }) => {
  if (target.closest("#what-if")) target.dispatchEvent(new Event("input", { bubbles: true }));
});

onActions({
  "end-what-if"() {
    byId("what-if").reset();
    byId("what-if").elements[0].focus();
    request({});
  },
  "what-if-report": ({ dataset }) =>
    download(dataset.name, "report/pdf", { work: desk.state.work, what_if: desk.whatIf }),
});
