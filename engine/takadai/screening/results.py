"""One chunk of a list to its rows of results."""

from collections.abc import Mapping, Sequence
from functools import lru_cache, reduce
from operator import itemgetter

import numpy as np
import polars as pl

from takadai.evaluation.judging.verdicts import FAIL, MISSING, NOT_APPLICABLE, PASS, VERDICTS
from takadai.language.compiled.vocabulary import BUILDING
from takadai.records.notation.refusal import UNSAVED_FORMULA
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
from takadai.screening.cell_meaning import UNSAVED
from takadai.screening.chunks import as_written
from takadai.screening.column_reader import CellReader, ReadColumn, with_second
from takadai.screening.conventions import conventions
from takadai.screening.floors import Floors
from takadai.screening.judging import Judgement, or_nan
from takadai.screening.limits import LIMIT, limit_depths
from takadai.screening.plan import FLAGS, Plan
from takadai.screening.priority import priorities, to_find_out
from takadai.screening.remarks import Mark, Remarks, noted, remarks_on
from takadai.screening.words import SEPARATOR, cases_of, joined, listed, words
from takadai.text import Language, Text

__all__ = ["ROW_VERDICTS", "Mark", "RowMaker"]

ROW_VERDICTS = ("promising", "missing", "unlikely", "not_applicable", "error")
_WORDS = {"pass": "promising", "fail": "unlikely", "review": "missing"}
_BY_CODE = (*(_WORDS.get(each, each) for each in VERDICTS), "error")
_ERROR = np.uint8(len(VERDICTS))

_HIGHEST = 999
_MOST_DIGITS = 9  # beyond these lies only the noise of floats
_ON_MATCHED = Text(
    "都市モデルや浸水想定図の値では満たしません。その値を確かめてください。",
    "It fails on values from a city model or a hazard layer. Confirm them.",
)


