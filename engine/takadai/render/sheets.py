"""A table on a worksheet, fit to filter and print. Numbers are numbers; text is never a formula."""

import math
from collections.abc import Sequence
from typing import Any, Literal

from takadai.frozen import frozen
from takadai.language import printed_numbers
from takadai.text import width

Cell = str | float | None
Cells = Sequence[Cell]

_DIGITS = 6  # that are shown; a cell holds them all
_LONGEST_TEXT = 32_000  # a cell holds little more
_CELL = {"valign": "top", "border": 1, "border_color": "#C5CCD6", "text_wrap": True}
_LOOKS: dict[str, dict[str, object]] = {
    "key": {"font_color": "#71777F", "font_size": 9},
    "entry": {"bg_color": "#FFF9E5"},
}


@frozen()
class Column:
    heading: str
    kind: Literal["plain", "ratio", "key", "entry"] = "plain"  # keys are left off the printed page
    widest: int = 46
    least: int = 0


class TableSheet:
    def __init__(self, book: Any, name: str, stressed: str = "") -> None:
        """A row that has `stressed` as one of its cells is set in bold."""
        self.book, self.sheet, self.stressed = book, book.add_worksheet(name), stressed
        self._styles: dict[tuple[str, str, bool], Any] = {}

    def fill(
        self, columns: Sequence[Column], rows: Sequence[Cells], top: int = 0, filtered: bool = True
    ) -> None:
        sheet, headings = self.sheet, [each.heading for each in columns]
        widths = [
            max(min(max(map(_width, cells)) + 5, column.widest), column.least)
            for column, cells in zip(columns, zip(headings, *rows, strict=True), strict=True)
        ]
        style = {**_CELL, "bold": True, "font_color": "white", "bg_color": "#1F3A5F"}
        heading = self.book.add_format(style)
        for at, each in enumerate(widths):
            sheet.write_string(top, at, headings[at], heading)
            sheet.set_column(at, at, each)
        printed = [at for at, each in enumerate(columns) if each.kind != "key"]
        for row, cells in enumerate(rows, start=top + 1):
            is_stressed = bool(self.stressed) and self.stressed in cells
            for at, cell in enumerate(cells):
                self._write(row, at, cell, columns[at].kind, is_stressed)
            # Excel does not fit the rows of a file that another program wrote.
            lines = max(_lines(cells[at], widths[at]) for at in printed)
            sheet.set_row(row, min(17 * lines + 1, 400))
        sheet.freeze_panes(top + 1, 0)
        if filtered:
            sheet.autofilter(top, 0, top + len(rows), len(columns) - 1)
        sheet.print_area(0, 0, top + len(rows), printed[-1])
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        sheet.set_paper(9)  # A4
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.repeat_rows(top)
        sheet.set_footer("&C&A  &P / &N")

    def _write(self, row: int, column: int, cell: Cell, kind: str, is_stressed: bool) -> None:
        if cell is None or cell == "":
            # As text, a figure that is typed in keeps the digits that it was printed with.
            self.sheet.write_blank(row, column, None, self._style("@", kind, is_stressed))
        elif isinstance(cell, str) or math.isinf(cell):
            text = cell[:_LONGEST_TEXT] if isinstance(cell, str) else printed_numbers.number(cell)
            self.sheet.write_string(row, column, text, self._style("@", kind, is_stressed))
        else:
            is_ratio = kind == "ratio"
            text = (
                printed_numbers.ratio(cell) if is_ratio else printed_numbers.number(cell, _DIGITS)
            )
            places = len(text.partition(".")[2])
            shown = "0.000E+00" if "e" in text else f"#,##0.{'0' * places}".rstrip(".")
            self.sheet.write_number(row, column, cell, self._style(shown, kind, is_stressed))

    def _style(self, number_format: str, kind: str, is_stressed: bool) -> Any:
        if (key := (number_format, kind, is_stressed)) not in self._styles:
            stressed = {"bold": True, "font_color": "#A3161B"} if is_stressed else {}
            aligned = {"align": "left" if number_format == "@" else "right", "indent": 1}
            style = {**_CELL, "num_format": number_format, **aligned, **stressed}
            self._styles[key] = self.book.add_format({**style, **_LOOKS.get(kind, {})})
        return self._styles[key]


def _width(cell: Cell) -> int:
    text = cell if isinstance(cell, str) else printed_numbers.number(cell, _DIGITS)
    return max(map(width, text.split("\n")))


def _lines(cell: Cell, columns: int) -> int:
    lines = cell.split("\n") if isinstance(cell, str) else [""]
    return sum(width(line) // (columns - 4) + 1 for line in lines)
