"""Which parts of an evaluated formula had a say in its value, row by row."""

from collections.abc import Iterator
from itertools import repeat
from typing import assert_never

import numpy as np

from takadai.evaluation.constructs.aggregates import Selection
from takadai.evaluation.constructs.arithmetic import at_most
from takadai.evaluation.constructs.choices import holding
from takadai.evaluation.constructs.logic import decides
from takadai.evaluation.frames import PassedOver, Value
from takadai.language import nodes
from takadai.records.tables.columns import (
    UNDEFINED,
    Cells,
    either,
    is_false,
    is_known,
    is_true,
    take,
)

Relevant = Iterator[tuple[Value, Cells]]


def relevant_parts(value: Value) -> Relevant:
    """Each part, with the rows of its own frame in which it mattered."""
    node, parts = value.node, value.parts
    match node:
        case nodes.Reference() | nodes.Operation() | nodes.Each() | nodes.Binder():
            yield from zip(parts, repeat(np.True_))
        case nodes.Connective():
            unsettled = ~decides(value, node.word)
            for part in parts:
                yield part, either(unsettled, decides(part, node.word))
        case nodes.Choice():
            yield from _branches(node, value)
        case nodes.Guard():
            condition, guarded, *_ = parts
            # Outside its guard a formula is expected to have no value, so that is no second reason.
            yield condition, np.True_
            yield guarded, ~(is_false(condition) & (guarded.state == UNDEFINED))
        case nodes.Aggregate() | nodes.ListCurve():
            yield from _items(node, value)
        case nodes.Table():
            each, *columns = parts
            yield from ((listed, is_known(listed)) for listed in each.parts[:-1])
            yield (selected := Selection(each).filter), np.True_
            yield from ((column, is_true(selected)) for column in columns)
        case nodes.Integral() if parts:
            closed, low, high, *_ = parts
            yield closed, ~(at_most(high.values, low.values) & is_known(low) & is_known(high))
            yield from ((limit, np.True_) for limit in (low, high))
        case nodes.Call() | nodes.Bind():  # an argument matters through the variable that reads it
            yield from ((body, np.True_) for body in parts[:1])
        case nodes.Constant() | nodes.Variable() | nodes.Integral() | nodes.Unchecked():
            return
        case _:
            assert_never(node)


def _branches(node: nodes.Choice, value: Value) -> Relevant:
    subject, _, tried, default = node.arrange(value.parts)
    if subject:
        yield subject, np.True_
    reached = np.True_
    for test, result in tried:
        if isinstance(test, PassedOver):
            return
        holds = holding(node, subject, test)
        # A relief that is not known to hold is not granted, so it leaves nothing open.
        yield test, reached & is_known(test) if node.form == "relief" else reached
        if not isinstance(result, PassedOver):
            yield result, reached & is_true(holds)
        reached = reached & is_false(holds)
    if default and not isinstance(default, PassedOver):
        yield default, reached


def _items(node: nodes.Aggregate | nodes.ListCurve, value: Value) -> Relevant:
    each, *formulas = value.parts
    selection = Selection(each)
    counted = np.True_
    if isinstance(node, nodes.Aggregate) and node.name in ("any", "all"):
        name, (formula,) = node.name, formulas
        outer = selection.inner.rows_in(value.frame)
        harmless = is_true(formula) if name == "all" else is_false(formula)
        unsettled = take(is_known(value), outer) | ~harmless
        counted = np.where(take(decides(value, name), outer), decides(formula, name), unsettled)
    yield from ((listed, np.True_) for listed in each.parts[:-1])
    yield selection.filter, counted
    for formula in formulas:
        inside = formula.frame is selection.inner
        yield formula, counted & ~is_false(selection.filter) if inside else np.True_
