// The reviewer's name and the date, which are typed once and go with every finding.

import { desk } from "./desk.js";
import { byId } from "./page.js";

const today = () => new Date().toLocaleDateString("sv"); // as 2024-04-01

// The name outlives the page. The date does not, so that tomorrow's findings are dated tomorrow.
export const signature = () => ({
  by: localStorage.getItem("reviewer") ?? "",
  date: sessionStorage.getItem(`dated ${today()}`) || today(),
});

desk.afterDrawing.push(() => {
  document.body.classList.toggle("signed", signature().by !== "");
  byId("reviewer").value = signature().by;
  byId("dated").value = signature().date;
});

document.addEventListener("input", ({ target }) => {
  if (target.matches(".reviewer")) {
    localStorage.setItem("reviewer", target.value.trim());
    for (const other of document.querySelectorAll(".reviewer")) if (other !== target) other.value = target.value;
  }
  if (target.id === "dated") sessionStorage.setItem(`dated ${today()}`, target.value);
});
