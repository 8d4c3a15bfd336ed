"""Constructs that are the same whatever the record says."""

from datetime import date

import numpy as np

from takadai.evaluation.context import Context
from takadai.evaluation.frames import Frame, Value
from takadai.language import nodes
from takadai.records.tables.columns import take

_ANY_ROW = np.intp(0)


def number(context: Context, node: nodes.Number, frame: Frame) -> Value:
    return Value(np.float64(node.value), None, node, frame)


def string(context: Context, node: nodes.String, frame: Frame) -> Value:
    return Value(np.intp(context.batch.code(node.text)), None, node, frame)


def truth(context: Context, node: nodes.Truth, frame: Frame) -> Value:
    return Value(np.True_ if node.value else np.False_, None, node, frame)


def day(context: Context, node: nodes.Day | nodes.Today, frame: Frame) -> Value:
    meant = date.fromisoformat(node.iso) if isinstance(node, nodes.Day) else date.today()
    return Value(np.float64(meant.toordinal()), None, node, frame)


def building(context: Context, node: nodes.Building, frame: Frame) -> Value:
    return Value(_ANY_ROW, None, node, frame)


def element(context: Context, node: nodes.Element, frame: Frame) -> Value:
    firsts, _ = context.batch.extent(node.type.item)
    position = context.batch.vocabulary.fixed[node.type.item].index(node.name)
    return Value(take(firsts, frame.buildings) + position, None, node, frame)
