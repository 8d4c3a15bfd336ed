"""The rows that a list's headings take up: groups above, and units or finer headings below."""

import re
from collections.abc import Sequence
from itertools import zip_longest

from takadai.records.notation.spellings import words
from takadai.screening.cell_meaning import read_cell
from takadai.screening.conventions import conventions, plain
from takadai.screening.headings import HeadingReader
from takadai.screening.sources.source import Rows

_MOST_ROWS = 3  # on either side of the row that holds the most headings
_DASHES = "-－―ー"


def heading_rows(rows: Rows, at: int, reader: HeadingReader) -> tuple[list[list[str]], int]:
    """Each column's heading as its parts from the top, and the row at which the buildings start."""
    first, end = at, at + 1
    while first > max(at - _MOST_ROWS, 0) and _groups(rows[first - 1], rows[first]):
        first -= 1
    while end < min(at + 1 + _MOST_ROWS, len(rows)):
        if not _goes_on(_parts(rows[first:end], reader), rows[end], reader):
            break
        end += 1
    return _parts(rows[first:end], reader), end


def _groups(row: Sequence[str], below: Sequence[str]) -> bool:
    """Whether a row above the headings is part of them, and no title."""
    if any(cell.strip() and cell == under for cell, under in zip(row, below, strict=False)):
        return True  # merged with them
    if any(re.search(conventions()["headings"]["title"], plain(cell)) for cell in row):
        return False
    return any(cell.strip() for cell in row[1:])


def _goes_on(headings: Sequence[Sequence[str]], row: Sequence[str], reader: HeadingReader) -> bool:
    """Whether a row below the headings is part of them, and no building."""
    plan, signs, names_one = reader.plan, 0, False
    found = filter(None, (reader.find(*parts) for parts in headings))
    has_names = any(plan.columns[each.path] in plan.carried for each in found)
    for parts, written in zip_longest(headings, row, fillvalue=""):
        cell, above = written.strip(), reader.find(*parts) if parts else None
        if not cell:
            continue
        if cell in parts:  # merged with the row above
            signs += 1
        elif re.fullmatch(r"[0-9.,]+[a-z%]{0,2}", plain(cell)):
            return False
        elif not cell.strip(_DASHES) or reader.unit_in(cell) or reader.find(cell):
            signs += not (above and plan.columns[above.path] in plan.carried)
        elif above and plan.columns[above.path] in plan.carried:
            names_one = names_one or not plain(cell).startswith("(")
        elif above and (plain(cell)[0].isdigit() or _is_value(cell, above.path, reader)):
            return False
        elif not parts or reader.find(*parts, cell) or (above and _narrows(cell, reader)):
            signs += 1
        elif above and has_names and not re.search("[0-9]", plain(cell)):
            # Words where a number belongs, in a row with no name.
            declared = plan.columns[above.path]
            signs += declared.type.kind == "number" and "floors" not in declared.roles
    filled = [cell.strip(_DASHES + " ") for cell in row]
    is_clear = sum(bool(reader.find(each) or reader.unit_in(each)) for each in filled if each) > 1
    return is_clear if names_one else signs > 0


def _narrows(cell: str, reader: HeadingReader) -> bool:
    is_narrower = re.search(conventions()["headings"]["narrower"], plain(cell))
    return bool(is_narrower or plain(cell).startswith("(") or reader.is_other_matter(cell))


def _is_value(cell: str, name: str, reader: HeadingReader) -> bool:
    return read_cell(cell, reader.plan.columns[name], reader.plan.vocabulary).note is None


def _parts(rows: Rows, reader: HeadingReader) -> list[list[str]]:
    """A group also stands over the blanks to its right, as a merged cell does."""
    columns: list[list[str]] = []
    groups: list[str] = []  # of the column before, row by row
    for written in zip_longest(*rows, fillvalue=""):
        cells = [cell.strip() if cell.strip(_DASHES + " ") else "" for cell in written]
        own = next((at for at, cell in enumerate(cells) if cell), 0)
        cells[:own] = groups[:own] or cells[:own]
        groups = [
            cell if any(_is_finer(each, cell, reader) for each in cells[at + 1 :]) else ""
            for at, cell in enumerate(cells)
        ]
        parts = [*dict.fromkeys(filter(None, cells))]
        units = [reader.unit_in(part) if at else "" for at, part in enumerate(parts)]
        columns.append(
            [f"({unit})" if unit else part for part, unit in zip(parts, units, strict=True)]
        )
    return columns


def _is_finer(cell: str, above: str, reader: HeadingReader) -> bool:
    return bool(cell) and cell != above and (cell in words("counters") or not reader.unit_in(cell))
