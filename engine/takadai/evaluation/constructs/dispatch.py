"""How each construct is computed."""

from datetime import date
from typing import assert_never

import numpy as np

from takadai.evaluation.constructs import (
    aggregates,
    arithmetic,
    choices,
    collapse,
    curves,
    functions,
    logic,
    references,
    texts,
)
from takadai.evaluation.context import Context, evaluate_children
from takadai.evaluation.frames import Frame, Value
from takadai.language import nodes
from takadai.language.nodes import Node


def compute(context: Context, node: Node, frame: Frame) -> Value:
    """The commonest constructs come first."""
    match node:
        case nodes.Variable():
            return references.variable(node, frame)
        case nodes.FieldRef():
            return references.field(context, node, frame)
        case nodes.Number() | nodes.Truth() | nodes.String() | nodes.Day():
            return Value(arithmetic.constant(context, node), None, node, frame)
        case nodes.QuantityRef():
            return references.quantity(context, node, frame)
        case nodes.Building():
            return references.building(node, frame)
        case nodes.Has() if node.subject.type.kind == "text":
            return texts.holds_words(context, node, frame, evaluate_children(context, node, frame))
        case _ if isinstance(node, arithmetic.Calculation):
            return arithmetic.calculated(node, frame, evaluate_children(context, node, frame))
        case nodes.ListRef():
            return references.items(context, node, frame)
        case nodes.Question():
            return logic.answered(node, frame, evaluate_children(context, node, frame))
        case nodes.Connective():
            return logic.connected(node, frame, evaluate_children(context, node, frame))
        case nodes.Choice():
            return choices.chosen(context, node, frame)
        case nodes.Guard():
            return choices.guarded(node, frame, evaluate_children(context, node, frame))
        case nodes.Aggregate():
            return aggregates.aggregate(context, node, frame)
        case nodes.Each():
            return aggregates.select(context, node, frame).each
        case nodes.Binder():
            return context.evaluate(node.source, frame)
        case nodes.Call():
            return functions.call(context, node, frame)
        case nodes.Bind():
            return functions.bind(context, node, frame)
        case nodes.Integral():
            return functions.integral(context, node, frame)
        case nodes.FindingRef():
            return references.finding(context, node, frame)
        case nodes.Meets():
            return references.meets(context, node, frame)
        case nodes.InList():
            return references.in_list(context, node, frame)
        case nodes.Element():
            return references.element(context, node, frame)
        case nodes.Today():
            return Value(np.float64(date.today().toordinal()), None, node, frame)
        case nodes.Curve():
            return curves.written_curve(node, frame, evaluate_children(context, node, frame))
        case nodes.ListCurve():
            return curves.list_curve(context, node, frame)
        case nodes.Collapse():
            return collapse.collapse(context, node, frame)
        case nodes.Table():
            return collapse.table(context, node, frame)
        case nodes.Unchecked():
            raise nodes.unchecked(node)
        case _:
            assert_never(node)
