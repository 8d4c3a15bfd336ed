"""A workbook's cells as text, each with its place."""

import re
import warnings
from dataclasses import field
from datetime import date
from io import BytesIO
from typing import Any
from xml.etree.ElementTree import Element

from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.numbers import BUILTIN_FORMATS, BUILTIN_FORMATS_MAX_SIZE
from openpyxl.utils import get_column_letter

# The public readers either omit merged cells and saved values, or fill in every empty cell.
from openpyxl.worksheet._reader import FORMULA_TAG, VALUE_TAG, WorkSheetParser

from takadai.errors import RecordError
from takadai.frozen import frozen
from takadai.records.intake.raw import Budget, brief
from takadai.records.notation.refusal import UNSAVED_FORMULA
from takadai.records.record import Origin
from takadai.records.workbook.package import check_package, not_a_workbook
from takadai.text import Text

_JAPANESE_DATE_FORMATS = {*range(27, 32), *range(34, 37), *range(50, 59)}
_ERA_YEAR = re.compile(r"[g .]*(e{1,2}|r{1,2})[ .]*(年度?)?[^0#?a-z]*", re.IGNORECASE)  # ggge"年"
_LITERAL = re.compile(r'"([^"]*)"|\\(.)')
_LAYOUT = re.compile(r"\[[^\]]*\]|[_*].")  # colours, conditions and padding
_UNSAVED = (
    UNSAVED_FORMULA,
    Text(
        "表計算ソフトで開いて再計算し、保存し直してください。",
        "Open the workbook in a spreadsheet program, recalculate it and save it.",
    ),
)


@frozen()
class Cell:
    text: str
    origin: Origin
    shown: str = ""  # a number as its format displays it: 01202, 4.10, 1F
    suffix: str = ""  # what its format displays after a number, which may be a unit
    is_date: bool = False
    fault: tuple[Text, Text] | None = None  # why it has no value, and what to do


Row = dict[int, Cell]  # by column from 1; the cells of a merged range are one and the same


@frozen()
class Sheet:
    origin: Origin
    rows: dict[int, Row]  # in order, by number from 1, without blank rows and cells
    names: dict[str, int] = field(default_factory=dict)  # defined names, with the row of each

    def place(self, row: int, column: int) -> Origin:
        return _place(self.origin, row, column)


def _place(sheet: Origin, row: int, column: int) -> Origin:
    return Origin(sheet.file, sheet=sheet.sheet, cell=f"{get_column_letter(column)}{row}")


def read_sheets(content: bytes, file: str) -> list[Sheet]:
    """Every worksheet, hidden or not. Raises RecordError."""
    try:
        check_package(content, file)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about features that openpyxl would not save
            reader = ExcelReader(BytesIO(content), read_only=True, keep_links=False)
            reader.read()
            return Book(reader, file).sheets()
    except RecordError:
        raise
    except Exception as error:  # a damaged file fails in zipfile, zlib, expat or openpyxl
        raise not_a_workbook(file) from error


class Parser(WorkSheetParser):
    def parse_cell(self, element: Element) -> Any:
        cell: Any = super().parse_cell(element)
        cell["formula"] = element.find(FORMULA_TAG) is not None
        # A formula that gives "" is saved as text with an empty value.
        cell["saved_blank"] = element.get("t") == "str" and element.find(VALUE_TAG) is not None
        return cell


