"""What every format gives: its first rows, in which to find the headings, and then chunks."""

import io
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import BinaryIO

import polars as pl

from takadai.language.compiled.vocabulary import Field

Rows = Sequence[Sequence[str]]
Score = Callable[[Rows], tuple[int, ...]]  # how much like a list some first rows look

HEAD_ROWS = 100
CHUNK_ROWS = 150_000  # more would be quicker, and take more memory
# A column that some chunks have: why a row's cells may not be where they belong.
FAULT = "fault"
TOO_MANY_CELLS, TOO_FEW_CELLS, OPEN_QUOTE = "too_many_cells", "too_few_cells", "open_quote"
# Another: a number by which the source finds what it holds of a row beyond its cells.
HANDLE = "=handle"


class Source(ABC):
    head: Rows
    sheet = ""
    other_sheets: Sequence[str] = ()
    has_title_rows = True
    numeric: Mapping[str, Field] = {}  # the columns that may come as numbers, if all are sound ones
    needed = 0  # the cells that a row must have, so that none which is read is lost
    done = 0.0  # the share that has been read

    def __init__(self, file: BinaryIO, name: str) -> None:
        self.file, self.name = file, name
        self.size = file.seek(0, io.SEEK_END)
        file.seek(0)

    @abstractmethod
    def chunks(self, skipped: int, width: int) -> Iterator[pl.DataFrame]:
        """The rows after the first `skipped`, with `width` columns named by their positions."""


def frame_of(rows: Rows, width: int, faults: Sequence[str | None] = ()) -> pl.DataFrame:
    padded = [[*row[:width], *[""] * (width - len(row))] for row in rows]
    schema = dict.fromkeys(map(str, range(width)), pl.String)
    frame = pl.DataFrame(padded, schema, orient="row")
    return frame.with_columns(pl.Series(FAULT, faults, pl.String)) if any(faults) else frame
