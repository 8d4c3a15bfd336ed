"""How each construct is printed."""

from typing import assert_never

from takadai.evaluation.tracing.trace import Term
from takadai.language import nodes
from takadai.render.formulas import arithmetic, choices, lists, logic
from takadai.render.formulas.walk import Binding, Laid, Walk


def layout(walk: Walk, term: Term) -> Laid:
    node = term.node
    match node:
        case nodes.Variable() | nodes.Reference():
            return arithmetic.read(walk, term)
        case nodes.Arithmetic():
            return arithmetic.operation(walk, term, node)
        case nodes.Number():
            return arithmetic.number(node)
        case nodes.String(word) | nodes.Day(word) | nodes.Element(word):
            return arithmetic.literal(walk, node, word)
        case nodes.Truth(holds):
            return arithmetic.literal(walk, node, holds)
        case nodes.Today():
            return walk.value(term) if walk.numbers else (walk.phrase("today"), Binding.ATOM)
        case nodes.Negation():
            return arithmetic.negation(walk, term)
        case nodes.Function():
            return arithmetic.function(walk, term, node)
        case nodes.Call():
            return arithmetic.called(walk, term)
        case nodes.Integral():
            return arithmetic.integral(walk, term, node)
        case nodes.Comparison() | nodes.OneOf() | nodes.Has():
            return logic.comparison(walk, term, node)
        case nodes.Connective():
            return logic.connective(walk, term, node)
        case nodes.Not():
            return logic.inversion(walk, term)
        case nodes.Question():
            return logic.question(walk, term, node.name)
        case nodes.InList():
            return logic.in_list(walk, term, node)
        case nodes.Choice():
            return choices.choice(walk, term, node)
        case nodes.Guard():
            return choices.guard(walk, term, node)
        case nodes.Curve():
            return choices.curve(walk, term)
        case nodes.Aggregate():
            return lists.aggregate(walk, term, node)
        case nodes.ListCurve():
            return lists.list_curve(walk, term, node)
        case nodes.Collapse():
            return walk.value(term) if walk.numbers else (walk.phrase("collapse"), Binding.ATOM)
        case nodes.Table():
            return lists.items(walk, node.each), Binding.CASES
        case nodes.Each():
            return lists.items(walk, node), Binding.CASES
        case nodes.Binder():
            return lists.bound(walk, node), Binding.ATOM
        case nodes.InUnit() | nodes.Bind():
            return walk.lay(walk.parts(term)[0])
        case nodes.Building():
            return (), Binding.ATOM
        case nodes.Unchecked():
            raise nodes.unchecked(node)
        case _:
            assert_never(node)
