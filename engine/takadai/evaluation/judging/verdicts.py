"""From truth values to the five verdicts: for a check's rows, a clause and a building."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from takadai.cached import cached_property
from takadai.evaluation.constructs.arithmetic import finite
from takadai.evaluation.context import Context
from takadai.evaluation.frames import Value, gathered
from takadai.evaluation.judging.adopted import with_open_reliefs
from takadai.language.checking.names import all_items
from takadai.language.compiled.definitions import Check, Clause
from takadai.records.tables.columns import (
    AWAITING,
    KNOWN,
    UNKNOWN,
    Cells,
    Column,
    anywhere,
    both,
    either,
    everywhere,
    is_false,
    is_true,
    select,
    spread,
    worst,
)

Verdict = Literal["fail", "missing", "review", "pass", "not_applicable"]
BuildingVerdict = Literal["fail", "incomplete", "pass"]

# A column of verdicts holds positions in this tuple, so the first in order is the minimum.
VERDICTS: tuple[Verdict, ...] = ("fail", "missing", "review", "pass", "not_applicable")
FAIL, MISSING, REVIEW, PASS, NOT_APPLICABLE = np.arange(5, dtype=np.uint8)

_STATE_OF_VERDICT = np.array([KNOWN, UNKNOWN, AWAITING, KNOWN, KNOWN])


@dataclass
class CheckOutcome:
    check: Check
    scope: Value  # by building, as are `lists`
    lists: list[Value]
    applies: Value  # by row of the check, as are the rest
    needs: Value
    require: Value
    holds: Value  # `require`, or for an adopted figure whether a relief could still make it hold
    rows: Cells  # verdicts

    @cached_property
    def verdicts(self) -> Cells:
        """By building."""
        verdicts = self._by_building(np.minimum, self.rows, NOT_APPLICABLE)
        if (absent := worst(*(listed.state for listed in self.lists))) is not None:
            verdicts = np.where(absent == KNOWN, verdicts, np.minimum(verdicts, MISSING))
        return spread(_within(self.scope, verdicts), self.scope.frame.size)

    @property
    def sides(self) -> tuple[Value, Value]:
        """The demand and the capacity of a check that has a ratio."""
        left, right = self.require.parts
        comparison = self.check.comparison
        return comparison.ascending(left, right) if comparison else (left, right)

    @cached_property
    def row_ratios(self) -> Cells:
        """Not a number where the row has none, and infinite where it fails with no capacity."""
        size = self.require.frame.size
        if not self.check.has_ratio:
            return np.full(size, np.nan)
        demand, capacity = (side.values for side in self.sides)
        with np.errstate(all="ignore"):
            ratios = np.maximum(demand / capacity, 0)
        failed = self.rows == FAIL
        if not (carries := capacity > 0).all():
            ratios = np.where(carries, ratios, np.where(failed, np.inf, 0))
        return spread(
            np.where(failed, ratios, np.where(self.rows == PASS, np.minimum(ratios, 1), np.nan)),
            size,
        )

    @cached_property
    def ratios(self) -> Cells:
        """The worst ratio, by building."""
        return self._by_building(np.fmax, self.row_ratios, np.nan)

    def _by_building(self, ufunc: np.ufunc, cells: Cells, start: object) -> Cells:
        if not self.check.indices:
            return cells
        return gathered(ufunc, cells, self.require.frame, self.scope.frame, start)


@dataclass
class ClauseOutcome:
    clause: Clause
    applies: Value
    checks: list[CheckOutcome]
    provisos: list[Value]  # the finding of each

    def displaced(self, outcome: CheckOutcome) -> Cells:
        """Where a proviso turns a check that has not passed into a pass."""
        granted = np.False_
        for proviso, finding in zip(self.clause.provisos, self.provisos, strict=True):
            if proviso.covers(outcome.check.name):
                granted = either(granted, is_true(finding))
        return granted & (outcome.verdicts < PASS) if anywhere(granted) else np.False_

    @cached_property
    def verdicts(self) -> Cells:
        verdicts: Cells = NOT_APPLICABLE if self.checks else MISSING
        for outcome in self.checks:
            displaced = self.displaced(outcome)
            own = (
                np.where(displaced, PASS, outcome.verdicts)
                if anywhere(displaced)
                else outcome.verdicts
            )
            verdicts = own if verdicts is NOT_APPLICABLE else np.minimum(verdicts, own)
        return spread(_within(self.applies, verdicts), self.applies.frame.size)

    @cached_property
    def ratios(self) -> Cells:
        ratios = np.full(self.applies.frame.size, np.nan)
        for outcome in self.checks:
            if outcome.check.has_ratio:
                ratios = np.fmax(ratios, outcome.ratios)
        return np.where(is_true(self.applies), ratios, np.nan)

    @property
    def met(self) -> Column:
        return Column(self.verdicts >= PASS, _STATE_OF_VERDICT[self.verdicts])


def _verdict_of(state: Cells | None) -> Cells:
    """Of a requirement that is not known to fail: pass if known, review if awaiting, or missing."""
    return PASS if state is None else PASS - (state != KNOWN) - (state > AWAITING)


def _within(condition: Column, verdicts: Cells) -> Cells:
    """Not applicable where the condition is false, and undecided where it is open."""
    within = verdicts
    if not everywhere(condition.values):
        within = np.maximum(verdicts, ~condition.values * NOT_APPLICABLE)
    if condition.state is None:
        return within
    is_open = both(condition.state != KNOWN, verdicts != NOT_APPLICABLE)
    return select(is_open, _verdict_of(condition.state), within)


def judge_check(context: Context, check: Check) -> CheckOutcome:
    top, frame = context.domain(()), context.domain(check.indices)
    scope = context.evaluate(check.scope, top)
    lists = [context.evaluate(all_items(item, check.require.place), top) for item in check.indices]
    applies, needs, require = (context.evaluate(node, frame) for node in check.formulas()[1:])
    if check.has_ratio:
        require = replace(require, state=worst(*(finite(side).state for side in require.parts)))
    holds = require
    if "adopted" in check.roles and (
        lenient := with_open_reliefs(check.comparison, context.rulebook)
    ):
        holds = context.evaluate(lenient, frame)
    failed, state = is_false(holds), worst(holds.state, needs.state)
    rows = ~failed * _verdict_of(state)
    rows = _within(scope.take(frame.buildings), _within(applies, rows))
    return CheckOutcome(
        check, scope, lists, applies, needs, require, holds, spread(rows, frame.size)
    )


def building_verdicts(outcomes: Iterable[ClauseOutcome], size: int) -> list[BuildingVerdict]:
    """Where no requirement ran, nothing has been shown, so the building is incomplete."""
    required = [outcome.verdicts for outcome in outcomes if not outcome.clause.recommendation]
    first = np.min(required, axis=0) if required else np.full(size, MISSING)
    return ["fail" if code == FAIL else "incomplete" if code < PASS else "pass" for code in first]
