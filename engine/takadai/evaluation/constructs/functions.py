"""Calls of a pack's functions, and integrals through their closed forms."""

from collections.abc import Sequence

import numpy as np

from takadai.evaluation.constructs.arithmetic import at_most
from takadai.evaluation.constructs.choices import choose
from takadai.evaluation.context import Context
from takadai.evaluation.frames import Frame, Value, made
from takadai.language import nodes
from takadai.language.compiled.library import Rulebook
from takadai.language.integrals.integrands import HIGH, LOW, Integrand, NoClosedFormError
from takadai.language.nodes import Node
from takadai.records.tables.columns import KNOWN, UNDEFINED, Column, blank, only_where, worst


def _applied(
    context: Context, body: Node, names: Sequence[str], args: Sequence[Value], frame: Frame
) -> Value:
    return context.evaluate(body, frame.binding(dict(zip(names, args, strict=True))))


def call(context: Context, node: nodes.Call, frame: Frame) -> Value:
    """Its parts are the function's formula, and then the arguments."""
    function = context.rulebook.quantities.get(node.name)
    if function is None:
        return made(node, frame, blank(node.type.kind, UNDEFINED))
    args = [
        context.evaluate(
            nodes.InUnit(argument, type=parameter.type)
            if function.empirical and parameter.type.kind == "number"
            else argument,
            frame,
        )
        for argument, parameter in zip(node.arguments, function.parameters, strict=True)
    ]
    body = _applied(
        context, function.formula, [each.name for each in function.parameters], args, frame
    )
    scaled = function.empirical and function.type.kind == "number"
    values = body.values * function.type.scale if scaled else body.values
    return Value(values, body.state, node, frame, (body, *args))


def bind(context: Context, node: nodes.Bind, frame: Frame) -> Value:
    args = [context.evaluate(arg, frame) for arg in node.arguments]
    body = _applied(context, node.body, node.names, args, frame)
    return made(node, frame, body, (body, *args))


def _split(rulebook: Rulebook, node: nodes.Integral) -> tuple[str, list[Node]]:
    if node not in rulebook.integrands:
        integrand, forms = Integrand(rulebook.quantities), rulebook.library.closed_forms
        shape = integrand.split(node)
        if shape.text not in forms:  # a tree that was changed after it was compiled
            from takadai.language.integrals.closed_forms import closed_form

            forms[shape.text] = closed_form(shape)
        rulebook.integrands[node] = shape.text, integrand.fixed
    return rulebook.integrands[node]


def integral(context: Context, node: nodes.Integral, frame: Frame) -> Value:
    """Its parts are the closed form, the two limits, and then the integrand's fixed parts."""
    try:
        shape, fixed = _split(context.rulebook, node)
    except NoClosedFormError:
        return made(node, frame, blank("number", UNDEFINED))
    args = [context.evaluate(arg, frame) for arg in (node.low, node.high, *fixed)]
    names = [LOW, HIGH, *(f"s{position}" for position in range(len(fixed)))]
    closed = _applied(context, context.rulebook.library.closed_forms[shape], names, args, frame)
    low, high = args[:2]
    result = choose(at_most(high.values, low.values), Column(np.float64(0)), closed)
    if (limits := worst(low.state, high.state)) is not None:
        result = Column(
            result.values, worst(limits, only_where(limits != KNOWN, closed.state), result.state)
        )
    return made(node, frame, result, (closed, *args))
