"""Arithmetic and comparisons. Values within a relative 1e-9 are equal."""

from collections.abc import Sequence
from datetime import date
from functools import reduce
from typing import assert_never

import numpy as np

from takadai.evaluation.context import Context, evaluate_children
from takadai.evaluation.frames import Frame, Value
from takadai.language import nodes
from takadai.records.tables.columns import (
    KNOWN,
    LONG,
    UNDEFINED,
    Cells,
    Column,
    both,
    everywhere,
    is_known,
    only_where,
    state_of,
    take,
    worst,
)

TOLERANCE = 1e-9

# Computed cell by cell from its operands, and as open as the most open of them.
Calculation = (
    nodes.Arithmetic | nodes.Comparison | nodes.Function | nodes.Negation
    | nodes.Not | nodes.OneOf | nodes.Has | nodes.InUnit
)  # fmt: skip


def _margin(values: Cells) -> Cells:
    margin = np.abs(values)
    margin *= TOLERANCE
    return margin


def _raised(values: Cells) -> Cells:
    """With their margin added, in one pass where none is negative."""
    if values.size >= LONG and np.fmin.reduce(values) >= 0:
        return values * (1 + TOLERANCE)
    return values + _margin(values)


def at_most(left: Cells, right: Cells) -> Cells:
    if right.ndim > left.ndim:  # the margin is cheapest on the side that is one number
        return left - TOLERANCE * abs(left) <= right
    return left <= _raised(right)


def equal(left: Cells, right: Cells) -> Cells:
    if left.dtype.kind != "f" or is_always(right, 0):
        return left == right
    return np.abs(left - right) <= _margin(right)


def finite(column: Column) -> Column:
    """Undefined where a known cell is infinite or not a number."""
    if column.state is not None and not column.state.ndim and column.state != KNOWN:
        return column
    sound = np.isfinite(column.values)
    if everywhere(sound):
        return column
    return Column(
        column.values, worst(column.state, only_where(both(~sound, is_known(column)), UNDEFINED))
    )


def is_always(cells: Cells, number: float) -> bool:
    """Whether it is this one number for all rows."""
    return not cells.ndim and cells == number


def _product(left: Cells, right: Cells) -> Cells:
    """An integral from the ground multiplies half of its closed form by nothing."""
    if left.size >= LONG and is_always(right, 0):
        return right
    return left if right.size >= LONG and is_always(left, 0) else left * right


def difference(left: Cells, right: Cells, out: Cells = None) -> Cells:
    """Exactly zero for equal values, so that no speck of rounding becomes a load or a divisor."""
    if is_always(right, 0):
        return left
    scale = left if left.ndim < right.ndim else right
    if max(left.size, right.size) < LONG:
        result = left - right
        return result * (abs(result) > TOLERANCE * abs(scale))
    result = np.subtract(left, right, out=None if out is scale else out)
    # Specks are rare, so only the cells within the widest margin are looked at one by one.
    widest = TOLERANCE * max(np.fmax.reduce(scale, None), -np.fmin.reduce(scale, None))
    if (near := result <= widest).any():
        rows = np.flatnonzero(near & (result >= -widest) & (result != 0))
        result[rows] *= np.abs(result[rows]) > _margin(take(scale, rows))
    return result


def _power(base: Cells, exponent: Cells) -> Cells:
    return base * base if not exponent.ndim and exponent == 2 else np.power(base, exponent)


def _sine(angle: Cells) -> Cells:
    """Exactly zero at a half turn, so that the tangent of a right angle has no value."""
    sine = np.sin(angle)
    return sine * (np.abs(sine) > _margin(angle))


def _cosine(angle: Cells) -> Cells:
    return _sine(angle + np.pi / 2)


def _year_of(day: Cells) -> Cells:
    """A date is held as its ordinal, and an open cell may hold anything."""
    ordinals = np.clip(np.nan_to_num(day), 1, date.max.toordinal())
    return np.vectorize(lambda each: date.fromordinal(int(each)).year, otypes=[float])(ordinals)


def operated(operator: nodes.Operator, left: Cells, right: Cells) -> Cells:
    match operator:
        case "*":
            return _product(left, right)
        case "+":
            return left + right
        case "-":
            return difference(left, right)
        case "/":
            return np.divide(left, right)
        case "^":
            return _power(left, right)
        case _:
            assert_never(operator)


def compared(relation: nodes.Relation, left: Cells, right: Cells) -> Cells:
    match relation:
        case "<=":
            return at_most(left, right)
        case ">=":
            return at_most(right, left)
        case "<":
            return ~at_most(right, left)
        case ">":
            return ~at_most(left, right)
        case "is":
            return equal(left, right)
        case "is_not":
            return ~equal(left, right)
        case _:
            assert_never(relation)


def applied(name: nodes.FunctionName, first: Cells, *others: Cells) -> Cells:
    match name:
        case "min" | "max":
            return reduce(np.minimum if name == "min" else np.maximum, others, first)
        case "clamp":
            return np.minimum(np.maximum(first, others[0]), others[1])
        case "abs":
            return np.abs(first)
        case "floor":
            return np.floor(_raised(first))
        case "ceiling":
            return np.ceil(first - _margin(first))
        case "sqrt":
            return np.sqrt(first)
        case "ln":
            return np.log(first)
        case "exp":
            return np.exp(first)
        case "sin":
            return _sine(first)
        case "cos":
            return _cosine(first)
        case "tan":
            return np.divide(_sine(first), _cosine(first))
        case "atan":
            return np.arctan(first)
        case "year_of":
            return _year_of(first)
        case _:
            assert_never(name)


def cells_of(node: Calculation, operands: Sequence[Cells]) -> Cells:
    match node:
        case nodes.Arithmetic():
            return operated(node.operator, *operands)
        case nodes.Comparison():
            return compared(node.relation, *operands)
        case nodes.Function():
            return applied(node.name, *operands)
        case nodes.Negation():
            return np.negative(operands[0])
        case nodes.Not():
            return ~operands[0]
        case nodes.OneOf():
            return reduce(np.logical_or, (equal(operands[0], each) for each in operands[1:]))
        case nodes.Has():
            return operands[0] & 1 << node.subject.type.options.index(node.option.text) != 0
        case nodes.InUnit():
            return operands[0] / node.type.scale
        case _:
            assert_never(node)


def may_have_no_value(node: Calculation) -> bool:
    if isinstance(node, nodes.Arithmetic):
        return node.operator in ("/", "^")
    return isinstance(node, nodes.Function) and node.name in ("sqrt", "ln", "exp", "tan")


def calculated(context: Context, node: Calculation, frame: Frame) -> Value:
    parts = evaluate_children(context, node, frame)
    values = cells_of(node, [part.values for part in parts])
    value = Value(values, state_of(parts), node, frame, parts)
    if may_have_no_value(node):
        value.state = finite(value).state
    return value
