// The rows of a grid, and how they differ from the record's.

export const same = (one, other) => JSON.stringify(one) === JSON.stringify(other);

export const isBlank = (row) => Object.values(row.cells).every((text) => !text.trim());

/** `was` is the place of the row's item in the record, and `base` its cells there. */
export const newRow = () => ({ was: null, base: {}, cells: {} });

const changedCells = ({ base, cells }) =>
  Object.fromEntries(Object.entries(cells).filter(([key, text]) => text.trim() !== (base[key] ?? "").trim()));

const isChanged = (row) => Object.keys(changedCells(row)).length > 0;

/** The record's rows, with the `draft` ones that were typed and not entered. */
export function rowsFrom(stated, draft = []) {
  const rows = stated.map((base, was) => ({ was, base, cells: { ...base } }));
  for (const { base, cells } of draft) {
    const row = rows.find((each) => same(each.base, base) && !isChanged(each));
    if (row) row.cells = { ...cells };
    else rows.push({ ...newRow(), cells: { ...cells } });
  }
  return rows;
}

/**
 * The row for each pasted line, given the lines' `names`. Calculations list storeys from the top, so
 * a block that is pasted over rows that it names goes by those names, and its other lines are added.
 */
export function placesOf(names, at, rows, { key, namePattern }) {
  const identity = (name = "") => {
    const text = name.normalize("NFKC").trim();
    return new RegExp(`^(?:${namePattern})$`, "i").exec(text)?.[1]?.toUpperCase() ?? text;
  };
  const found = names.map((name) => (name ? rows.findIndex((row) => identity(row.cells[key]) === identity(name)) : -1));
  const named = found.filter((place) => place >= 0);
  const goesByName = !isBlank(rows[at]) && named.length && new Set(named).size === named.length;
  let free = rows.findLastIndex((row) => !isBlank(row)) + 1;
  return found.map((place, down) =>
    goesByName ? { place: place < 0 ? free++ : place, isNamed: place >= 0 } : { place: at + down, isNamed: false });
}

export const draftOf = (rows) => rows.filter(isChanged).map(({ base, cells }) => ({ base, cells }));

export const differ = (rows, stated) =>
  rows.some(isChanged) || !same(rows.filter((row) => !isBlank(row)).map((row) => row.was), [...stated.keys()]);

export const linesOf = (rows) => rows.map((row) => (isBlank(row) ? {} : { was: row.was, cells: changedCells(row) }));

/** What has been typed since the rows were `sent` stays. The rest is as the record now spells it. */
export function settle(sent, stated) {
  for (const { row } of sent) Object.assign(row, { was: null, base: {} });
  sent
    .filter((each) => !isBlank(each))
    .forEach(({ row, cells }, was) => {
      const since = changedCells({ base: cells, cells: row.cells });
      Object.assign(row, { was, base: stated[was], cells: { ...stated[was], ...since } });
    });
}

export const fits = (sent, stated) => sent.filter((each) => !isBlank(each)).length === stated.length;
