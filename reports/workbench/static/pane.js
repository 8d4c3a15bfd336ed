// The side pane, in which a clause, a number, a list or a part of the drawing opens.

import { desk } from "./desk.js";
import { restoreDrafts } from "./forms.js";
import { askPiece, byId, onActions, step, swap } from "./page.js";

const LINK = /^#(clause|check|quantity|finding|input|list|item):(.*)$/s;

let opener = null; // the link outside the pane, which gets the focus back

async function draw(trail) {
  const [kind, key] = trail.at(-1);
  const body = { work: desk.state.work, what_if: desk.whatIf };
  const piece = await askPiece(`detail/${kind}?${new URLSearchParams({ key })}`, body);
  desk.trail = trail;
  swap(byId("detail"), piece);
  restoreDrafts(byId("detail"), desk.state.drafts);
  byId("pane").hidden = byId("detail").inert = false;
  byId("pane-back").disabled = trail.length < 2;
  markDrawing();
}

async function go(trail) {
  await draw(trail);
  byId("detail").scrollTop = 0;
  const grid = trail.at(-1)[0] === "list" && byId("detail").querySelector("entry-grid");
  const first = grid && (grid.querySelector(".lacking") ?? grid.input(0, 0));
  (first || byId("detail")).focus({ preventScroll: !first });
}

/** After the what-if has changed. What no longer exists closes the pane. */
export async function redrawPane() {
  if (desk.trail.length) await draw(desk.trail).catch(shutPane);
}

/** Until it is redrawn, so that it is not read as following a change. */
export function dimPane() {
  byId("detail").inert = desk.trail.length > 0;
}

export function shutPane() {
  const hadFocus = byId("pane").contains(document.activeElement);
  desk.trail = [];
  opener?.classList.remove("opened");
  byId("pane").hidden = true;
  byId("detail").replaceChildren();
  markDrawing();
  if (!hadFocus) return;
  const links = [...byId("review").querySelectorAll("a, .drawing [data-path]")];
  const same = links.find((link) => link === opener) ?? links.find((link) => targetOf(link) === targetOf(opener));
  (same ?? byId("next") ?? byId("building"))?.focus();
}

const targetOf = (link) =>
  link?.getAttribute("href") ?? (link?.dataset.path && `#item:${encodeURIComponent(link.dataset.path)}`);

/** The drawing's storeys, faces and supports act as links. Of many of a kind, Tab stops at a few. */
export function markDrawing() {
  const seen = new Set();
  for (const part of document.querySelectorAll(".drawing [data-path]")) {
    part.setAttribute("role", "link");
    if (!seen.has(part.dataset.path) && seen.size < 20) part.setAttribute("tabindex", "0");
    seen.add(part.dataset.path);
    part.classList.toggle("opened", desk.trail[0]?.join(":") === `item:${part.dataset.path}`);
  }
}

function follow(event) {
  const link = event.target.closest("[href], .drawing [data-path]");
  const href = targetOf(link);
  if (!href?.startsWith("#")) return;
  event.preventDefault();
  if (href.startsWith("#query:")) byId("tab-queries").click();
  if (href.startsWith("#step:")) byId(href.slice(1))?.scrollIntoView({ block: "center" });
  const [, kind, key] = LINK.exec(href) ?? [];
  if (!kind) return;
  const isInside = byId("pane").contains(link);
  if (!isInside) {
    opener?.classList.remove("opened");
    opener = link;
    opener.classList.add("opened");
  }
  const opened = [kind, decodeURIComponent(key)];
  step(() => go(isInside ? [...desk.trail, opened] : [opened]), isInside ? byId("detail") : null);
}

document.addEventListener("click", follow);

document.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && event.target.matches(".drawing [data-path]")) follow(event);
  if (event.key === "Escape" && !event.isComposing && desk.trail.length) step(shutPane);
});

desk.afterDrawing.push(markDrawing);

onActions({ back: () => desk.trail.length > 1 && go(desk.trail.slice(0, -1)), shut: shutPane });
