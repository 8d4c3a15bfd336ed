"""Columns of words for a chunk's rows. Each case that occurs is worded once, not each row."""

from collections.abc import Iterable, Sequence
from typing import cast

import numpy as np
import polars as pl

from takadai.records.tables.columns import Cells, Rows, anywhere, spread

SEPARATOR = ";"
_COUNTED = 1 << 18  # up to this many possible cases are told apart by counting, and more by sorting

Marks = Iterable[tuple[str, Cells]]  # words, each with the rows that get it


def cases_of(parts: Sequence[Cells], size: int) -> tuple[list[tuple[int, ...]], Rows]:
    """The combinations of these small whole numbers that occur, and which one each row has."""
    keys, bound = np.zeros(size, dtype=np.intp), 1
    for part in (each for each in parts if each.ndim):
        if bound > _COUNTED:
            _, keys = np.unique(keys, return_inverse=True)
            bound = size
        step = int(part.max()) + 1
        keys *= step
        keys += part
        bound *= step
    if bound > _COUNTED:
        _, examples, places = np.unique(keys, return_index=True, return_inverse=True)
    else:
        examples = np.full(bound, -1)
        examples[keys] = np.arange(size)
        places = (np.cumsum(examples >= 0) - 1).take(keys)
        examples = examples[examples >= 0]
    values = (spread(part[examples] if part.ndim else part, len(examples)) for part in parts)
    return [*zip(*(each.tolist() for each in values), strict=True)], places


def words(table: Sequence[str | None], codes: Cells, size: int) -> pl.Series:
    """Each row's entry of the table; an empty word is a blank."""
    entries = [each or None for each in table]
    series = pl.Series(entries, dtype=pl.Enum([*dict.fromkeys(filter(None, entries))]))
    if not codes.ndim:
        return series.new_from_index(int(codes), size)
    return series[pl.Series(codes.astype(np.uint32, copy=False))]


def coded(column: pl.Series) -> tuple[list[str | None], Cells]:
    """The table and the codes of a column that `words` made."""
    table = list(cast(pl.Enum, column.dtype).categories)
    if column.null_count() == len(column):
        return [None], np.uint8(0)
    return [*table, None], column.to_physical().fill_null(len(table)).to_numpy()


def listed(marks: Marks, size: int) -> pl.Series:
    """The words that each row gets, one after another."""
    return joined([([None, word], rows) for word, rows in marks if anywhere(rows)], SEPARATOR, size)


def joined(
    parts: Sequence[tuple[Sequence[str | None], Cells]], between: str, size: int
) -> pl.Series:
    """Each part is a table with each row's place in it."""
    if len(parts) < 2:
        return words(*parts[0], size) if parts else words([None], np.intp(0), size)
    cases, places = cases_of([codes for _, codes in parts], size)
    table = [
        between.join(
            filter(None, (each[code] for (each, _), code in zip(parts, case, strict=True)))
        )
        for case in cases
    ]
    return words(table, places, size)
