"""`collapse_factor` and its tables. The solver is imported only when there is a frame to solve."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np

from takadai.evaluation.constructs.aggregates import Selection, select
from takadai.evaluation.context import Context, evaluate_children
from takadai.evaluation.frames import Frame, Value, made
from takadai.language import nodes
from takadai.records.tables.columns import UNDEFINED, Column, spread, worst

if TYPE_CHECKING:
    from takadai.evaluation.constructs.frame_tables import Analysis


@dataclass(slots=True)
class Collapsed(Value):
    analyses: "dict[int, Analysis]" = field(kw_only=True)  # by row, where its tables are known


def table(context: Context, node: nodes.Table, frame: Frame) -> Value:
    """A list that the record lacks gives no rows, as a frame without walls has none."""
    each = select(context, node.each, frame).each
    each.state = None
    values = [context.evaluate(value, Selection(each).inner) for value in node.values]
    return made(node, frame, Column(np.True_, Selection(each).state(*values)), (each, *values))


def collapse(context: Context, node: nodes.Collapse, frame: Frame) -> Value:
    tables = evaluate_children(context, node, frame)
    open_rows = worst(*(each.state for each in tables))
    state = np.zeros(frame.size, np.uint8) if open_rows is None else spread(open_rows, frame.size)
    state, factors = state.copy(), np.full(frame.size, np.nan)
    analyses = _analyses(context, tables, np.flatnonzero(state == 0).tolist())
    for row in np.flatnonzero(state == 0).tolist():
        if row in analyses and (mechanism := analyses[row].mechanism):
            factors[row] = mechanism.factor
        else:
            state[row] = UNDEFINED
    known = None if not state.any() else state
    return Collapsed(factors, known, node=node, frame=frame, parts=tables, analyses=analyses)


def _analyses(context: Context, tables: Sequence[Value], rows: list[int]) -> "dict[int, Analysis]":
    joints = next(x for x in tables if isinstance(x.node, nodes.Table) and x.node.name == "joints")
    if not rows or not Selection(joints.parts[0]).inner.size:
        return {}
    from takadai.evaluation.constructs.frame_tables import analyse_each

    return analyse_each(context.batch, tables, rows)
