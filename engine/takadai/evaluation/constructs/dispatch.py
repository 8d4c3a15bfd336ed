"""How each construct is computed."""

from collections.abc import Callable
from typing import Any, assert_never

from takadai.evaluation.constructs import (
    aggregates,
    arithmetic,
    choices,
    collapse,
    constants,
    curves,
    functions,
    logic,
    references,
    texts,
)
from takadai.evaluation.context import Context
from takadai.evaluation.frames import Frame, Value
from takadai.language import nodes
from takadai.language.nodes import Node

Computation = Callable[[Context, Any, Frame], Value]


def computation_of(node: Node) -> Computation:
    """It goes by the node's class alone, so that an evaluator asks once for each class."""
    match node:
        case nodes.Number():
            return constants.number
        case nodes.String():
            return constants.string
        case nodes.Truth():
            return constants.truth
        case nodes.Day() | nodes.Today():
            return constants.day
        case nodes.Building():
            return constants.building
        case nodes.Element():
            return constants.element
        case nodes.Variable():
            return references.variable
        case nodes.FieldRef():
            return references.field
        case nodes.ListRef():
            return references.items
        case nodes.QuantityRef():
            return references.quantity
        case nodes.FindingRef():
            return references.finding
        case nodes.Meets():
            return references.meets
        case nodes.InList():
            return references.in_list
        case nodes.Has():
            return texts.has
        case _ if isinstance(node, arithmetic.Calculation):
            return arithmetic.calculated
        case nodes.Question():
            return logic.answered
        case nodes.Connective():
            return logic.connective
        case nodes.Choice():
            return choices.chosen
        case nodes.Guard():
            return choices.guarded
        case nodes.Aggregate():
            return aggregates.aggregate
        case nodes.Each():
            return aggregates.each
        case nodes.Binder():
            return aggregates.binder
        case nodes.Call():
            return functions.call
        case nodes.Bind():
            return functions.bind
        case nodes.Integral():
            return functions.integral
        case nodes.Curve():
            return curves.written_curve
        case nodes.ListCurve():
            return curves.list_curve
        case nodes.Collapse():
            return collapse.collapse
        case nodes.Table():
            return collapse.table
        case nodes.Unchecked():
            raise nodes.unchecked(node)
        case _:
            assert_never(node)
