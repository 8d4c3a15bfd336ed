"""How each item of the record stands: its worst ratio, and the shade that shows it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Literal

from takadai.evaluation.evaluator import value_key
from takadai.evaluation.results.result import Row
from takadai.frozen import frozen
from takadai.render.figures.figure_values import Readings, Scope
from takadai.render.outcome import worst_ratio
from takadai.render.svg import INK, RED, WHITE

# Each is darker than the last, so that they read in black and white.
SHADES = ((0.5, "#e9f4e4"), (0.8, "#c3dfa6"), (1.0, "#e9ab3c"))


@frozen()
class Grade:
    ratio: float | None = None
    verdict: Literal["none", "pass", "open", "fail"] = "none"  # none: nothing checks it
    check: str = ""  # the key of the row that has the ratio
    is_estimate: bool = False

    @property
    def fill(self) -> str:
        """What is undecided has no shade, however low its ratio."""
        if self.verdict == "fail" or (self.is_estimate and (self.ratio or 0) > 1):
            return RED
        if self.ratio is None or (self.verdict == "open" and not self.is_estimate):
            return WHITE
        return next((shade for most, shade in SHADES if self.ratio <= most), SHADES[-1][1])

    @property
    def ink(self) -> str:
        return WHITE if self.fill == RED else INK

    @property
    def figure(self) -> str:
        """Rounded up, so that a ratio over 1 never reads as 1.00."""
        if self.ratio is None:
            return ""
        return "∞" if math.isinf(self.ratio) else f"{math.ceil(self.ratio * 100 - 1e-9) / 100:.2f}"

    @property
    def text(self) -> str:
        if self.is_estimate:
            return f"≈{self.figure}"
        if self.verdict == "fail":
            return f"{self.figure} ×".strip()
        return f"{self.figure} ?".strip() if self.verdict == "open" else self.figure

    @property
    def severity(self) -> tuple[bool, float]:
        return self.verdict == "fail", -1 if self.ratio is None else self.ratio


class Grades:
    """From the strength checks of requirements. A member counts for the item that it names."""

    def __init__(self, readings: Readings, estimates: Mapping[str, float]) -> None:
        self.readings, self.estimates = readings, estimates
        self._rows: dict[tuple[str, int], list[tuple[str, Row]]] = {}
        self._by_check: dict[str, list[Row]] = {}
        for name, scope, row in self._judged():
            self._by_check.setdefault(name, []).append(row)
            for place in readings.reached(scope).items():
                self._rows.setdefault(place, []).append((name, row))

    def of(self, item: str, scope: Scope, path: str = "", checks: Sequence[str] = ()) -> Grade:
        if path in self.estimates:
            return Grade(self.estimates[path], "open", is_estimate=True)
        named = self._rows.get((item, scope[item]), [])
        return _worst([row for name, row in named if not checks or name in checks])

    def of_checks(self, checks: Sequence[str]) -> Grade:
        return _worst([row for name in checks for row in self._by_check.get(name, ())])

    def _judged(self) -> Iterator[tuple[str, Scope, Row]]:
        readings, review = self.readings, self.readings.review
        required = (each for each in review.result.clauses if not each.recommendation)
        for name, result in {each.name: each for one in required for each in one.checks}.items():
            check = review.rulebook.checks.get(name)
            if not check or "strength" not in check.roles or result.displaced_by:
                continue
            rows = {row.key: row for row in result.rows if row.verdict != "not_applicable"}
            for scope in readings.scopes(check.indices) if rows else ():
                place = ",".join(readings.key(item, scope) for item in check.indices)
                if row := rows.get(value_key(name, place)):
                    yield name, scope, row


def _worst(rows: Sequence[Row]) -> Grade:
    if not rows:
        return Grade()
    worst = max(rows, key=lambda row: (row.verdict == "fail", worst_ratio(row) or 0))
    if worst.verdict == "fail":
        return Grade(worst_ratio(worst), "fail", worst.key)
    is_decided = all(row.verdict == "pass" for row in rows)
    return Grade(worst.ratio, "pass" if is_decided else "open", worst.key)
