"""Constructs that choose among values: cases, reliefs, look-up tables and guards."""

from collections.abc import Sequence

from takadai.evaluation.constructs.arithmetic import equal
from takadai.evaluation.context import Construct, Context, evaluate_args, passed_over
from takadai.evaluation.frames import Frame, Value, made
from takadai.language.tree import Node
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


def choose(condition: Cells, chosen: Column, other: Column) -> Column:
    if not anywhere(condition):
        return other
    if everywhere(condition):
        return chosen
    values = select(condition, chosen.values, other.values)
    if chosen.state is None and other.state is None:
        return Column(values)
    return Column(
        values, worst(only_where(condition, chosen.state), only_where(~condition, other.state))
    )


def branches_of(
    node: Node, parts: Sequence[Value]
) -> tuple[list[tuple[Column, Value]], Value | None]:
    """The conditions with their values, in the order in which they are tried, and the default."""
    if node.op == "relief":
        reliefs = zip(parts[-2:0:-2], parts[-1:0:-2], strict=True)
        return [(Column(is_true(condition)), value) for condition, value in reliefs], parts[0]
    if node.op == "lookup":
        x, rows = parts[0], zip(parts[1::2], parts[2::2], strict=True)
        return [
            (Column(equal(x.values, key.values), worst(x.state, key.state)), value)
            for key, value in rows
        ], None
    return list(zip(parts[::2], parts[1::2], strict=False)), parts[-1] if len(parts) % 2 else None


def _reachable_cases(context: Context, node: Node, frame: Frame) -> list[Value]:
    """Passes over what no row can reach."""
    parts: list[Value] = []
    for test, result in zip(node.args[::2], node.args[1::2], strict=False):
        parts.append(condition := context.evaluate(test, frame))
        wanted = anywhere(is_true(condition))
        parts += [context.evaluate(result, frame)] if wanted else passed_over([result], frame)
        if not anywhere(is_false(condition)):
            return parts + passed_over(node.args[len(parts) :], frame)
    return parts + [context.evaluate(default, frame) for default in node.args[len(parts) :]]


def _branching(context: Context, node: Node, frame: Frame) -> Value:
    is_brief = context.brief and node.op == "cases"
    parts = (_reachable_cases if is_brief else evaluate_args)(context, node, frame)
    branches, default = branches_of(node, parts)
    result = default or blank(node.type.kind, UNDEFINED)
    for condition, value in reversed(branches):
        result = choose(condition.values, value, result)
        if condition.state is not None:
            result = Column(result.values, _overridden(result.state, condition.state))
    return made(node, frame, result, parts)


def _overridden(state: Cells | None, overriding: Cells) -> Cells | None:
    return worst(only_where(overriding == KNOWN, state), overriding)


def _guard(context: Context, node: Node, frame: Frame) -> Value:
    condition, value, *_ = parts = evaluate_args(context, node, frame)
    broken = only_where(is_false(condition), UNKNOWN if node.op == "needs" else UNDEFINED)
    state = worst(value.state, condition.state)
    state = state if broken is None else _overridden(state, broken)
    return made(node, frame, Column(value.values, state), parts)


CONSTRUCTS: dict[str, Construct] = {
    **dict.fromkeys(("cases", "relief", "lookup"), _branching),
    **dict.fromkeys(("needs", "valid"), _guard),
}
