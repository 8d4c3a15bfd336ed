// The book's search. Without it the whole book shows, and the browser's own search serves.
const box = document.getElementById("search");
const found = document.getElementById("found");
const count = document.getElementById("found-count");
const MOST = 60;
const fold = (text) => text.normalize("NFKC").toLowerCase().replace(/\s+/g, "");
let entries;

function index() {
  return [...document.querySelectorAll("article, tr[data-name]")].map((entry) => {
    const own = entry.cloneNode(true);
    own.querySelectorAll("details, .related").forEach((part) => part.remove());
    return {
      id: entry.id || entry.querySelector("[id]").id,
      name: entry.dataset.name,
      where: `${entry.dataset.kind ?? ""}　${entry.closest("section").dataset.title}`,
      heading: fold(entry.dataset.name + (entry.dataset.also ?? "")),
      text: fold(own.textContent),
    };
  });
}

function line(entry) {
  const item = document.createElement("li");
  const link = Object.assign(document.createElement("a"), { textContent: entry.name });
  link.href = `#${encodeURI(entry.id)}`;
  item.append(link, " ", Object.assign(document.createElement("small"), { textContent: entry.where }));
  return item;
}

function search() {
  const words = box.value.split(/\s+/).map(fold).filter(Boolean);
  document.body.classList.toggle("searching", words.length > 0);
  if (!words.length) return;
  entries ??= index();
  const inHeading = (entry) => words.filter((word) => entry.heading.includes(word)).length;
  const hits = entries
    .filter((entry) => words.every((word) => entry.heading.includes(word) || entry.text.includes(word)))
    .sort((one, other) => inHeading(other) - inHeading(one));
  const key = hits.length > MOST ? "many" : hits.length ? "some" : "none";
  count.textContent = count.dataset[key].replace("#", hits.length);
  found.replaceChildren(...hits.slice(0, MOST).map(line));
  scrollTo(0, 0);
}

// One part of the book shows at a time: the one that the address points into.
function open() {
  const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
  const part = target?.closest("section") ?? document.getElementById("contents");
  document.body.classList.remove("searching");
  document.querySelectorAll("section").forEach((each) => each.classList.toggle("open", each === part));
  if (target?.tagName === "DETAILS") target.open = true;
  if (target && target !== part) target.scrollIntoView();
  else scrollTo(0, 0);
}

document.body.classList.add("searchable");
box.addEventListener("input", search);
box.addEventListener("focus", search);
box.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && !event.isComposing && box.value.trim()) found.querySelector("a")?.click();
});
addEventListener("hashchange", open);
addEventListener("click", (event) => {
  if (event.target.closest("a")?.hash === location.hash) open();
});
open();
