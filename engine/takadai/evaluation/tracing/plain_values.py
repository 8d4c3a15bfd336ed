"""Reads single cells of evaluated columns as plain Python values."""

import math
from datetime import date
from typing import Any

from takadai.language.units import base_unit
from takadai.language.value_types import Type
from takadai.records.tables.batch import Batch
from takadai.records.tables.columns import Column, cell, is_known, spread
from takadai.records.tables.naming import item_key

Plain = float | bool | str | None


def unit_of(described: Type) -> str:
    """The unit in which `plain` gives a number of this type."""
    return described.unit or base_unit(described.dimension)


def plain_rows(batch: Batch, column: Column, described: Type, size: int) -> list[Plain]:
    """As `plain`, for each of so many rows of a result."""
    if described.kind != "number":
        return [plain(batch, column, described, row) for row in range(size)]
    numbers = spread(column.values, size).tolist()
    known = [True] * size if column.state is None else spread(is_known(column), size).tolist()
    return [_in_unit(x, described) if ok else None for x, ok in zip(numbers, known, strict=True)]


def _in_unit(number: float, described: Type) -> float | None:
    """None if it is too large for that unit. A result has no way to store an infinity."""
    scaled = number / described.scale + 0.0
    return scaled if math.isfinite(scaled) else None


def plain(batch: Batch, column: Column, described: Type, row: int) -> Plain:
    """None unless the cell is known. An item is its key, and a date is ISO text."""
    if cell(column.state, row):
        return None
    value: Any = cell(column.values, row)
    match described.kind:
        case "number":
            return float(value / described.scale + 0.0)
        case "text":
            return batch.text(value)
        case "date":
            return date.fromordinal(int(value)).isoformat()
        case "item":
            return item_key(batch, described.item, value)
        case "choices":
            return ", ".join(each for bit, each in enumerate(described.options) if value >> bit & 1)
    return bool(value)
