"""Columns of values, each cell with a state."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

# An array with a cell for each row, or a NumPy scalar that stands for all rows.
Cells = Any
Rows = NDArray[np.intp]
Mask = NDArray[np.bool_]

# When states meet, the greater one wins.
KNOWN = np.uint8(0)
AWAITING = np.uint8(1)  # a finding that the record does not have
UNKNOWN = np.uint8(2)  # a field that the record does not have
UNDEFINED = np.uint8(3)  # a formula that has no value here

# From this many cells, a pass over the column costs more than the Python that starts it.
LONG = 2048

_BLANKS = {"number": np.float64("nan"), "date": np.float64("nan"), "text": np.intp(-1)}


@dataclass(slots=True)
class Column:
    """Numbers are in base units, dates are day numbers, text is a code and an item is a row.

    `state` is None when every cell is known, so complete data pays nothing for it. A cell that is
    not known holds a value that means nothing.
    """

    values: Cells
    state: Cells | None = None

    def take(self, rows: Rows | None) -> "Column":
        return Column(take(self.values, rows), take(self.state, rows))


def blank(kind: str, state: Cells = UNKNOWN) -> Column:
    """A column with no value in any row."""
    return Column(np.False_ if kind == "boolean" else _BLANKS.get(kind, np.intp(0)), state)


def take(cells: Cells, rows: Rows | None) -> Cells:
    """The cells of those rows; None stands for all rows in order."""
    if rows is None or not isinstance(cells, np.ndarray) or cells.ndim == 0:
        return cells
    if len(rows) and not len(cells):  # only rows that are not known can point into an empty table
        return cells.dtype.type(0)
    return cells.take(rows, mode="clip")


def cells_at(cells: Cells, rows: Rows | None) -> Cells:
    """As `take`, but a lone cell comes as a scalar, which is several times quicker to work on."""
    if not cells.ndim:
        return cells
    return cells[0] if len(cells) == 1 else take(cells, rows)


def worst(*states: Cells | None) -> Cells | None:
    result = None
    for state in states:
        if state is not None and state is not result:
            result = state if result is None else np.maximum(result, state)
    return result


def state_of(columns: Iterable[Column]) -> Cells | None:
    """Of what is made from all of these."""
    result = None
    for column in columns:
        if column.state is not None:
            result = column.state if result is None else worst(result, column.state)
    return result


def anywhere(cells: Cells) -> bool:
    """As `any`, which is slow on a short column."""
    if not cells.ndim:
        return bool(cells)
    return bool(np.count_nonzero(cells) if len(cells) < LONG else cells.any())


def everywhere(cells: Cells) -> bool:
    if not cells.ndim:
        return bool(cells)
    return bool(np.count_nonzero(cells) == cells.size if len(cells) < LONG else cells.all())


def both(left: Cells, right: Cells) -> Cells:
    """As `&`, which is slow between a scalar and an array."""
    if left.ndim and right.ndim:
        return left & right
    one, other = (right, left) if left.ndim else (left, right)
    return other if one else np.False_


def either(left: Cells, right: Cells) -> Cells:
    if left.ndim and right.ndim:
        return left | right
    one, other = (right, left) if left.ndim else (left, right)
    return np.True_ if one else other


def select(condition: Cells, chosen: Cells, other: Cells) -> Cells:
    """As `np.where`, which on a long column spends most of its time guessing branches wrongly."""
    if condition.size < LONG or chosen.dtype != other.dtype:
        return np.where(condition, chosen, other)
    bits = f"i{other.dtype.itemsize}"
    result = np.negative(condition.view(np.int8)).astype(bits, copy=False)
    result &= chosen.view(bits) ^ other.view(bits)
    result ^= other.view(bits)
    return result.view(other.dtype)


def only_where(condition: Cells, state: Cells | None) -> Cells | None:
    """The state where the condition holds, and known elsewhere."""
    if state is None or not anywhere(condition):
        return None
    result = state * condition if condition.ndim else state
    return result if anywhere(result) else None


def is_known(column: Column) -> Cells:
    return np.True_ if column.state is None else column.state == KNOWN


def is_true(column: Column) -> Cells:
    return column.values if column.state is None else both(column.values, is_known(column))


def is_false(column: Column) -> Cells:
    return ~column.values if column.state is None else both(~column.values, is_known(column))


def spread(cells: Cells, size: int) -> NDArray[Any]:
    """As an array with a cell for each of `size` rows."""
    if isinstance(cells, np.ndarray) and cells.ndim:
        return cells
    return np.asarray(cells).repeat(size) if size < LONG else np.full(size, cells)


def cell(cells: Cells, row: int) -> Any:
    """One row's cell as a Python value; the cell of a state that is None is 0, known."""
    if cells is None:
        return 0
    return cells.item(row) if cells.ndim else cells.item()
