"""Literals, arithmetic and comparisons. Values within a relative 1e-9 are equal."""

from collections.abc import Callable
from functools import reduce

import numpy as np

from takadai.evaluation.context import Construct, Context, evaluate_args
from takadai.evaluation.frames import Frame, Value
from takadai.language.tree import Node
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
    take,
    worst,
)

TOLERANCE = 1e-9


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
    if left.dtype.kind != "f" or _is(right, 0):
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


def _is(cells: Cells, number: float) -> bool:
    """Whether it is this one number for all rows."""
    return not cells.ndim and cells == number


def _product(left: Cells, right: Cells) -> Cells:
    """An integral from the ground multiplies half of its closed form by nothing."""
    if left.size >= LONG and _is(right, 0):
        return right
    return left if right.size >= LONG and _is(left, 0) else left * right


def _difference(left: Cells, right: Cells, out: Cells = None) -> Cells:
    """Exactly zero for equal values, so that no speck of rounding becomes a load or a divisor."""
    if _is(right, 0):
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


_TOTAL: dict[str, Callable[..., Cells]] = {
    "+": np.add,
    "-": _difference,
    "*": _product,
    "negate": np.negative,
    "<=": at_most,
    ">=": lambda left, right: at_most(right, left),
    "<": lambda left, right: ~at_most(right, left),
    ">": lambda left, right: ~at_most(left, right),
    "is": equal,
    "is_not": lambda left, right: ~equal(left, right),
    "one_of": lambda value, *options: reduce(
        np.logical_or, (equal(value, each) for each in options)
    ),
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "clamp": lambda value, low, high: np.minimum(np.maximum(value, low), high),
    "abs": np.abs,
    "floor": lambda value: np.floor(_raised(value)),
    "ceiling": lambda value: np.ceil(value - _margin(value)),
}
_PARTIAL: dict[str, Callable[..., Cells]] = {
    "/": np.divide,
    "^": _power,
    "sqrt": np.sqrt,
    "ln": np.log,
    "exp": np.exp,
}


_IN_PLACE: dict[str, Callable[..., Cells]] = {
    "+": np.add,
    "-": _difference,
    "*": np.multiply,
    "/": np.divide,
}


def _computed(name: str, parts: list[Value], brief: bool) -> Cells:
    """With no trace to come, a step overwrites the one before it, which is still in the cache."""
    operands = [part.values for part in parts]
    if brief and name in _IN_PLACE and not (_is(operands[0], 0) or _is(operands[1], 0)):
        for part in parts:
            if part.spare:
                return _IN_PLACE[name](*operands, out=part.values)
    return (_TOTAL.get(name) or _PARTIAL[name])(*operands)


def _operation(context: Context, node: Node, frame: Frame) -> Value:
    parts = evaluate_args(context, node, frame)
    name = node.name if node.op == "builtin" else node.op
    values = _computed(name, parts, context.brief)
    state = worst(*[part.state for part in parts])
    value = Value(values, state, node=node, frame=frame, parts=parts)
    value.spare = values.ndim > 0 and (values is not parts[0].values or parts[0].spare)
    if name in _PARTIAL and context.suspect:
        value.state = finite(value).state
    return value


def _literal(context: Context, node: Node, frame: Frame) -> Value:
    if node.op == "text":
        return Value(np.intp(context.batch.code(node.name)), node=node, frame=frame)
    value = np.bool_(node.number) if node.op == "boolean" else np.float64(node.number)
    return Value(value, node=node, frame=frame)


CONSTRUCTS: dict[str, Construct] = {
    **dict.fromkeys((*_TOTAL, *_PARTIAL), _operation),
    **dict.fromkeys(("number", "date", "boolean", "text"), _literal),
}
