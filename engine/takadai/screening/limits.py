"""The greatest depth up to which a row's strength checks all pass, to a centimetre.

A ratio need not rise with the depth, so nothing is bisected: each row is tried at every step from
nothing up to its first failure, many rows and depths to a batch. Where the rules read several
depths, all take the same one.
"""

from collections.abc import Sequence
from functools import reduce

import numpy as np
from numpy.typing import NDArray

from takadai.evaluation.judging.verdicts import NOT_APPLICABLE, PASS
from takadai.language.compiled.vocabulary import Field
from takadai.records.tables.columns import Cells, Column, Rows
from takadai.screening.judging import Judgement

_STEPS_PER_METRE = 100
_BATCH_ROWS = 40_000


def limit_depths(
    judged: Judgement, depths: Sequence[Field]
) -> tuple[NDArray[np.float64], dict[str, Cells]]:
    """Not a number where a check cannot be decided. With it comes what the search assumed."""
    deepest = min((each.maximum or 0) * each.type.scale for each in depths)
    last = round(deepest * _STEPS_PER_METRE)
    limits = np.full(judged.size, np.nan)
    rows: Rows = np.arange(judged.size)
    shallow = _trial(judged, depths, rows, np.zeros(1))
    rows, step = rows[_holds(shallow)], 1
    limits[rows] = last
    while len(rows) and step <= last:
        steps = np.arange(step, min(step + max(_BATCH_ROWS // len(rows), 1), last + 1))
        fails = ~_holds(_trial(judged, depths, rows, steps)).reshape(len(steps), len(rows))
        ended = fails.any(axis=0)
        limits[rows[ended]] = step - 1 + fails[:, ended].argmax(axis=0)
        rows, step = rows[~ended], step + len(steps)
    found = ~np.isnan(limits)
    assumed = {name: used & found for name, used in shallow.assumed().items()}
    return limits / _STEPS_PER_METRE, assumed


def _trial(judged: Judgement, depths: Sequence[Field], rows: Rows, steps: Cells) -> Judgement:
    """All the rows at the first step, then all at the second, and so on."""
    tiled = np.tile(rows, len(steps))
    columns = {path: column.take(tiled) for path, column in judged.columns.items()}
    metres = steps / _STEPS_PER_METRE
    tried = Column(metres[0] if len(steps) == 1 else np.repeat(metres, len(rows)))
    columns |= {each.path: tried for each in depths}
    return Judgement(judged.plan, judged.texts, columns, len(tiled))


def _holds(trial: Judgement) -> Cells:
    verdicts = (trial.evaluator.check(each.name).verdicts for each in trial.plan.strength_checks)
    return reduce(np.minimum, verdicts, np.full(trial.size, NOT_APPLICABLE)) == PASS
