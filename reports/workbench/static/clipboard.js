// Blocks of cells as Excel copies them, and the columns that a pasted row of headings means.

/** Tabs part the cells. A cell that holds a tab or a line break is in quotes. */
export function blockFrom(text) {
  const cell = /(?:"((?:[^"]|"")*)"(?=[\t\n]|$)|([^\t\n]*))([\t\n]|$)/gy;
  const lines = [[]];
  for (const [, quoted, plain, end] of text.replace(/\r\n?/g, "\n").replace(/\n+$/, "").matchAll(cell)) {
    lines.at(-1).push((quoted?.replaceAll('""', '"') ?? plain).replace(/\s*\n\s*/g, " ").trim());
    if (!end) break;
    if (end === "\n") lines.push([]);
  }
  return lines;
}

const quoted = (text) => (/["\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

export const textFrom = (block) => block.map((line) => line.map(quoted).join("\t")).join("\r\n");

const folded = (text) =>
  text.normalize("NFKC").toLowerCase().replace(/[\s_*]|方向/g, "").replace(/[−ー](?=$|[([])/, "-");

function meaningOf(heading, columns) {
  const [, bare, unit] = /^(.*?)\s*[([]([^()[\]]*)[)\]]$/s.exec(heading.normalize("NFKC").trim()) ?? [];
  const named = (words) =>
    columns.find(({ spellings, side }) => spellings.some((each) => folded(each + side) === folded(words)));
  const whole = named(heading) ?? (bare && named(bare + unit));
  if (whole) return { column: whole, unit: "" };
  const column = bare && named(bare);
  return column ? { column, unit: column.isNumber ? unit : "" } : null;
}

/** For each cell of a row of headings, its column and unit or null. Null if it is no such row. */
export function headingsOf(line, columns) {
  const meanings = line.map((heading) => (heading ? meaningOf(heading, columns) : null));
  const first = meanings.map((each, at) =>
    each && meanings.findIndex((other) => other?.column === each.column) === at ? each : null);
  const known = first.filter(Boolean).length;
  return known >= Math.min(2, line.length) ? first : null;
}

/** A bare number under a heading with another unit takes that unit, so that it is converted. */
export function withUnit(text, { column, unit }) {
  const isBare = /^[-+▲△]?[\d.,]+$/.test(text.normalize("NFKC"));
  return unit && isBare && folded(unit) !== folded(column.unit) ? `${text} ${unit}` : text;
}
