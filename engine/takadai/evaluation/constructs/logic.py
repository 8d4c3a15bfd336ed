"""Three-valued logic, and the functions that ask what is known."""

from collections.abc import Sequence
from typing import assert_never

import numpy as np

from takadai.evaluation.context import Context, evaluate_children
from takadai.evaluation.frames import Frame, Value, passed_over
from takadai.language import nodes
from takadai.language.nodes import Node
from takadai.records.tables.columns import (
    Cells,
    Column,
    either,
    everywhere,
    is_false,
    is_known,
    is_true,
    only_where,
    state_of,
)


def decides(part: Column, word: str) -> Cells:
    """Where one operand settles an `and` or an `or`, whatever the others are."""
    return is_false(part) if word in ("and", "all") else is_true(part)


def connective(context: Context, node: nodes.Connective, frame: Frame) -> Value:
    parts, settled = evaluate_children(context, node, frame), np.False_
    for part in parts:
        settled = either(settled, decides(part, node.word))
    return _connected(node, frame, parts, settled)


def until_settled(context: Context, node: Node, frame: Frame) -> Value:
    """The same truth and gaps for less work, but a trace would miss an operand that also decides.

    It stops at the operand that settles an `and` or an `or` in every row.
    """
    if not isinstance(node, nodes.Connective):
        return context.evaluate(node, frame)
    parts: list[Value] = []
    settled: Cells = np.False_
    for operand in node.operands:
        parts.append(part := until_settled(context, operand, frame))
        if everywhere(settled := either(settled, decides(part, node.word))):
            break
    parts += [passed_over(each, frame) for each in node.operands[len(parts) :]]
    return _connected(node, frame, parts, settled)


def _connected(
    node: nodes.Connective, frame: Frame, parts: Sequence[Value], settled: Cells
) -> Value:
    state = state_of(parts)
    if state is not None:
        state = only_where(~settled, state)
    values = ~settled if node.word == "and" else settled
    return Value(values, state, node, frame, parts)


def answered(context: Context, node: nodes.Question, frame: Frame) -> Value:
    subject, state = context.evaluate(node.subject, frame), None
    match node.name:
        case "stated" | "known":
            answer = is_known(subject)
        case "surely" | "found":
            answer = is_true(subject)
        case "found_against":
            answer = is_false(subject)
        case "computed":
            answer, state = np.True_, subject.state
        case _:
            assert_never(node.name)
    return Value(answer, state, node, frame, (subject,))
