"""Constructs that choose among values: cases, reliefs, look-up tables and guards."""

import numpy as np

from takadai.evaluation.constructs.arithmetic import equal
from takadai.evaluation.context import Context, evaluate_children
from takadai.evaluation.frames import Frame, PassedOver, Value, made, passed_over
from takadai.language import nodes
from takadai.language.nodes import Node
from takadai.records.tables.columns import (
    KNOWN,
    UNDEFINED,
    UNKNOWN,
    Cells,
    Column,
    anywhere,
    blank,
    both,
    everywhere,
    is_false,
    is_true,
    only_where,
    select,
    worst,
)


def choose(condition: Cells, taken: Column, other: Column) -> Column:
    if not anywhere(condition):
        return other
    if everywhere(condition):
        return taken
    values = select(condition, taken.values, other.values)
    if taken.state is None and other.state is None:
        return Column(values)
    return Column(
        values, worst(only_where(condition, taken.state), only_where(~condition, other.state))
    )


def holding(node: nodes.Choice, subject: Value | None, test: Value) -> Column:
    """Where a branch's test holds."""
    if subject:
        return Column(equal(subject.values, test.values), worst(subject.state, test.state))
    return Column(is_true(test)) if node.form == "relief" else test


def chosen(context: Context, node: nodes.Choice, frame: Frame) -> Value:
    """A test that no row reaches, and a value that no row takes, are passed over."""
    subject = context.evaluate(node.subject, frame) if node.subject else None
    reached: Cells = np.True_

    def part(formula: Node, wanted: Cells) -> Value:
        return context.evaluate(formula, frame) if anywhere(wanted) else passed_over(formula, frame)

    pairs: list[tuple[Value, Value]] = []
    deciding: list[tuple[Column, Value]] = []
    order = -1 if node.form == "relief" else 1
    for condition, formula in node.branches[::order]:
        if isinstance(test := part(condition, reached), PassedOver):
            pairs.append((test, passed_over(formula, frame)))
            continue
        holds = holding(node, subject, test)
        value = part(formula, both(reached, is_true(holds)))
        pairs.append((test, value))
        deciding.append((holds, value))
        reached = both(reached, is_false(holds))
    parts = [subject] if subject else []
    parts += (each for pair in pairs[::order] for each in pair)
    result = blank(node.type.kind, UNDEFINED)
    if node.default:
        parts.append(result := part(node.default, reached))
    for holds, value in reversed(deciding):
        if not isinstance(value, PassedOver):
            result = choose(holds.values, value, result)
        if holds.state is not None:
            result = Column(result.values, _overridden(result.state, holds.state))
    return made(node, frame, result, parts)


def _overridden(state: Cells | None, overriding: Cells) -> Cells | None:
    return worst(only_where(overriding == KNOWN, state), overriding)


def guarded(context: Context, node: nodes.Guard, frame: Frame) -> Value:
    condition, value, *_ = parts = evaluate_children(context, node, frame)
    broken = only_where(is_false(condition), UNKNOWN if node.word == "needs" else UNDEFINED)
    state = worst(value.state, condition.state)
    state = state if broken is None else _overridden(state, broken)
    return made(node, frame, Column(value.values, state), parts)
