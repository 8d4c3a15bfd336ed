"""Three-valued logic, and the functions that ask what is known."""

import numpy as np

from takadai.evaluation.context import Construct, Context, evaluate_args, passed_over
from takadai.evaluation.frames import Frame, Value, made
from takadai.language.tree import Node
from takadai.records.tables.columns import (
    Cells,
    Column,
    either,
    is_false,
    is_known,
    is_true,
    only_where,
    worst,
)


def decides(part: Column, op: str) -> Cells:
    """Where one operand settles an `and` or an `or`, whatever the others are."""
    return is_false(part) if op in ("and", "all") else is_true(part)


def _connective(context: Context, node: Node, frame: Frame) -> Value:
    parts: list[Value] = []
    settled: Cells = np.False_
    for arg in node.args:
        parts.append(context.evaluate(arg, frame))
        settled = either(settled, decides(parts[-1], node.op))
        if context.brief and not settled.ndim and settled:
            parts += passed_over(node.args[len(parts) :], frame)
            break
    state = worst(*[part.state for part in parts])
    if state is not None:
        state = only_where(~settled, state)
    values = ~settled if node.op == "and" else settled
    return Value(values, state, node=node, frame=frame, parts=parts)


def _inversion(context: Context, node: Node, frame: Frame) -> Value:
    (part,) = parts = evaluate_args(context, node, frame)
    return made(node, frame, Column(~part.values, part.state), parts)


_QUESTIONS = {
    "stated": is_known,
    "known": is_known,
    "surely": is_true,
    "found": is_true,
    "found_against": is_false,
}


def _question(context: Context, node: Node, frame: Frame) -> Value:
    (part,) = parts = evaluate_args(context, node, frame)
    return made(node, frame, Column(_QUESTIONS[node.name](part)), parts)


def _computed(context: Context, node: Node, frame: Frame) -> Value:
    (part,) = parts = evaluate_args(context, node, frame)
    return made(node, frame, Column(np.True_, part.state), parts)


def _has(context: Context, node: Node, frame: Frame) -> Value:
    choices, _ = parts = evaluate_args(context, node, frame)
    bit = 1 << node.args[0].type.options.index(node.args[1].name)
    return made(node, frame, Column(choices.values & bit != 0, choices.state), parts)


CONSTRUCTS: dict[str, Construct] = {
    "and": _connective,
    "or": _connective,
    "not": _inversion,
    **dict.fromkeys(_QUESTIONS, _question),
    "computed": _computed,
    "has": _has,
}
