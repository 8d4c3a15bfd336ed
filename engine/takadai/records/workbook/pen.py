"""Writing cells: values in a form that reads back unchanged, with drop-downs and prompts."""

from collections.abc import Collection
from datetime import date
from typing import Any

from xlsxwriter.utility import quote_sheetname, xl_range_abs

from takadai.language.compiled.vocabulary import FINDINGS, Field, Option, Vocabulary
from takadai.records import describing
from takadai.records.describing import NO, YES
from takadai.records.notation.spellings import SIDES
from takadai.records.notation.values import BadValue, read_value
from takadai.records.workbook import layout
from takadai.text import Text, width

NOTHING = Text("該当なし", "none")
BLANK_ITEM = Text("未記入", "not given")
_INK = "#1F3A5F"
_BOX = {"border": 1, "border_color": "#C5CCD6", "indent": 1}
_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 14, "font_color": _INK},
    "caption": {"bold": True, "font_color": _INK},
    "help": {"font_color": "#555555", "text_wrap": True, "valign": "top"},
    "heading": {**_BOX, "bold": True, "font_color": "white", "bg_color": _INK, "text_wrap": True},
    "owner": {**_BOX, "bold": True, "font_color": _INK, "bg_color": "#D6E0EE", "text_wrap": True},
    "label": {**_BOX, "bg_color": "#F1F4F8", "text_wrap": True},
    "note": {**_BOX, "font_color": "#555555", "font_size": 9, "text_wrap": True},
    "plain text": {"num_format": "@"},
    "number": {**_BOX, "align": "right"},
    "decimal": {**_BOX, "num_format": "0.0", "align": "right"},  # keeps 2.0 apart from 2
    "date": {**_BOX, "num_format": "yyyy-mm-dd", "align": "left"},
    "text": {**_BOX, "num_format": "@", "text_wrap": True},  # or Excel makes 1-2 a date
}
_FIRST_EXCEL_DATE = "1900-03-01"


def cell_width(text: str) -> int:
    return width(text, ambiguous=2)  # as the Japanese fonts of a sheet draw them


def lines_of(text: str, columns: float) -> int:
    """About how many lines it wraps to. Excel does not fit rows that another program wrote."""
    room = max(columns - 2, 1)
    return sum(int(cell_width(line) * 1.08 // room) + 1 for line in text.split("\n"))


class Pen:
    def __init__(
        self, book: Any, vocabulary: Vocabulary, language: str, findings: Collection[str]
    ) -> None:
        """The drop-down of findings offers `findings`, or all if there are none."""
        self.findings = findings
        self.book = book
        self.vocabulary = vocabulary
        self.language = language
        self.styles = {
            name: book.add_format({"valign": "vcenter", **style}) for name, style in _STYLES.items()
        }
        self.option_lists: dict[Field, list[str]] = {}  # columns of the options sheet
        self.key_ranges: dict[str, str] = {}  # by item name: the cells that hold its keys

    def text(self, sheet: Any, row: int, column: int, text: str, style: str) -> None:
        """Always as text, so that nothing becomes a formula or a link."""
        if not text:
            sheet.write_blank(row, column, None, self.styles[style])
        else:
            sheet.write_string(row, column, text, self.styles[style])

    def value(self, sheet: Any, row: int, column: int, declared: Field, value: Any) -> None:
        if declared.form in ("number", "integer"):
            if value is None or float(f"{value:.15g}") != value:  # a cell keeps fifteen digits
                self.text(sheet, row, column, "" if value is None else repr(value), "number")
            else:
                is_decimal = isinstance(value, float) and value.is_integer()
                style = self.styles["decimal" if is_decimal else "number"]
                sheet.write_number(row, column, value, style)
        elif declared.form == "date" and value and value >= _FIRST_EXCEL_DATE:
            sheet.write_datetime(row, column, date.fromisoformat(value), self.styles["date"])
        else:
            style = "date" if declared.form == "date" else "text"
            self.text(sheet, row, column, self.shown(declared, value), style)

    def shown(self, declared: Field, value: Any) -> str:
        if value is None:
            return ""
        if declared.form == "boolean":
            return (YES if value else NO)[self.language]
        if declared.form not in ("choice", "choices"):
            return str(value)
        options = {option.value: option for option in declared.options}
        chosen = value if declared.form == "choices" else [value]
        names = [self.option_name(declared, options[each]) for each in chosen]
        return ("、" if self.language == "ja" else ", ").join(names) or NOTHING[self.language]

    def option_name(self, declared: Field, option: Option) -> str:
        """Its label, unless that would read back as something else."""
        name = option.label[self.language]
        try:
            read = read_value(
                f"{name}," if declared.form == "choices" else name, declared, self.vocabulary
            )
        except BadValue:
            return option.value
        return name if read in (option.value, [option.value]) else option.value

    def about(self, declared: Field) -> str:
        return describing.about(declared, self.vocabulary, self.language)

    def guide(self, sheet: Any, cells: tuple[int, int, int, int], declared: Field) -> None:
        """A prompt and a drop-down. Neither blocks typing, as other spellings are read too."""
        about = self.about(declared)
        rule = {
            "validate": "any",
            "input_title": layout.label(declared, self.language)[:32],
            "input_message": about if len(about) <= 250 else about[:249] + "…",
            "show_error": False,
        }
        if source := self.drop_down(declared):
            rule |= {"validate": "list", "source": source}
        sheet.data_validation(*cells, rule)

    def drop_down(self, declared: Field) -> list[str] | str:
        if declared.form == "boolean":
            return [YES[self.language], NO[self.language]]
        if declared.form == "direction":
            return list(SIDES)
        if declared.form == "reference":
            return self.key_ranges.get(declared.type.item, "")
        if not declared.options:
            return ""
        if declared not in self.option_lists:
            asked = [each for each in declared.options if each.value in self.findings]
            offered = asked if asked and declared.parent == FINDINGS else declared.options
            self.option_lists[declared] = [self.option_name(declared, each) for each in offered]
        column = list(self.option_lists).index(declared)
        cells = (1, column, len(self.option_lists[declared]), column)
        return cell_range(layout.OPTIONS_SHEET[self.language], *cells)


def cell_range(title: str, top: int, left: int, bottom: int, right: int) -> str:
    return f"={quote_sheetname(title)}!{xl_range_abs(top, left, bottom, right)}"
