"""Workbooks, a row at a time, with each cell read as in a record's workbook."""

import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from itertools import islice
from typing import Any, BinaryIO
from zipfile import ZipFile

import polars as pl
from openpyxl.reader.excel import ExcelReader
from openpyxl.utils import range_boundaries

from takadai.errors import Problem, TakadaiError, UsageError
from takadai.records.intake import limits
from takadai.records.notation.spellings import fold, one_of
from takadai.records.record import Origin
from takadai.records.workbook.package import not_a_workbook
from takadai.records.workbook.sheets import Book, Parser
from takadai.screening.sources.source import HEAD_ROWS, Score, Source, frame_of
from takadai.text import Text

_CHUNK_ROWS = 5_000
_UNPACKED_MEGABYTES = 2_000  # a full sheet of twenty columns takes under half of this
_WIDEST = 1_000
_MERGED = re.compile(rb"mergeCell ref=[\"']([A-Z]{1,3}[0-9]{1,7}:[A-Z]{1,3}[0-9]{1,7})[\"']")


class WorkbookSource(Source):
    def __init__(self, file: BinaryIO, name: str, score: Score, sheet: str) -> None:
        super().__init__(file, name)
        with self._explained():
            if sum(part.file_size for part in ZipFile(file).infolist()) > (
                _UNPACKED_MEGABYTES * limits.MEGABYTE
            ):
                raise UsageError(Problem(limits.over("unpacked", _UNPACKED_MEGABYTES), name))
            reader = ExcelReader(file, read_only=True, keep_links=False)
            reader.read()
            self._book = Book(reader, name)
            self._sheets = {each.title: each for each in self._book.book.worksheets}
            heads = {
                title: list(islice(self._rows(title), HEAD_ROWS))
                for title in self._sheets
                if not sheet or fold(title) == fold(sheet)
            }
            if not heads:
                message = Text(
                    f"「{sheet}」というシートはありません。", f"There is no sheet '{sheet}'."
                )
                raise UsageError(Problem(message, name, hint=one_of(self._sheets)))
        shown = {title for title, each in self._sheets.items() if each.sheet_state == "visible"}
        self.sheet = max(heads, key=lambda title: (title in shown, score(heads[title])[0]))
        self.head = heads[self.sheet]
        self.other_sheets = [title for title in heads if title != self.sheet and heads[title]]

    def chunks(self, skipped: int, width: int) -> Iterator[pl.DataFrame]:
        rows = islice(self._rows(self.sheet), skipped, None)
        while True:
            with self._explained():
                chunk = list(islice(rows, _CHUNK_ROWS))
            if not chunk:
                return
            # A remark beside the table moves no cell, but it does keep its row from being blank.
            yield frame_of(
                [[*row[:width], *[""] * (width - len(row)), "".join(row[width:])] for row in chunk],
                width + 1,
            )

    def _rows(self, title: str) -> Iterator[list[str]]:
        """Without the blank ones. A merged cell counts in each of its rows that has a cell."""
        sheet, book, origin = self._sheets[title], self._book, Origin(self.name, sheet=title)
        merged, running = self._merged(sheet), {}
        with sheet._get_source() as source:
            parser = Parser(
                source, book.strings, data_only=True, epoch=book.book.epoch, date_formats=book.dates
            )
            for number, cells in parser.parse():
                parser.row_dimensions.clear()
                self.done = min(number / (sheet.max_row or number), 1)
                texts = {
                    each["column"]: cell.shown or cell.text
                    for each in cells
                    if each["column"] <= _WIDEST and (cell := book.cell(each, origin))
                }
                for column, last in merged.get(number, ()):
                    running[column] = last, texts.get(column, "")
                if texts:
                    texts |= {at: text for at, (last, text) in running.items() if number <= last}
                    yield [texts.get(column, "") for column in range(1, max(texts) + 1)]

    def _merged(self, sheet: Any) -> dict[int, list[tuple[int, int]]]:
        """By first row, each range's column and last row. The file lists them after its cells."""
        merged: dict[int, list[tuple[int, int]]] = {}
        tail = b""
        with sheet._get_source() as source:
            for piece in iter(partial(source.read, limits.MEGABYTE), b""):
                for written in _MERGED.findall(tail + piece):
                    left, top, _, bottom = range_boundaries(written.decode())
                    merged.setdefault(top or 0, []).append((left or 0, bottom or 0))
                tail = piece[-50:]
        return merged

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")  # about features that openpyxl would not save
                yield
        except TakadaiError:
            raise
        except Exception as error:  # a damaged file fails in zipfile, zlib, expat or openpyxl
            raise not_a_workbook(self.name) from error
