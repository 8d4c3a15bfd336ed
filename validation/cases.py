"""The published cases of `cases/*.yaml`, each figure with the value that the rules give."""

import json
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import Any

import yaml
from pydantic import BaseModel, ConfigDict

import takadai
from takadai.evaluation.results.result import Result

HERE = Path(__file__).parent
ROOT = HERE.parent
ROUNDING = 0.005  # the share by which a publication's own rounding moves a figure


class _Data(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class Figure(_Data):
    what: str
    key: str
    printed: str  # as text, to keep its digits
    less: str | None = None  # a second key to subtract, or to divide by
    over: str | None = None
    set: dict[str, Any] = {}
    tolerance: float | None = ROUNDING  # None where the page only reports how near it comes
    slip: str | None = None  # what is wrong with the printed figure
    recomputed: str | None = None  # separately, from the publication's own formula and inputs


class Event(_Data):
    """What happened to a building, and the ratio of capacity to load that should show it."""

    name: str
    happened: str
    stood: bool
    key: str


class Case(_Data):
    title: str
    source: str
    record: str
    rules: list[str] = []
    set: dict[str, Any] = {}
    events: list[Event] = []
    figures: list[Figure]

    def result(self, changes: dict[str, Any] | None = None) -> Result:
        changed = (*self.set.items(), *(changes or {}).items())
        settings = tuple(f"{path}={json.dumps(value)}" for path, value in changed)
        return checked(self.record, tuple(self.rules), settings)

    def rows(self) -> list["Row"]:
        return [Row.of(figure, self.result(figure.set)) for figure in self.figures]


@dataclass(frozen=True)
class Row:
    figure: Figure
    computed: float
    unit: str

    @classmethod
    def of(cls, figure: Figure, result: Result) -> "Row":
        values = result.values
        measure = values[figure.key]
        computed = measure.value - (values[figure.less].value if figure.less else 0)
        if figure.over:
            return cls(figure, computed / values[figure.over].value, "")
        return cls(figure, computed, measure.unit)

    @property
    def deviation(self) -> float:
        return self.computed / float(self.figure.printed) - 1

    def matches(self, expected: str) -> bool:
        """Within the figure's tolerance, or half a unit of the last digit."""
        share = self.figure.tolerance or 0
        allowed = max(share * abs(float(expected)), 0.5 * 10.0 ** -decimals(expected))
        return abs(self.computed - float(expected)) <= allowed


def decimals(printed: str) -> int:
    return -int(Decimal(printed).as_tuple().exponent)


@cache
def checked(record: str, rules: tuple[str, ...] = (), settings: tuple[str, ...] = ()) -> Result:
    return takadai.check(ROOT / record, rules=rules, settings=settings)


@cache
def cases(topic: str) -> list[Case]:
    text = (HERE / "cases" / f"{topic}.yaml").read_text(encoding="utf-8")
    return [Case.model_validate(case) for case in yaml.safe_load(text)]


def every_case() -> list[Case]:
    return [case for file in sorted(HERE.glob("cases/*.yaml")) for case in cases(file.stem)]
