"""The reliefs that were not granted for want of a fact, with the facts that would earn each."""

from collections.abc import Iterable, Iterator

import numpy as np

from takadai.evaluation.evaluator import value_key
from takadai.evaluation.results.clause_results import findings_reached, paths_reached
from takadai.evaluation.results.result import Measure, OpenRelief
from takadai.evaluation.tracing.plain_values import plain, unit_of
from takadai.evaluation.tracing.reach import Reach
from takadai.language.compiled.definitions import Quantity
from takadai.records.tables.columns import cell, is_true


def open_reliefs(quantities: Iterable[Quantity], uses: Reach) -> Iterator[OpenRelief]:
    evaluator = uses.evaluator
    for quantity in quantities:
        used = uses.definitions.get(quantity.key)
        if quantity.reliefs is None or quantity.type.kind != "number" or used is None:
            continue
        parts = evaluator.formula(quantity.reliefs, quantity.indices).parts
        for row in np.flatnonzero(used).tolist():
            for condition, value in quantity.reliefs.arrange(parts).tried:
                if cell(is_true(condition), row):
                    break
                now, possible = (
                    plain(evaluator.batch, column, quantity.type, row)
                    for column in (evaluator.quantity(quantity.name), evaluator.worked(value))
                )
                if not cell(condition.state, row) or now is None or possible in (None, now):
                    continue
                reach = Reach(evaluator, "gaps")
                reach.add_value(condition, np.arange(len(used)) == row, quantity)
                yield OpenRelief(
                    key=value_key(quantity.name, evaluator.row_keys(quantity.indices)[row]),
                    label=quantity.label,
                    used=Measure(value=float(now), unit=unit_of(quantity.type)),
                    possible=Measure(value=float(possible or 0), unit=unit_of(quantity.type)),
                    missing=paths_reached(reach.follow()),
                    open_findings=findings_reached(reach),
                )
