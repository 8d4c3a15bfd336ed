"""Linear interpolation. A point off its curve has no value."""

import numpy as np

from takadai.evaluation.constructs.aggregates import Selection, select, with_fault
from takadai.evaluation.constructs.arithmetic import at_most
from takadai.evaluation.context import Context, evaluate_children
from takadai.evaluation.frames import Frame, Value, made
from takadai.language import nodes
from takadai.records.tables.columns import UNDEFINED, Cells, Column, is_true, take, worst

Point = tuple[Cells, Cells]


def _between(at: Cells, below: Point, above: Point, state: Cells | None) -> Column:
    (x1, y1), (x2, y2) = below, above
    values = np.where(at_most(x2, x1), np.minimum(y1, y2), y1 + (y2 - y1) * (at - x1) / (x2 - x1))
    return Column(values, with_fault(state, np.isinf(x1) | np.isinf(x2), UNDEFINED))


def written_curve(context: Context, node: nodes.Curve, frame: Frame) -> Value:
    at, *points = parts = evaluate_children(context, node, frame)
    below: Point = (np.float64(-np.inf), np.float64(0))
    above: Point = (np.float64(np.inf), np.float64(0))
    for x, y in zip(points[::2], points[1::2], strict=True):
        lower = at_most(x.values, at.values) & (x.values > below[0])
        upper = at_most(at.values, x.values) & (x.values < above[0])
        below = np.where(lower, x.values, below[0]), np.where(lower, y.values, below[1])
        above = np.where(upper, x.values, above[0]), np.where(upper, y.values, above[1])
    state = worst(*(part.state for part in parts))
    return made(node, frame, _between(at.values, below, above, state), parts)


def neighbours(selection: Selection, x: Value, at: Value) -> list[tuple[Cells, Cells]]:
    """For the nearest point below and the nearest above: its x, and which items lie there."""
    outer = selection.inner.rows_in(at.frame)
    wanted, chosen = take(at.values, outer), is_true(selection.filter)
    sides = (np.maximum, at_most(x.values, wanted)), (np.minimum, at_most(wanted, x.values))
    nearest = [selection.extreme(pick, x.values, chosen & side) for pick, side in sides]
    return [(end, chosen & (take(end, outer) == x.values)) for end in nearest]


def list_curve(context: Context, node: nodes.ListCurve, frame: Frame) -> Value:
    selection = select(context, node.each, frame)
    x, y = context.evaluate(node.x, selection.inner), context.evaluate(node.y, selection.inner)
    at = context.evaluate(node.at, frame)
    below, above = (
        (end, selection.extreme(np.minimum, y.values, there))
        for end, there in neighbours(selection, x, at)
    )
    column = _between(at.values, below, above, worst(at.state, selection.state(x, y)))
    return made(node, frame, column, (selection.each, x, y, at))
