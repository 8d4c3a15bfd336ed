"""Constructs that choose among values: cases, reliefs, look-up tables and guards."""

from collections.abc import Iterator, Sequence

from takadai.evaluation.constructs.arithmetic import equal
from takadai.evaluation.frames import Frame, Value, made
from takadai.language import nodes
from takadai.records.tables.columns import (
    KNOWN,
    UNDEFINED,
    UNKNOWN,
    Cells,
    Column,
    anywhere,
    blank,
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


def branches_of(
    node: nodes.Choice, parts: Sequence[Value]
) -> Iterator[tuple[Value, Column, Value]]:
    """In the order in which they are tried: each test, where it holds, and its value."""
    subject, _, tried, _ = node.arrange(parts)
    for test, value in tried:
        holds: Column = test
        if subject:
            holds = Column(equal(subject.values, test.values), worst(subject.state, test.state))
        elif node.form == "relief":
            holds = Column(is_true(test))
        yield test, holds, value


def chosen(node: nodes.Choice, frame: Frame, parts: Sequence[Value]) -> Value:
    result = node.arrange(parts).default or blank(node.type.kind, UNDEFINED)
    for _, holds, value in reversed([*branches_of(node, parts)]):
        result = choose(holds.values, value, result)
        if holds.state is not None:
            result = Column(result.values, _overridden(result.state, holds.state))
    return made(node, frame, result, parts)


def _overridden(state: Cells | None, overriding: Cells) -> Cells | None:
    return worst(only_where(overriding == KNOWN, state), overriding)


def guarded(node: nodes.Guard, frame: Frame, parts: Sequence[Value]) -> Value:
    condition, value, *_ = parts
    broken = only_where(is_false(condition), UNKNOWN if node.word == "needs" else UNDEFINED)
    state = worst(value.state, condition.state)
    state = state if broken is None else _overridden(state, broken)
    return made(node, frame, Column(value.values, state), parts)
