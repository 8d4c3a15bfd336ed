// The map: dragging, zooming, and a scale.
const map = document.getElementById("map");
const spots = new Map([...(map?.children ?? [])].map((spot) => [spot.dataset.row, spot]));
const wholeView = map?.getAttribute("viewBox");

function look(x, y, width, height) {
  map.setAttribute("viewBox", `${x} ${y} ${width} ${height}`);
  showScale();
}

function showScale() {
  const pixels = map.getScreenCTM()?.a;
  if (!pixels) return;
  const power = 10 ** Math.floor(Math.log10(120 / pixels));
  const metres = power * [5, 2, 1].find((step) => step * power * pixels <= 120.01);
  const scale = document.getElementById("scale");
  scale.style.width = `${metres * pixels}px`;
  scale.textContent = metres < 1000 ? `${metres} m` : `${metres / 1000} km`;
  map.classList.toggle("crowded", spots.size > 300 && pixels < 2);
}

function zoom(factor, about) {
  const { x, y, width, height } = map.viewBox.baseVal;
  if (width * factor < 20 || width * factor > 1e7) return;
  const fixed = about ?? { x: x + width / 2, y: y + height / 2 };
  look(fixed.x + (x - fixed.x) * factor, fixed.y + (y - fixed.y) * factor, width * factor, height * factor);
}

function goTo(spot) {
  const { x, y, width, height } = spot.getBBox();
  const span = width ? Math.max(width, height, 80) * 1.6 : map.viewBox.baseVal.height;
  look(x + (width - span) / 2, y + (height - span) / 2, span, span);
}

if (map) {
  let dragged = 0;
  const at = ({ clientX, clientY }) => new DOMPoint(clientX, clientY).matrixTransform(map.getScreenCTM().inverse());
  map.addEventListener("wheel", (event) => {
    event.preventDefault();
    zoom(event.deltaY > 0 ? 1.3 : 1 / 1.3, at(event));
  }, { passive: false });
  map.addEventListener("pointerdown", () => (dragged = 0));
  map.addEventListener("pointermove", ({ buttons, movementX, movementY }) => {
    if (!buttons) return;
    dragged += Math.hypot(movementX, movementY);
    const [{ x, y, width, height }, pixels] = [map.viewBox.baseVal, map.getScreenCTM().a];
    look(x - movementX / pixels, y - movementY / pixels, width, height);
  });
  map.addEventListener("click", ({ target }) => {
    const row = rows[target.closest("g")?.dataset.row];
    if (!row || dragged > 4) return;
    select(row);
    row.scrollIntoView({ block: "nearest" });
  });
  for (const button of document.querySelectorAll("[data-zoom]")) {
    const factor = Number(button.dataset.zoom);
    button.addEventListener("click", () => (factor ? zoom(factor) : look(...wholeView.split(" "))));
  }
  new ResizeObserver(showScale).observe(map.parentNode);
}