class Book:
    def __init__(self, reader: Any, file: str) -> None:
        self.book = reader.wb
        self.strings = reader.shared_strings
        self.file = file
        self.budget = Budget(file)
        styles = list(self.book._cell_styles)
        self.formats = [self.number_format(style.numFmtId) for style in styles]
        self.dates = set(self.book._date_formats) | {
            index
            for index, style in enumerate(styles)
            if style.numFmtId in _JAPANESE_DATE_FORMATS
            or _ERA_YEAR.fullmatch(_pattern(self.formats[index]))
        }
        # A program that cannot calculate stores 0 for each formula, and sets this flag.
        settings = reader.archive.read(reader.parser.workbook_part_name)
        self.uncalculated = bool(re.search(rb'fullCalcOnLoad="(1|true)"', settings))

    def number_format(self, number: int) -> str:
        if number < BUILTIN_FORMATS_MAX_SIZE:
            return BUILTIN_FORMATS.get(number, "")
        return str(self.book._number_formats[number - BUILTIN_FORMATS_MAX_SIZE])

    def sheets(self) -> list[Sheet]:
        sheets = {each.title: self.sheet(each) for each in self.book.worksheets}
        for name, defined in self.book.defined_names.items():
            target = re.fullmatch(r"'?(.+?)'?!\$[A-Z]+\$([0-9]+)", defined.attr_text or "")
            if target and (sheet := sheets.get(target[1].replace("''", "'"))):
                sheet.names[name] = int(target[2])
        return list(sheets.values())

    def sheet(self, worksheet: Any) -> Sheet:
        origin = Origin(self.file, sheet=worksheet.title)
        rows: dict[int, Row] = {}
        with worksheet._get_source() as source:
            parser = Parser(
                source, self.strings, data_only=True, epoch=self.book.epoch, date_formats=self.dates
            )
            for _, cells in parser.parse():
                for each in cells:
                    if cell := self.cell(each, origin):
                        self.budget.spend()
                        rows.setdefault(each["row"], {})[each["column"]] = cell
        last_row = max(rows, default=0)
        last_column = max((max(row) for row in rows.values()), default=0)
        for merged in parser.merged_cells.mergeCell if parser.merged_cells else ():
            left, top, right, bottom = merged.bounds
            if cell := rows.get(top, {}).get(left):
                columns = range(left, min(right, last_column) + 1)
                for number in range(top, min(bottom, last_row) + 1):
                    self.budget.spend(len(columns))
                    rows.setdefault(number, {}).update(dict.fromkeys(columns, cell))
        return Sheet(origin, {n: dict(sorted(rows[n].items())) for n in sorted(rows)})

    def cell(self, parsed: dict[str, Any], sheet: Origin) -> Cell | None:
        value = parsed["value"]
        if value is None and (not parsed["formula"] or parsed["saved_blank"]):
            return None
        origin = _place(sheet, parsed["row"], parsed["column"])
        is_number = parsed["data_type"] == "n"
        if value is None or (parsed["formula"] and self.uncalculated and is_number and value == 0):
            return Cell("=", origin, fault=_UNSAVED)
        if parsed["data_type"] == "e":
            shown = brief(value)
            message = Text(f"セルがエラー（{shown}）です。", f"The cell holds the error {shown}.")
            hint = Text(
                "数式を直すか、値を入力してください。", "Mend the formula, or type the value."
            )
            return Cell(shown, origin, fault=(message, hint))
        if is_number:
            return _number(value, self.formats[parsed["style_id"] or 0], origin)
        if parsed["data_type"] == "d":
            text = value.isoformat()[:10] if isinstance(value, date) else str(value)
            return Cell(text, origin, is_date=True)
        text = str(value).replace("_x000D_\n", "\n").strip()
        return Cell(text, origin) if text else None


def _pattern(number_format: str) -> str:
    return _LAYOUT.sub("", _LITERAL.sub("", number_format.partition(";")[0])).strip()


def _number(value: float, number_format: str, origin: Origin) -> Cell:
    """Fifteen digits are all that a spreadsheet keeps; the rest is noise from its formulas."""
    section = number_format.partition(";")[0]
    pattern = _pattern(number_format)
    if "%" in pattern:
        return Cell(f"{value * 100:.15g}%", origin)
    text = f"{value:.15g}"
    before, *after = re.split(r"[0#][0#,.]*|General", section, maxsplit=1)
    prefix, suffix = (
        "".join(quoted + escaped for quoted, escaped in _LITERAL.findall(part))
        for part in (before, "".join(after))
    )
    shown = text
    if digits := re.fullmatch(r"[#,]*(0+)(?:\.(0+))?", pattern):
        decimals = len(digits[2] or "")
        padded = f"{value:0{len(digits[1]) + bool(decimals) + decimals}.{decimals}f}"
        shown = padded if float(padded) == float(text) else text
        text += ".0" if decimals and text.lstrip("-").isdigit() else ""
    return Cell(text, origin, f"{prefix}{shown}{suffix}".strip(), suffix.strip())
