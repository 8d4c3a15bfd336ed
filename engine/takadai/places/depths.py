"""Choosing among the depths that public data gives for one building."""

import math
from collections.abc import Iterable
from functools import lru_cache

from takadai.screening.cell_meaning import read_cell
from takadai.screening.plan import Plan

UNREADABLE = "?"  # water is expected, and nothing says how much
_MOST_REMEMBERED = 4096


class Depths:
    def __init__(self, plan: Plan) -> None:
        self._plan, self._declared = plan, plan.fields("depth")[0]
        self.name = plan.name_of(self._declared)
        self._upper_end = lru_cache(_MOST_REMEMBERED)(self._read)

    def greatest(self, cells: Iterable[str]) -> str | None:
        """One with no known upper end outranks all, so that a shallower one never hides it."""
        ranked = [(end, cell) for cell in cells if (end := self._upper_end(cell)) is not None]
        return max(ranked)[1] if ranked else None

    def _read(self, cell: str) -> float | None:
        """None where it says that no water comes."""
        if cell.replace(".", "", 1).isdecimal():
            return float(cell)
        reading = read_cell(cell, self._declared, self._plan.vocabulary)
        if "outside" in reading.flags:
            return None
        return math.inf if reading.value is None else float(reading.value)