class RowMaker:
    def __init__(self, plan: Plan, language: Language, limit: bool) -> None:
        self.plan, self.language, self.limit = plan, language, limit
        self.texts = Batch(plan.vocabulary, ())
        self._readers = {
            name: CellReader(declared, self.texts)
            for name, declared in plan.columns.items()
            if declared in plan.inputs
        }

    def read(
        self, cells: Mapping[str, pl.Series], matched: Mapping[str, Mask] | None = None
    ) -> dict[str, ReadColumn]:
        read = {
            name: each.read(cells[name]) for name, each in self._readers.items() if name in cells
        }
        names = {declared.path: name for name, declared in self.plan.columns.items()}
        for path, (second, _) in conventions()["two_in_one"].items():
            giver, name = read.get(names.get(path, "")), names.get(second)
            if giver and name and any(each.second for each in giver.readings):
                yields = (matched or {}).get(name, np.False_)
                read[name] = with_second(giver, read.get(name), yields)
        return read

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
        plan, read = self.plan, self.read(cells, matched)
        judged = Judgement(plan, self.texts, self.columns(read), size)
        unproven = self._fails_only_as_matched(cells, judged, matched)
        carried, unsaved = self._carried(cells, size)
        marks = [*marks, *unsaved, Mark(_ON_MATCHED, unproven, False)]
        remarks = remarks_on(read, judged, marks, self.language)
        held_back = self._held_back(judged, remarks)
        verdicts, unconfirmed = judged.verdicts, either(unproven, held_back)
        if anywhere(unconfirmed):
            verdicts = np.where(unconfirmed, np.uint8(MISSING), verdicts)
        if anywhere(remarks.bad):
            verdicts = np.maximum(verdicts, remarks.bad * _ERROR)
        shown, sound = verdicts < NOT_APPLICABLE, ~remarks.bad
        shown = np.True_ if everywhere(shown) else shown
        lacking, reasons = judged.gaps()
        needs: dict[str, Cells] = {}
        for columns, where in (
            (lacking, shown),
            (remarks.bad_columns, np.True_),
            (remarks.unread_columns, both(held_back, sound)),
            (matched, unproven),
        ):
            for name, rows in columns.items():
                needs[name] = either(needs.get(name, np.False_), both(rows, where))
        numbers, later, assumed = self._numbers(judged, shown, sound)
        names = [None, *(clause.name for clause in plan.clauses)]
        why = ((reason[self.language], both(rows, shown)) for reason, rows in reasons.items())
        found = {
            "verdict": words(_BY_CODE, verdicts, size),
            "governing": words(names, judged.governing() * both(shown, ~held_back), size),
            "needs": listed(sorted(needs.items(), key=self._order), size),
            "assumed": listed(assumed.items(), size),
            **numbers,
            **self._floors(read, judged, shown),
            "note": joined([*remarks.notes, *noted(sorted(why, key=itemgetter(0)))], " ", size),
            **later,
            **priorities(judged, unconfirmed, sound, self.language),
        }
        fact = to_find_out(found["needs"], found["assumed"], found["governing"], verdicts)
        return pl.DataFrame({**carried, **found, "find_out": fact})

    def _carried(
        self, cells: Mapping[str, pl.Series], size: int
    ) -> tuple[dict[str, pl.Series], list[Mark]]:
        carried, marks = {}, []
        for name in (each for each in map(self.plan.name_of, self.plan.carried) if each in cells):
            carried[name] = written = _for_each_row(as_written(cells[name]), size)
            if (unsaved := written.eq_missing(UNSAVED)).any():
                carried[name] = written.set(unsaved, None)
                note = Text(f"{name}: {UNSAVED_FORMULA.ja}", f"{name}: {UNSAVED_FORMULA.en}")
                marks.append(Mark(note, unsaved.to_numpy(), is_error=False))
        return carried, marks

    def _held_back(self, judged: Judgement, remarks: Remarks) -> Cells:
        """The rows that would be cleared, though not all that they say was read."""
        if not anywhere(remarks.doubted):
            return np.False_
        held_back = remarks.doubted & (judged.verdicts == PASS)
        for depth in self.plan.fields("depth"):  # it may contradict "outside the zone"
            unread = remarks.unread_columns.get(self.plan.name_of(depth), np.False_)
            for outside in self.plan.fields("outside"):
                held_back |= unread & judged.columns[outside.path].values
        return held_back

    def _numbers(
        self, judged: Judgement, shown: Cells, sound: Cells
    ) -> tuple[dict[str, pl.Series], dict[str, pl.Series], dict[str, Cells]]:
        """The columns of numbers before the note and after it, and what they assumed."""
        plan, size, depths = self.plan, judged.size, self.plan.fields("depth")
        numbers, later = dict(judged.outputs), {}
        assumed = {name: both(rows, sound) for name, rows in judged.assumed().items()}
        for each in plan.quantities("floors_limit"):  # it needs no depth, so no zone either
            values = _in_unit(judged.evaluator.quantity(each.name), each.type.scale)
            later[each.name] = _series(np.round(values, _MOST_DIGITS), sound, size)
        if depths and self.limit:
            limits, also = limit_depths(judged)
            numbers[LIMIT] = limits.pop(LIMIT)
            later |= {name: _series(values, shown, size) for name, values in limits.items()}
            assumed = {name: rows | (also[name] & shown) for name, rows in assumed.items()}
        for depth in depths:
            column = judged.evaluator.batch.column(BUILDING, depth.path)
            numbers[plan.name_of(depth)] = _in_unit(column, depth.type.scale)
        series = {name: _series(values, shown, size) for name, values in numbers.items()}
        for name in {each.name for each in plan.quantities("floors_needed")} & {*series}:
            series[name] = series[name].cast(pl.Int64, strict=False)
        return series, later, assumed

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


@lru_cache(maxsize=4096)
def _sides(floors: Floors | None, needed: int, top: int) -> tuple[str, str]:
    high, low = floors.split(needed, top or None) if floors and needed else ([], [])
    return SEPARATOR.join(high), SEPARATOR.join(low)


def _floor_numbers(column: Column) -> Cells:
    """0 where it is not known."""
    return np.fmin(np.fmax(or_nan(column.values, is_known(column)), 0), _HIGHEST).astype(np.intp)


def _for_each_row(cells: pl.Series, size: int) -> pl.Series:
    return cells if len(cells) == size else cells.new_from_index(0, size)


def _in_unit(column: Column, scale: float) -> Cells:
    values = or_nan(column.values, is_known(column))
    return values if scale == 1 else values / scale


def _series(values: Cells, shown: Cells, size: int) -> pl.Series:
    return pl.Series(spread(or_nan(values, shown), size), nan_to_null=True)
