"""Finding a table's heading row, below any titles, and what each column holds."""

from dataclasses import dataclass
from itertools import islice

from takadai.records.workbook.headings import Heading, Headings, is_remark
from takadai.records.workbook.sheets import Cell, Row, Sheet

_TITLE_ROWS = 100


@dataclass(frozen=True)
class Header:
    last_row: int
    cells: Row
    columns: dict[int, Heading]  # those that are recognised


def find_header(sheet: Sheet, headings: Headings) -> Header | None:
    """The first row that is mostly headings, or else the one that has the most."""
    best: Header | None = None
    for number, row in islice(sheet.rows.items(), _TITLE_ROWS):
        columns = {at: found for at, cell in row.items() if (found := headings.find(cell.text))}
        header = Header(number, row, columns)
        others = {id(c) for at, c in row.items() if at not in columns and not is_remark(c.text)}
        if known(header) >= max(2, len(others)):
            best = header
            break
        if columns and (best is None or known(header) >= known(best)):
            best = header
    while best and (deeper := _with_next_row(best, sheet, headings)):
        best = deeper
    return best


def known(header: Header) -> int:
    return len({(heading.path, heading.side) for heading in header.columns.values()})


def _with_next_row(header: Header, sheet: Sheet, headings: Headings) -> Header | None:
    """Directions or units may stand in a row of their own, under their headings."""
    row = sheet.rows.get(header.last_row + 1)
    if row is None:
        return None
    cells, columns = dict(header.cells), dict(header.columns)
    for at, cell in row.items():
        above = header.cells.get(at)
        if cell is above:
            continue
        inside = cell.text.strip("()[]（）")
        text = f"{above.text} ({inside})" if above else ""
        found = headings.find(text)
        declared = headings.vocabulary.fields.get(found.path) if found else None
        is_dash = inside in ("-", "－")
        if not (found and declared and (is_dash or declared.form in ("number", "integer"))):
            return None
        cells[at], columns[at] = Cell(text, cell.origin), found
    is_merged = any(cell is header.cells.get(at) for at, cell in row.items())
    if columns == header.columns and not is_merged and not _names_a_unit(row):
        return None
    return Header(header.last_row + 1, cells, columns)


def _names_a_unit(row: Row) -> bool:
    return any(cell.text.strip("()[]（）-－") for cell in row.values())
