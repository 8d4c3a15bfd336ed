"""Reads the designer's figures from a CSV file or a workbook with `key` and `value` columns."""

import csv
import io
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import PurePath

from takadai.errors import Problem, RecordError
from takadai.records.intake import limits
from takadai.records.intake.record_files import is_workbook, text_of
from takadai.records.notation.spellings import fold, narrow
from takadai.records.record import Origin
from takadai.text import Text

_HEADINGS = {
    "key": ("key", "キー", "値のキー", "項目", "項目名"),
    "value": ("value", "値", "数値", "記載値", "計算書の値"),
    "unit": ("unit", "単位"),
}
_DELIMITERS = ",\t;"
_FORM = Text(
    "見出しの行に key と value を書き、その下に1行に1つずつ数値を書きます。",
    "Write a heading row with 'key' and 'value', and one figure a row under it.",
)


@dataclass(frozen=True, slots=True)
class Figure:
    key: str
    written: str  # with its unit, if it names one
    place: str


@dataclass(frozen=True, slots=True)
class _Line:
    cells: dict[int, tuple[str, Origin]]  # by column, without the blank ones
    faults: dict[int, tuple[Text, Text]]


def read_figures(content: bytes, file_name: str) -> list[Figure]:
    """Raises RecordError with every row that cannot be read."""
    if len(content) > limits.FILE_BYTES:
        raise limits.too_large("file", limits.FILE_BYTES // limits.MEGABYTE, file_name)
    if is_workbook(content, PurePath(file_name).suffix.lower()):
        tables: Iterable[list[_Line]] = _sheets(content, file_name)
    else:
        text = text_of(content, file_name)
        readings = (_lines(text, delimiter, file_name) for delimiter in _DELIMITERS)
        tables = [next((lines for lines in readings if any(map(_heading, lines))), [])]
    found = [entry for lines in tables for entry in _entries(lines)]
    if problems := [entry for entry in found if isinstance(entry, Problem)]:
        raise RecordError(problems[: limits.PROBLEMS])
    if not found:
        message = Text("照合する数値が見つかりません。", "The file holds no figures to compare.")
        raise RecordError(Problem(message, file_name, hint=_FORM))
    if len(found) > limits.LIST_ITEMS:
        raise limits.too_large("items", limits.LIST_ITEMS, file_name)
    return [entry for entry in found if isinstance(entry, Figure)]


def _sheets(content: bytes, file: str) -> Iterator[list[_Line]]:
    from takadai.records.workbook.sheets import read_sheets

    for sheet in read_sheets(content, file):
        yield [
            _Line(
                # A format that pads a number, as 0.70, says how many digits were printed.
                {at: (cell.shown or cell.text, cell.origin) for at, cell in row.items()},
                {at: cell.fault for at, cell in row.items() if cell.fault},
            )
            for row in sheet.rows.values()
        ]


def _lines(text: str, delimiter: str, file: str) -> list[_Line]:
    reader, lines = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True), []
    try:
        for row in reader:
            origin, cells = Origin(file, reader.line_num), _with_keys_whole(row)
            lines.append(_Line({at: (cell, origin) for at, cell in enumerate(cells) if cell}, {}))
    except csv.Error as error:
        message = Text(f"CSV として読めません（{error}）。", f"Cannot read this as CSV ({error}).")
        raise RecordError(Problem(message, str(Origin(file, reader.line_num)))) from None
    return lines


def _with_keys_whole(row: list[str]) -> list[str]:
    """People type `shear[1,X+]` without the quotes that CSV wants round it."""
    cells: list[str] = []
    for cell in row:
        if cells and (last := narrow(cells[-1])).count("[") > last.count("]"):
            cells[-1] += f",{cell.strip()}"
        else:
            cells.append(cell.strip())
    return cells


def _heading(line: _Line) -> dict[str, int]:
    """The column of each heading, if this is a heading row. An earlier spelling wins."""
    written = {fold(text[:40]): at for at, (text, _) in reversed(line.cells.items())}
    columns = {
        name: written[fold(spelling)]
        for name, spellings in _HEADINGS.items()
        for spelling in reversed(spellings)
        if fold(spelling) in written
    }
    return columns if {"key", "value"} <= columns.keys() else {}


def _entries(lines: list[_Line]) -> Iterator[Figure | Problem]:
    columns: dict[str, int] = {}
    headed: set[int] = set()
    for line in lines:
        if heading := _heading(line):
            columns, headed = heading, set(line.cells)
        elif columns and (columns["key"] in line.cells or columns["value"] in line.cells):
            yield _entry(line, columns, headed)


def _entry(line: _Line, columns: dict[str, int], headed: set[int]) -> Figure | Problem:
    key, value, unit = (line.cells.get(columns.get(name, -1)) for name in _HEADINGS)
    for at in columns.values():
        if at in line.faults:
            return Problem(line.faults[at][0], str(line.cells[at][1]), hint=line.faults[at][1])
    if key is None or value is None:
        place = str(next(cell for cell in (key, value) if cell)[1])
        message = Text("key と value の一方が空欄です。", "The row lacks its key or its value.")
        return Problem(message, place, key[0] if key else "", _FORM)
    after, _ = line.cells.get(columns["value"] + 1, ("", None))
    if not value[1].sheet and after[:3].isdecimal() and max(line.cells) > max(headed):
        message = Text("数値がカンマで分かれています。", "A comma has split the figure in two.")
        hint = Text('"19,100" のように引用符で囲みます。', 'Put it in quotes, as "19,100".')
        return Problem(message, str(value[1]), key[0], hint)
    plain = unit and narrow(unit[0]) != "-" and value[0][-1].isdecimal()
    return Figure(key[0], f"{value[0]} {unit[0]}" if unit and plain else value[0], str(value[1]))
