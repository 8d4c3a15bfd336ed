"""One chunk of a list to its rows of results."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache, reduce
from typing import NamedTuple

import numpy as np
import polars as pl

from takadai.evaluation.judging.verdicts import FAIL, MISSING, NOT_APPLICABLE, VERDICTS
from takadai.language.compiled.vocabulary import BUILDING
from takadai.records.tables.batch import Batch
from takadai.records.tables.columns import (
    Cells,
    Column,
    Mask,
    anywhere,
    both,
    either,
    everywhere,
    is_known,
    spread,
)
from takadai.screening.chunks import as_written
from takadai.screening.column_reader import CellReader, ReadColumn
from takadai.screening.floors import Floors
from takadai.screening.judging import Judgement, or_nan
from takadai.screening.limits import limit_depths
from takadai.screening.plan import FLAGS, Plan
from takadai.screening.words import SEPARATOR, Marks, cases_of, joined, listed, words
from takadai.text import Language, Text

ROW_VERDICTS = ("promising", "missing", "unlikely", "not_applicable", "error")
_WORDS = {"pass": "promising", "fail": "unlikely", "review": "missing"}
_BY_CODE = (*(_WORDS.get(each, each) for each in VERDICTS), "error")
_ERROR = np.uint8(len(VERDICTS))

_HIGHEST = 999
_ON_MATCHED = Text(
    "都市モデルや浸水想定図の値では満たしません。その値を確かめてください。",
    "It fails on values from a city model or a hazard layer. Confirm them.",
)


class Mark(NamedTuple):
    note: Text
    rows: Cells
    is_error: bool


@dataclass
class Remarks:
    """What there is to say of a chunk's rows, apart from their verdicts."""

    notes: list[tuple[Sequence[str | None], Cells]] = field(default_factory=list)
    bad_columns: dict[str, Cells] = field(default_factory=dict)
    bad: Cells = np.False_


