"""The rows to examine first, kept from all of a list's chunks in bounded memory."""

from typing import Any

import polars as pl

from takadai.frozen import frozen
from takadai.places.building import Match
from takadai.screening.chunks import as_written
from takadai.screening.run import Chunk, as_text
from takadai.screening.sources.source import HANDLE
from takadai.screening.words import SEPARATOR

_LAST = 1_000_000  # the grade of a row that has none


@frozen()
class RankedRow:
    grade: int
    results: dict[str, Any]
    cells: dict[str, str | None]  # as it was judged
    match: Match

    def names(self, column: str) -> list[str]:
        """Those in a column of the results that lists some, as `needs` does."""
        return [*filter(None, (self.results.get(column) or "").split(SEPARATOR))]


class Ranking:
    """By priority, and then in the list's order."""

    def __init__(self, most: int) -> None:
        self.most = most
        self.rows: list[RankedRow] = []
        self.names: list[str] = []

    def add(self, rows: pl.DataFrame, chunk: Chunk) -> None:
        self.names = rows.columns
        grades = rows.get_column("priority", default=pl.repeat(None, rows.height, eager=True))
        places = pl.DataFrame({"grade": grades.cast(pl.Int64).fill_null(_LAST)}).with_row_index()
        if len(self.rows) == self.most:
            places = places.filter(pl.col("grade") < self.rows[-1].grade)
        best = places.sort("grade", maintain_order=True).head(self.most)
        at = best["index"]
        cells = {
            name: as_written(each.gather(at if len(each) == chunk.size else at * 0)).to_list()
            for name, each in chunk.cells.items()
            if name != HANDLE
        }
        for number, results in enumerate(as_text(rows[at]).iter_rows(named=True)):
            own = {name: each[number] for name, each in cells.items()}
            match = chunk.shapes[at[number]] if chunk.shapes else None
            match = match if isinstance(match, Match) else Match()
            self.rows.append(RankedRow(best["grade"][number], results, own, match))
        self.rows = sorted(self.rows, key=lambda each: each.grade)[: self.most]
