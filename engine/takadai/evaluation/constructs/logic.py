"""Three-valued logic, and the functions that ask what is known."""

from collections.abc import Sequence
from typing import assert_never

import numpy as np

from takadai.evaluation.context import Context, evaluate_children
from takadai.evaluation.frames import Frame, Value
from takadai.language import nodes
from takadai.records.tables.columns import (
    Cells,
    Column,
    either,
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
    return connected(node, frame, evaluate_children(context, node, frame))


def connected(node: nodes.Connective, frame: Frame, parts: Sequence[Value]) -> Value:
    settled: Cells = np.False_
    for part in parts:
        settled = either(settled, decides(part, node.word))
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
