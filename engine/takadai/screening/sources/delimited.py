"""CSV and TSV. Polars parses each sound block; one with a stray quote goes line by line."""

import csv
from collections.abc import Iterator, Mapping, Sequence
from io import BytesIO
from itertools import chain, islice
from typing import BinaryIO, NamedTuple, cast

import numpy as np
import polars as pl
from numpy.typing import NDArray

from takadai.language.compiled.vocabulary import Field
from takadai.screening.sources.line_blocks import line_blocks
from takadai.screening.sources.source import (
    FAULT,
    HEAD_ROWS,
    OPEN_QUOTE,
    TOO_FEW_CELLS,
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
        lines = [line.decode() for line in islice(BytesIO(self._first), _HEAD_LINES)]
        heads = {each: list(islice(_rows(lines, each), HEAD_ROWS)) for each in _SEPARATORS}
        self.separator = max(heads, key=lambda each: score([row.cells for row in heads[each]]))
        self._head = heads[self.separator]
        self.head = [row.cells for row in self._head]

    def chunks(self, skipped: int, width: int) -> Iterator[pl.DataFrame]:
        rest, first = b"", self._first.split(b"\n", self._head[skipped - 1].end)[-1]
        for block in chain([first], self._blocks):
            self.done = self.file.tell() / self.size
            block = rest + block
            end = self._sound_end(block, width)
            yield self._parsed(block[:end], width) if end else self._line_by_line(block, width)
            rest = block[end:] if end else b""
        if rest:
            yield self._line_by_line(rest, width)

    def _sound_end(self, block: bytes, width: int) -> int:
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
        if not len(whole) or (lengths := np.diff(whole, prepend=-1)).max() > _LINES_IN_A_ROW:
            return 0
        for last, count in zip(whole[lengths > 1], lengths[lengths > 1], strict=True):
            row = block[ends[last - count] + 1 if last >= count else 0 : ends[last]]
            if _are_rows(row.decode().split("\n"), self.separator, width):
                return 0
        return int(ends[whole[-1]]) + 1

    def _parsed(self, block: bytes, width: int) -> pl.DataFrame:
        names = [*map(str, range(width + 1))]
        text = f"{self.separator.join(names)}\n".encode() + block

        def parsed(numeric: Mapping[str, Field]) -> pl.DataFrame | None:
            schema = {name: _kind(numeric.get(name)) for name in names}
            try:
                frame = pl.read_csv(text, separator=self.separator, schema=schema)
            except pl.exceptions.PolarsError:
                return None
            is_sound = all(_is_sound(frame[name], each) for name, each in numeric.items())
            return frame if is_sound else None

        if (frame := parsed(self.numeric)) is None:
            if (frame := parsed({})) is None:  # a row has many cells too many
                return self._line_by_line(block, width)
            self.numeric = {
                name: each for name, each in self.numeric.items() if _is_sound(frame[name], each)
            }
        faults = []
        if frame[str(width)].null_count() < frame.height:
            is_long = pl.col(str(width)).str.strip_chars() != ""
            faults.append(pl.when(is_long).then(pl.lit(TOO_MANY_CELLS)))
        if self.needed > 1 and frame[str(self.needed - 1)].has_nulls():
            if len(counts := _cell_counts(block, self.separator)) != frame.height:
                return self._line_by_line(block, width)
            faults.append(pl.when(pl.Series(counts < self.needed)).then(pl.lit(TOO_FEW_CELLS)))
        if faults:
            frame = frame.with_columns(pl.coalesce(faults).alias(FAULT))
        return frame.drop(str(width))

    def _line_by_line(self, block: bytes, width: int) -> pl.DataFrame:
        lines = [f"{line}\n" for line in block.decode().split("\n")[:-1]]
        rows = list(_rows(lines, self.separator, width))
        faults = [
            row.fault
            or (TOO_MANY_CELLS if "".join(row.cells[width:]).strip() else None)
            or (TOO_FEW_CELLS if len(row.cells) < self.needed else None)
            for row in rows
        ]
        return frame_of([row.cells for row in rows], width, faults)


def _kind(declared: Field | None) -> type[pl.DataType]:
    """As a float, the floors `9.10` would be 9.1."""
    return pl.String if not declared else pl.Int64 if declared.form == "integer" else pl.Float64


def _is_sound(cells: pl.Series, declared: Field) -> bool:
    """Whether all are numbers in range. Any other cell may be quoted, so it keeps its spelling."""
    numbers = cells.cast(_kind(declared), strict=False)
    if numbers.null_count() > cells.null_count() or not numbers.count():
        return not cells.count()
    low, high, least = cast(float, numbers.min()), cast(float, numbers.max()), declared.minimum or 0
    is_above = low > least if declared.above_minimum else low >= least
    return is_above and high <= (declared.maximum or 0)


def _cell_counts(block: bytes, separator: str) -> NDArray[np.intp]:
    """Of each row of a sound block. Polars does not tell a cell that is absent from a blank."""
    text = np.frombuffer(block, dtype=np.uint8)
    marks, ends = (np.flatnonzero(text == byte) for byte in (ord(separator), _LINE_FEED))
    if _QUOTE in block:
        quotes = np.flatnonzero(text == _QUOTE)
        marks, ends = (each[np.searchsorted(quotes, each) % 2 == 0] for each in (marks, ends))
    return np.diff(np.searchsorted(marks, ends), prepend=0) + 1


def _separators_of_a_row(width: int) -> int:
    """At the least, since a row may leave out its last cells."""
    return max(width // 2, 2)


def _are_rows(lines: Sequence[str], separator: str, width: int) -> bool:
    """Whether lines that quotes hold together look like rows of their own, between stray ones."""
    least = _separators_of_a_row(width)
    return bool(width) and sum(line.count(separator) >= least for line in lines) > 1


def _rows(lines: Sequence[str], separator: str, width: int = 0) -> Iterator[_Row]:
    """A stray quote spoils its own line, and swallows no other."""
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
            taken = lines[at : row.end]
            if _are_rows(taken, separator, width) and _holds_a_row(row.cells, separator, width):
                row = _Row(line.split(separator), at + 1, OPEN_QUOTE)
        yield row
        at = row.end


def _holds_a_row(cells: Sequence[str], separator: str, width: int) -> bool:
    """A cell of two lines in the middle of a sound row has cells on both sides, but none within."""
    inside = sum(cell.count(separator) for cell in cells if "\n" in cell)
    return len(cells) > width or inside >= _separators_of_a_row(width)


def _loose_row(line: str, separator: str, end: int) -> _Row:
    """Text after a closing quote, as in `"A" wing`, does no harm."""
    if line.count('"') % 2 == 0 and "\r" not in line and len(line) < csv.field_size_limit():
        return _Row(next(csv.reader([line], delimiter=separator, skipinitialspace=True)), end, None)
    return _Row(line.split(separator), end, OPEN_QUOTE)
