"""CSV and TSV. Polars parses each sound block; one with a stray quote goes line by line."""

import csv
from collections.abc import Collection, Iterator, Sequence
from itertools import chain, islice
from typing import BinaryIO, NamedTuple

import numpy as np
import polars as pl

from takadai.screening.sources.line_blocks import line_blocks
from takadai.screening.sources.source import (
    FAULT,
    HEAD_ROWS,
    OPEN_QUOTE,
    TOO_MANY_CELLS,
    Score,
    Source,
    frame_of,
)

_SEPARATORS = ",\t;|"
_HEAD_LINES = 10 * HEAD_ROWS
_LINES_IN_A_ROW = 50  # a quoted cell that runs on for longer has lost its closing quote
_QUOTE, _LINE_FEED = b'"\n'


class _Row(NamedTuple):
    cells: list[str]
    end: int  # the line after it
    fault: str | None


class DelimitedSource(Source):
    def __init__(self, file: BinaryIO, name: str, score: Score) -> None:
        super().__init__(file, name)
        self._blocks = line_blocks(file, name)
        self._first = next(self._blocks, b"")
        lines = [line.decode() + "\n" for line in self._first.split(b"\n", _HEAD_LINES)[:-1]]
        heads = {each: list(islice(_rows(lines, each), HEAD_ROWS)) for each in _SEPARATORS}
        self.separator = max(heads, key=lambda each: score([row.cells for row in heads[each]]))
        self._head = heads[self.separator]
        self.head = [row.cells for row in self._head]

    def chunks(self, skipped: int, width: int) -> Iterator[pl.DataFrame]:
        rest, first = b"", self._first.split(b"\n", self._head[skipped - 1].end)[-1]
        for block in chain([first], self._blocks):
            self.done = self.file.tell() / self.size
            block = rest + block
            end = self._sound_end(block)
            yield self._parsed(block[:end], width) if end else self._line_by_line(block, width)
            rest = block[end:] if end else b""
        if rest:
            yield self._line_by_line(rest, width)

    def _sound_end(self, block: bytes) -> int:
        """Where its last whole row ends; 0 unless each quote stands at the edge of a cell."""
        if _QUOTE not in block:
            return len(block)
        text = np.frombuffer(block, dtype=np.uint8)
        quotes = np.flatnonzero(text == _QUOTE)
        opening, closing = quotes[::2], quotes[1::2]
        is_edge = np.zeros(256, dtype=bool)
        is_edge[list(f'{self.separator}"\r\n'.encode())] = True
        # The block ends in a line feed, which is thus also what stands before its first byte.
        if not (is_edge[text[opening - 1]].all() and is_edge[text[closing + 1]].all()):
            return 0
        ends = np.flatnonzero(text == _LINE_FEED)
        whole = np.flatnonzero(np.searchsorted(quotes, ends) % 2 == 0)
        if not len(whole) or np.diff(whole, prepend=-1).max() > _LINES_IN_A_ROW:
            return 0
        return int(ends[whole[-1]]) + 1

    def _parsed(self, block: bytes, width: int) -> pl.DataFrame:
        names = [*map(str, range(width + 1))]
        text = f"{self.separator.join(names)}\n".encode() + block

        def parsed(numeric: Collection[str]) -> pl.DataFrame | None:
            schema = {name: pl.Float64 if name in numeric else pl.String for name in names}
            try:
                return pl.read_csv(text, separator=self.separator, schema=schema)
            except pl.exceptions.PolarsError:
                return None

        if (frame := parsed(self.numeric)) is None:
            if (frame := parsed(())) is None:  # a row has many cells too many
                return self._line_by_line(block, width)
            self.numeric = [name for name in self.numeric if _all_numbers(frame[name])]
        beyond = pl.col(str(width))
        if frame[str(width)].null_count() < frame.height:
            fault = pl.when(beyond.str.strip_chars() != "").then(pl.lit(TOO_MANY_CELLS))
            frame = frame.with_columns(fault.alias(FAULT))
        return frame.drop(str(width))

    def _line_by_line(self, block: bytes, width: int) -> pl.DataFrame:
        lines = [f"{line}\n" for line in block.decode().split("\n")[:-1]]
        rows = list(_rows(lines, self.separator))
        faults = [
            row.fault or (TOO_MANY_CELLS if "".join(row.cells[width:]).strip() else None)
            for row in rows
        ]
        return frame_of([row.cells for row in rows], width, faults)


def _all_numbers(cells: pl.Series) -> bool:
    return cells.cast(pl.Float64, strict=False).null_count() == cells.null_count()


def _rows(lines: Sequence[str], separator: str) -> Iterator[_Row]:
    """A quote that is never closed spoils its own line, and swallows no other."""
    at = 0
    while at < len(lines):
        line = lines[at].rstrip("\r\n")
        if '"' not in line:
            row = _Row(line.split(separator), at + 1, None)
        else:
            window = lines[at : at + _LINES_IN_A_ROW]
            reader = csv.reader(window, delimiter=separator, strict=True, skipinitialspace=True)
            try:
                row = _Row(next(reader), at + reader.line_num, None)
            except csv.Error:
                row = _loose_row(line, separator, at + 1)
        yield row
        at = row.end


def _loose_row(line: str, separator: str, end: int) -> _Row:
    """Text after a closing quote, as in `"A" wing`, does no harm."""
    if line.count('"') % 2 == 0 and "\r" not in line and len(line) < csv.field_size_limit():
        return _Row(next(csv.reader([line], delimiter=separator, skipinitialspace=True)), end, None)
    return _Row(line.split(separator), end, OPEN_QUOTE)
