"""Results as a workbook: the rows, and a sheet that explains them."""

import math
from typing import Any

import polars as pl
import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from takadai.render.messages import Messages
from takadai.render.screening.summary import Summary
from takadai.render.screening.writer import Writer
from takadai.text import width

SHEET_ROWS = 1_048_575  # all that Excel allows under the headings; more go on further sheets
_NARROWEST, _WIDEST = 12, 36
_FILLS = {"promising": "#DFF0E3", "unlikely": "#F8DCDD", "missing": "#FFF4D6", "error": "#E6DDF2"}


class WorkbookWriter(Writer):
    def start(self) -> None:
        self.path.touch()
        self._say = Messages(self.screening.language)
        self._summary = Summary(self.screening, self._say)
        options = {"constant_memory": True, "tmpdir": self.scratch_folder(), "use_zip64": True}
        book = self._book = xlsxwriter.Workbook(self.path, options)
        self._head = book.add_format(
            {"bold": True, "bg_color": "#EEF0F3", "bottom": 1, "text_wrap": True}
        )
        self._text = book.add_format({"num_format": "@", "text_wrap": True})
        self._number = book.add_format({"num_format": "0.000", "align": "right"})
        self._verdicts = {
            name: book.add_format({"bg_color": fill}) for name, fill in _FILLS.items()
        }
        self._sheet: Any = None
        self._line = 0

    def add(self, rows: pl.DataFrame) -> None:
        if self._sheet is None:
            self._new_sheet(rows)
        verdict = rows.columns.index("verdict")
        for row in rows.iter_rows():
            if self._line == SHEET_ROWS:
                self._new_sheet(rows)
            sheet = self._sheet
            line = self._line = self._line + 1
            for column, cell in enumerate(row):
                if isinstance(cell, str):
                    style = self._verdicts.get(cell) if column == verdict else self._text
                    sheet.write_string(line, column, cell, style)
                elif cell is not None and math.isinf(cell):
                    sheet.write_string(line, column, "inf", self._number)
                elif cell is not None:
                    style = self._number if isinstance(cell, float) else None
                    sheet.write_number(line, column, cell, style)
        self._sheet.autofilter(0, 0, self._line, rows.width - 1)

    def _new_sheet(self, rows: pl.DataFrame) -> None:
        count = len(self._book.worksheets())
        title = self._say("screening.results") + (f" {count + 1}" if count else "")
        self._sheet, self._line, self._names = self._book.add_worksheet(title), 0, rows.columns
        for column, name in enumerate(rows.columns):
            texts = [cell for cell in rows[name].head(500) if isinstance(cell, str)]
            widest = max(min(len(name) + 2, 18), _NARROWEST, *map(width, texts))
            self._sheet.set_column(column, column, min(widest + 2, _WIDEST))
            self._sheet.write_string(0, column, name, self._head)
            self._sheet.write_comment(0, column, self._summary.label(name))
        self._sheet.freeze_panes(1, 1)
        self._sheet.repeat_rows(0)
        _fit_to_paper(self._sheet)

    def finish(self) -> None:
        sheet, line = self._book.add_worksheet(self._say("screening.about")), 0
        summary = self._summary
        sheet.set_column(0, 3, 34, self._book.add_format({"align": "left"}))
        _fit_to_paper(sheet)
        for remark in (summary.title, self._say("screening.caution"), *summary.remarks()):
            sheet.write_string(line, 0, remark)
            line += 1
        for table in (*summary.tables(), summary.legend(self._names)):
            for row in ([], [table.title], *table.rows):
                for column, cell in enumerate(row):
                    write = sheet.write_string if isinstance(cell, str) else sheet.write_number
                    write(line, column, cell, self._head if len(row) == 1 else None)
                line += 1
        try:
            self._book.close()
        except FileCreateError as error:
            raise OSError(str(error)) from error


def _fit_to_paper(sheet: Any) -> None:
    sheet.set_paper(9)  # A4
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