class RowMaker:
    def __init__(self, plan: Plan, language: Language, limit: bool) -> None:
        self.plan, self.language, self.limit = plan, language, limit
        self.texts = Batch(plan.vocabulary, ())
        self._readers = {
            name: CellReader(declared, self.texts)
            for name, declared in plan.columns.items()
            if declared in plan.inputs
        }

    def read(self, cells: Mapping[str, pl.Series]) -> dict[str, ReadColumn]:
        return {
            name: each.read(cells[name]) for name, each in self._readers.items() if name in cells
        }

    def columns(self, read: Mapping[str, ReadColumn]) -> dict[str, Column]:
        """By field path, with the fields that other columns' cells set."""
        columns = {self.plan.columns[name].path: each.column for name, each in read.items()}
        for role in (*FLAGS, "outside"):
            for declared in self.plan.fields(role):
                own = columns[declared.path].values if declared.path in columns else np.False_
                flags = (each.flag(role) for each in read.values())
                columns[declared.path] = Column(reduce(either, flags, own))
        return columns

    def rows(
        self,
        cells: Mapping[str, pl.Series],
        size: int,
        marks: Sequence[Mark],
        matched: Mapping[str, Mask],
    ) -> pl.DataFrame:
        plan, read = self.plan, self.read(cells)
        judged = Judgement(plan, self.texts, self.columns(read), size)
        unproven = self._fails_only_as_matched(cells, judged, matched)
        remarks = self._remarks(read, judged, [*marks, Mark(_ON_MATCHED, unproven, False)])
        verdicts = judged.verdicts
        if anywhere(unproven):
            verdicts = np.where(unproven, np.uint8(MISSING), verdicts)
        if anywhere(remarks.bad):
            verdicts = np.maximum(verdicts, remarks.bad * _ERROR)
        shown = verdicts < NOT_APPLICABLE
        shown = np.True_ if everywhere(shown) else shown
        lacking, reasons = judged.gaps()
        needs = {name: both(rows, shown) for name, rows in lacking.items()}
        for name, rows in remarks.bad_columns.items():
            needs[name] = needs.get(name, np.False_) | rows
        for name, rows in matched.items():
            needs[name] = needs.get(name, np.False_) | (rows & unproven)
        numbers, assumed = dict(judged.outputs), judged.assumed()
        depths = plan.fields("depth")
        if depths and self.limit:
            numbers["limit_depth"], also = limit_depths(judged, depths)
            assumed = {name: rows | also[name] for name, rows in assumed.items()}
        for depth in depths:
            column = judged.evaluator.batch.column(BUILDING, depth.path)
            numbers[plan.name_of(depth)] = (
                or_nan(column.values, is_known(column)) / depth.type.scale
            )
        names = [None, *(clause.name for clause in plan.clauses)]
        why = ((reason[self.language], both(rows, shown)) for reason, rows in reasons.items())
        whole = {each.name for each in plan.quantities("floors_needed")}
        return pl.DataFrame(
            {
                **{
                    name: _for_each_row(as_written(cells[name]), size)
                    for name in map(plan.name_of, plan.carried)
                    if name in cells
                },
                "verdict": words(_BY_CODE, verdicts, size),
                "governing": words(names, judged.governing() * shown, size),
                "needs": listed(sorted(needs.items(), key=self._order), size),
                "assumed": listed(
                    ((name, both(rows, shown)) for name, rows in assumed.items()), size
                ),
                **{
                    name: _numbers(values, shown, size, name in whole)
                    for name, values in numbers.items()
                },
                **self._floors(read, judged, shown),
                "note": joined(
                    [*remarks.notes, *_noted(sorted(why, key=lambda each: each[0]))], " ", size
                ),
            }
        )

    def _fails_only_as_matched(
        self, cells: Mapping[str, pl.Series], judged: Judgement, matched: Mapping[str, Mask]
    ) -> Cells:
        """The rows that fail, but would not on the list's own cells."""
        if not (matched and anywhere(failed := judged.verdicts == FAIL)):
            return np.False_
        own = {name: cells[name].set(pl.Series(rows), None) for name, rows in matched.items()}
        columns = self.columns(self.read({**cells, **own}))
        return failed & (Judgement(self.plan, self.texts, columns, judged.size).verdicts != FAIL)

    def _order(self, need: tuple[str, Cells]) -> tuple[int, str]:
        """Columns first, as declared, so that it does not depend on the other rows of the chunk."""
        names = [*self.plan.columns, need[0]]
        return names.index(need[0]), need[0]

    def _remarks(
        self,
        read: Mapping[str, ReadColumn],
        judged: Judgement,
        marks: Sequence[Mark],
    ) -> Remarks:
        language = self.language
        remarks = Remarks(_noted((note[language], rows) for note, rows, _ in marks))
        asides = []
        for name, column in read.items():
            notes = [
                f"{name}: {each.note[language]}" if each.note else None for each in column.readings
            ]
            if any(notes):
                bad = column.each([each.bad for each in column.readings])
                remarks.notes.append((notes, column.codes * bad))
                remarks.bad_columns[name] = bad
                asides.append((notes, column.codes))
        for contradiction, rows in judged.contradictions():
            declared = self.plan.vocabulary.read_by(contradiction.at)
            name = self.plan.name_of(declared) if declared else contradiction.name
            remarks.notes += _noted([(f"{name}: {contradiction.message[language]}", rows)])
            remarks.bad_columns[name] = remarks.bad_columns.get(name, np.False_) | rows
        faults = (rows for _, rows, is_error in marks if is_error)
        remarks.bad = reduce(either, (*faults, *remarks.bad_columns.values()), np.False_)
        remarks.notes += [(notes, codes * ~remarks.bad) for notes, codes in asides]
        return remarks

    def _floors(
        self, read: Mapping[str, ReadColumn], judged: Judgement, shown: Cells
    ) -> dict[str, pl.Series]:
        """Which of the listed floors are high enough, and which too low."""
        plan, size = self.plan, judged.size
        declared = next(iter(plan.fields("floors")), None)
        bounds = [plan.quantities(role) for role in ("floors_needed", "floors_top")]
        if declared is None or not all(bounds):
            return {}
        sides: list[tuple[str, str]] = [("", "")]
        places: Cells = np.intp(0)
        if column := read.get(plan.name_of(declared)):
            needs, (top,) = (
                [_floor_numbers(judged.evaluator.quantity(each.name)) for each in holders]
                for holders in bounds
            )
            needed = reduce(np.maximum, needs) * (reduce(np.minimum, needs) > 0)
            cases, places = cases_of([column.codes, needed * shown, top], size)
            sides = [_sides(column.readings[code].floors, *numbers) for code, *numbers in cases]
        high, low = zip(*sides, strict=True)
        return {"safe_floors": words(high, places, size), "low_floors": words(low, places, size)}


def _noted(marks: Marks) -> list[tuple[Sequence[str | None], Cells]]:
    return [([None, note], rows) for note, rows in marks if anywhere(rows)]


@lru_cache(maxsize=4096)
def _sides(floors: Floors | None, needed: int, top: int) -> tuple[str, str]:
    high, low = floors.split(needed, top or None) if floors and needed else ([], [])
    return SEPARATOR.join(high), SEPARATOR.join(low)


def _floor_numbers(column: Column) -> Cells:
    """0 where it is not known."""
    return np.fmin(np.fmax(or_nan(column.values, is_known(column)), 0), _HIGHEST).astype(np.intp)


def _for_each_row(cells: pl.Series, size: int) -> pl.Series:
    return cells if len(cells) == size else cells.new_from_index(0, size)


def _numbers(values: Cells, shown: Cells, size: int, whole: bool) -> pl.Series:
    numbers = pl.Series(spread(or_nan(values, shown), size), nan_to_null=True)
    return numbers.cast(pl.Int64, strict=False) if whole else numbers
