"""Formulas that run over lists: sums, extremes, counts, `any`, `all` and `only`."""

import numpy as np

from takadai.evaluation.constructs.logic import decides
from takadai.evaluation.context import Context
from takadai.evaluation.frames import Frame, Value, gathered, made
from takadai.language import nodes
from takadai.records.tables.columns import (
    KNOWN,
    UNDEFINED,
    UNKNOWN,
    Cells,
    Column,
    both,
    either,
    is_false,
    is_true,
    only_where,
    state_of,
    worst,
)


class Selection:
    """The items that an `each` runs over. Its last part is the filter, in the items' frame."""

    def __init__(self, each: Value) -> None:
        self.each = each
        self.filter = each.parts[-1]
        self.inner = self.filter.frame

    def combine(self, ufunc: np.ufunc, cells: Cells, start: object) -> Cells:
        return gathered(ufunc, cells, self.inner, self.each.frame, start)

    def state(self, *values: Column, unless: Cells = np.False_) -> Cells | None:
        """Open if a list is, or the filter or a value of an item that may be selected."""
        if (state := state_of((self.filter, *values))) is not None:
            state = only_where(~either(is_false(self.filter), unless), state)
        return worst(self.each.state, None if state is None else self.combine(np.maximum, state, 0))

    def extreme(self, ufunc: np.ufunc, values: Cells, among: Cells) -> Cells:
        """The least or greatest value of each row's items; infinite if it has none."""
        neutral = np.inf if ufunc is np.minimum else -np.inf
        return self.combine(ufunc, np.where(among, values, neutral), neutral)


def select(context: Context, each: nodes.Each, frame: Frame) -> Selection:
    inner, parts, state = frame, [], None
    for binder in each.binders:
        listed = context.evaluate(binder.source, inner)
        if listed.state is not None:
            state = worst(state, gathered(np.maximum, listed.state, inner, frame, 0))
        parts.append(listed)
        inner = context.items(binder, listed)
    parts.append(context.evaluate(each.condition, inner))
    return Selection(made(each, frame, Column(np.True_, state), parts))


def each(context: Context, node: nodes.Each, frame: Frame) -> Value:
    return select(context, node, frame).each


def binder(context: Context, node: nodes.Binder, frame: Frame) -> Value:
    return context.evaluate(node.source, frame)


def with_fault(state: Cells | None, faulty: Cells, fault: Cells) -> Cells | None:
    """Adds a fault of the construct's own, where nothing has made it open already."""
    return worst(state, only_where(faulty if state is None else faulty & (state == KNOWN), fault))


def _quantified(name: str, selection: Selection, value: Value) -> Column:
    settles = decides(value, name)
    settled = selection.combine(np.logical_or, both(settles, is_true(selection.filter)), False)
    harmless = is_true(value) if name == "all" else is_false(value)
    state = only_where(~settled, selection.state(value, unless=harmless))
    return Column(~settled if name == "all" else settled, state)


def _reduced(name: str, selection: Selection, value: Value) -> Column:
    chosen, state = is_true(selection.filter), selection.state(value)
    if name == "sum":
        return Column(selection.combine(np.add, np.where(chosen, value.values, 0.0), 0), state)
    count = selection.combine(np.add, chosen.astype(float), 0)
    if name == "count":
        return Column(count, state)
    if name == "only":
        zero = np.zeros((), value.values.dtype)
        values = selection.combine(np.add, np.where(chosen, value.values, zero), 0)
        return Column(
            values, with_fault(with_fault(state, count > 1, UNDEFINED), count == 0, UNKNOWN)
        )
    values = selection.extreme(np.minimum if name == "min" else np.maximum, value.values, chosen)
    return Column(values, with_fault(state, count == 0, UNDEFINED))


def aggregate(context: Context, node: nodes.Aggregate, frame: Frame) -> Value:
    selection = select(context, node.each, frame)
    value = context.evaluate(node.value, selection.inner)
    combine = _quantified if node.name in ("any", "all") else _reduced
    return made(node, frame, combine(node.name, selection, value), (selection.each, value))
