"""Finding a table's heading row, below any titles, and what each column holds."""

import re
from itertools import islice

from takadai.frozen import frozen
from takadai.records.notation.spellings import find_side, narrow
from takadai.records.workbook.headings import Heading, Headings, is_remark
from takadai.records.workbook.sheets import Cell, Row, Sheet

_TITLE_ROWS = 100


@frozen()
class Header:
    first_row: int
    last_row: int
    cells: Row
    columns: dict[int, Heading]  # those that are recognised


def find_header(sheet: Sheet, headings: Headings) -> Header | None:
    """The first row that is mostly headings, or else the one that has the most."""
    best: Header | None = None
    for number, row in islice(sheet.rows.items(), _TITLE_ROWS):
        header = _row_alone(number, sheet, headings)
        columns = header.columns
        others = {id(c) for at, c in row.items() if at not in columns and not is_remark(c.text)}
        if known(header) >= max(2, len(others)):
            best = header
            break
        if columns and (best is None or known(header) >= known(best)):
            best = header
    if best is None:
        return None
    best, first = _with_rows_below(best, sheet, headings), best.last_row
    if first - 1 in sheet.rows:  # some headings may stand in the row above, with nothing under them
        taller = _with_rows_below(_row_alone(first - 1, sheet, headings), sheet, headings)
        if taller.last_row >= first and known(taller) > known(best):
            return taller
    return best


def _row_alone(number: int, sheet: Sheet, headings: Headings) -> Header:
    row = sheet.rows[number]
    columns = {at: found for at, cell in row.items() if (found := headings.find(cell.text))}
    return Header(number, number, row, columns)


def _with_rows_below(header: Header, sheet: Sheet, headings: Headings) -> Header:
    while deeper := (
        _with_next_row(header, sheet, headings) or _with_subheadings(header, sheet, headings)
    ):
        header = deeper
    return header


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
    return Header(header.first_row, header.last_row + 1, cells, columns)


def _with_subheadings(header: Header, sheet: Sheet, headings: Headings) -> Header | None:
    """A heading may stand over a group of columns, each with a heading of its own."""
    row = sheet.rows.get(header.last_row + 1, {})
    own = {at: cell for at, cell in row.items() if cell is not header.cells.get(at)}
    if any(re.match(r"[-+▲△.]?\d", narrow(cell.text[:20])) for cell in own.values()):
        return None
    cells, columns, read = dict(header.cells), dict(header.columns), 0
    for at, cell in own.items():
        above = _above(header, at)
        text, found = _subheading(above, cell, headings)
        is_sole = at in header.columns and sum(e is above for e in header.cells.values()) == 1
        if is_sole and text == cell.text and not is_remark(text):
            return None  # it stands under a whole heading, as a value does
        cells[at] = Cell(text, cell.origin)
        columns.pop(at, None)
        if found:
            columns[at], read = found, read + 1
    is_merged_down = len(own) < len(row)
    if not (read * 2 >= len(own) > 0 or (own and is_merged_down)):
        return None
    return Header(header.first_row, header.last_row + 1, cells, columns)


def _above(header: Header, at: int) -> Cell | None:
    """A heading that is not merged over its group stands over the first of its columns."""
    return header.cells.get(max((each for each in header.cells if each <= at), default=at))


def _subheading(above: Cell | None, cell: Cell, headings: Headings) -> tuple[str, Heading | None]:
    upper, lower = above.text if above else "", cell.text
    joined = [f"{upper} ({lower.strip('()[]（）')})", f"{upper} {lower}", f"{lower} ({upper})"]
    for text in (*joined[: len(joined) * bool(upper)], lower):
        if found := headings.find(text):
            return text, found
    # Remarks stay remarks under their subheadings, and a bare direction says little in a message.
    return (joined[1] if is_remark(upper) or find_side(lower) else lower), None


def _names_a_unit(row: Row) -> bool:
    return any(cell.text.strip("()[]（）-－") for cell in row.values())
