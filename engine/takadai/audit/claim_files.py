"""Reads the designer's figures from CSV or a workbook, with a name and a value in each row."""

import csv
import io
from collections.abc import Iterator
from functools import cache
from pathlib import PurePath

import yaml

from takadai.errors import Problem, RecordError
from takadai.files import data_folder
from takadai.frozen import frozen
from takadai.records.intake import limits
from takadai.records.intake.record_files import is_workbook, text_of
from takadai.records.notation.spellings import fold, narrow
from takadai.records.record import Origin
from takadai.text import Text

_DELIMITERS = ",\t;"
_FORM = Text(
    "見出しを「項目」と「値」（または key と value）とし、1行に1つずつ数値を書きます。",
    "Write a heading row with 'key' and 'value', and one figure a row under it.",
)
_UNFILLED = Text("値の欄に記入して保存してください。", "Fill in its values, and save it.")
_NO_NAME = Text("項目が空欄です。", "The row has no key or label.")
_SPLIT = Text(
    '数値がカンマで分かれています。"19,100" のように引用符で囲みます。',
    'A comma has split the figure in two. Put it in quotes, as "19,100".',
)


@frozen()
class Figure:
    key: str
    written: str  # with its unit, if it names one
    place: str
    labelled: tuple[str, ...] = ()  # its label with its place, the fullest first
    fault: Text | None = None  # why the row cannot be read
    is_offered: bool = False  # from the sheet that we made, so its key and its label should agree


@frozen()
class _Line:
    cells: dict[int, tuple[str, Origin]]  # by column, without the blank ones
    faults: dict[int, tuple[Text, Text]]


def read_figures(content: bytes, file_name: str) -> list[Figure]:
    """A row that cannot be read is kept, with its fault. Raises RecordError if there is none."""
    if len(content) > limits.FILE_BYTES:
        raise limits.too_large("file", limits.FILE_BYTES // limits.MEGABYTE, file_name)
    if is_workbook(content, PurePath(file_name).suffix.lower()):
        tables = list(_sheets(content, file_name))
    else:
        text = text_of(content, file_name)
        readings = (_lines(text, delimiter, file_name) for delimiter in _DELIMITERS)
        tables = [next((lines for lines in readings if any(map(_heading, lines))), [])]
    found = [entry for lines in tables for entry in _entries(lines)]
    if not found:
        message = Text("照合する数値が見つかりません。", "The file holds no figures to compare.")
        is_headed = any(_heading(line) for lines in tables for line in lines)
        raise RecordError(Problem(message, file_name, hint=_UNFILLED if is_headed else _FORM))
    if len(found) > limits.LIST_ITEMS:
        raise limits.too_large("items", limits.LIST_ITEMS, file_name)
    return found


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


@cache
def _headings() -> dict[str, list[str]]:
    path = data_folder("building_schemas") / "claims.yaml"
    return dict(yaml.safe_load(path.read_text(encoding="utf-8")))


def _heading(line: _Line) -> dict[str, int]:
    """The column of each heading, if this is a heading row. An earlier spelling wins."""
    written = {fold(text[:40]): at for at, (text, _) in reversed(line.cells.items())}
    columns = {
        name: written[fold(spelling)]
        for name, spellings in _headings().items()
        for spelling in reversed(spellings)
        if fold(spelling) in written
    }
    if at := [columns[name] for name in ("offered", "key", "label") if name in columns]:
        columns["key"] = at[0]
    return columns if {"key", "value"} <= columns.keys() else {}


def _entries(lines: list[_Line]) -> Iterator[Figure]:
    columns: dict[str, int] = {}
    headed: set[int] = set()
    for line in lines:
        if heading := _heading(line):
            columns, headed = heading, set(line.cells)
        elif "offered" in columns and columns["value"] not in line.cells:
            continue
        elif columns and (columns["key"] in line.cells or columns["value"] in line.cells):
            yield _entry(line, columns, headed)


def _entry(line: _Line, columns: dict[str, int], headed: set[int]) -> Figure:
    cells = {name: line.cells[at][0] for name, at in columns.items() if at in line.cells}
    key, written = cells.get("key") or cells.get("label", ""), cells.get("value", "")
    origin = (line.cells.get(columns["value"]) or line.cells[columns["key"]])[1]
    for at in (columns[name] for name in ("key", "value", "unit") if name in columns):
        if at in line.faults:
            return Figure(key, written, str(line.cells[at][1]), fault=joined(*line.faults[at]))
    if not key:
        return Figure(key, written, str(origin), fault=_NO_NAME)
    after, _ = line.cells.get(columns["value"] + 1, ("", None))
    if not origin.sheet and after[:3].isdecimal() and max(line.cells) > max(headed):
        return Figure(key, f"{written},{after}", str(origin), fault=_SPLIT)
    if narrow(cells.get("unit", "-")) != "-" and written[-1:].isdecimal():
        written += f" {cells['unit']}"
    return Figure(key, written, str(origin), _labelled(cells, key), None, "offered" in columns)


def _labelled(cells: dict[str, str], key: str) -> tuple[str, ...]:
    """A member's name may be all of its place, though its level and direction stand beside it."""
    level, part, towards = (cells.get(name, "") for name in ("level", "part", "towards"))
    ways = [(level, part, towards), *([(part, towards), (part,)] if part else [])]
    places = ("・".join(each for each in way if narrow(each).strip("-")) for way in ways)
    label = cells.get("label") or key
    return tuple(dict.fromkeys(f"{label}（{place}）" if place else label for place in places))


def joined(message: Text, hint: Text) -> Text:
    return Text(message["ja"] + hint["ja"], f"{message['en']} {hint['en']}".strip())
