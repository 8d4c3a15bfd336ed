"""The greatest depth up to which a row's strength checks all pass, to a centimetre, and its range.

A ratio need not rise with the depth. So the limit is bracketed only under rules for which that has
been shown, and otherwise each row is tried at every step up to its first failure. Where the rules
read several depths, all take the same one.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import reduce

import numpy as np
from numpy.typing import NDArray

from takadai.evaluation.judging.verdicts import FAIL, NOT_APPLICABLE, PASS
from takadai.records.tables.columns import Cells, Column, Rows
from takadai.screening.judging import Judgement

LIMIT, LOW, HIGH = "limit_depth", "limit_depth_low", "limit_depth_high"
_STEPS_PER_METRE = 100
_BATCH_ROWS = 40_000

Depths = NDArray[np.float64]


def limit_depths(judged: Judgement) -> tuple[dict[str, Depths], dict[str, Cells]]:
    """By output column; not a number where it is not decided. With it comes what was assumed."""
    every = np.arange(judged.size)
    search = _Search(judged, judged.columns, _passes)
    limits = {LIMIT: search.limits(every)}
    found = ~np.isnan(limits[LIMIT])
    shallow = search.trial(every, np.intp(0))
    assumed = {name: used & found for name, used in shallow.assumed().items()}
    if judged.plan.quantities("worst_bound"):
        limits[LOW] = _Search(judged, _at("worst_bound", judged), _passes).limits(every)
        # At best, what cannot be decided holds.
        best = _Search(judged, _at("best_bound", judged), lambda verdicts: verdicts != FAIL)
        limits[HIGH] = best.limits(np.flatnonzero(~np.isnan(limits[LOW])))
    return limits, assumed


def _passes(verdicts: Cells) -> Cells:
    return verdicts == PASS


def _at(role: str, judged: Judgement) -> dict[str, Column]:
    """The columns, with each bound in place of the first field that it reads."""
    plan = judged.plan
    return dict(judged.columns) | {
        declared.path: judged.evaluator.quantity(each.name)
        for each in plan.quantities(role)
        for declared in plan.read_by(each)[:1]
    }


@dataclass
class _Search:
    judged: Judgement
    columns: Mapping[str, Column]
    accepts: Callable[[Cells], Cells]  # the verdicts that count as holding

    def limits(self, rows: Rows) -> Depths:
        plan, limits = self.judged.plan, np.full(self.judged.size, np.nan)
        deepest = min((each.maximum or 0) * each.type.scale for each in plan.fields("depth"))
        if len(rows) and len(rows := rows[self._holds(rows, np.intp(0))]):
            find = self._bracketed if plan.is_monotone else self._scanned
            limits[rows] = find(rows, round(deepest * _STEPS_PER_METRE))
        limits /= _STEPS_PER_METRE
        return limits

    def _bracketed(self, rows: Rows, last: int) -> Rows:
        held, failed = np.zeros_like(rows), np.full_like(rows, last + 1)
        for _ in range(last.bit_length()):
            middle = (held + failed) // 2
            holds = self._holds(rows, middle)
            held, failed = np.where(holds, middle, held), np.where(holds, failed, middle)
        return held

    def _scanned(self, rows: Rows, last: int) -> Rows:
        """Many rows and steps go into one batch."""
        limits, left, step = np.full_like(rows, last), np.arange(len(rows)), 1
        while len(left) and step <= last:
            steps = np.arange(step, min(step + max(_BATCH_ROWS // len(left), 1), last + 1))
            holds = self._holds(np.tile(rows[left], len(steps)), np.repeat(steps, len(left)))
            fails = ~holds.reshape(len(steps), len(left))
            ended = fails.any(axis=0)
            limits[left[ended]] = step - 1 + fails[:, ended].argmax(axis=0)
            left, step = left[~ended], step + len(steps)
        return limits

    def trial(self, rows: Rows, steps: Cells) -> Judgement:
        plan, tried = self.judged.plan, Column(steps / _STEPS_PER_METRE)
        columns = {path: column.take(rows) for path, column in self.columns.items()}
        columns |= {each.path: tried for each in plan.fields("depth")}
        return Judgement(plan, self.judged.texts, columns, len(rows))

    def _holds(self, rows: Rows, steps: Cells) -> Cells:
        trial = self.trial(rows, steps)
        each = (trial.evaluator.check(check.name).verdicts for check in trial.plan.strength_checks)
        return self.accepts(reduce(np.minimum, each, np.full(trial.size, NOT_APPLICABLE)))
