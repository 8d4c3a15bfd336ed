"""Type rules for arithmetic, comparisons, logic, cases, reliefs and guards."""

import math
import operator
from collections.abc import Callable
from dataclasses import replace

from takadai.language import nodes
from takadai.language.checking.checker import Checker, Scope
from takadai.language.checking.names import check_target
from takadai.language.nodes import Node
from takadai.language.units import PLAIN, combine
from takadai.language.value_types import BOOLEAN, INVALID, NUMBER, TEXT, Type

MAX_POWER = 100
_FOLDS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "negation": operator.neg,
}


def constant_value(node: Node) -> float | None:
    """The value of arithmetic on literals alone; infinite if it has none."""
    if isinstance(node, nodes.Number):
        return node.value
    if not isinstance(node, nodes.Arithmetic | nodes.Negation):
        return None
    operands = [constant_value(child) for child in node.children]
    if None in operands:
        return None
    fold = _FOLDS[node.operator] if isinstance(node, nodes.Arithmetic) else _FOLDS["negation"]
    try:
        return fold(*operands)
    except (ArithmeticError, ValueError):
        return math.inf


def like_operands(checker: Checker, node: nodes.Arithmetic | nodes.Negation, scope: Scope) -> Node:
    operands = [checker.check(child, scope) for child in node.children]
    return replace(node.with_children(operands), type=checker.common_type(operands, "number"))


def arithmetic(checker: Checker, node: nodes.Arithmetic, scope: Scope) -> Node:
    if node.operator in ("+", "-"):
        return like_operands(checker, node, scope)
    node = node.with_children([checker.check(child, scope) for child in node.children])
    return _power(checker, node) if node.operator == "^" else _product(checker, node)


def _product(checker: Checker, node: nodes.Arithmetic) -> Node:
    left, right = node.left, node.right
    if not checker.demand_kind(left, "number") & checker.demand_kind(right, "number"):
        return nodes.Invalid(place=node.place)
    power = 1 if node.operator == "*" else -1
    dimension = combine(left.type.dimension, right.type.dimension, power)
    # A multiple of a value is shown in that value's unit.
    kept = (side.type for side in (left, right) if side.type.dimension == dimension != PLAIN)
    return replace(node, type=next(kept, Type("number", dimension)))


def _power(checker: Checker, node: nodes.Arithmetic) -> Node:
    base, exponent = node.left, node.right
    if not checker.demand_kind(base, "number") & checker.demand(exponent, NUMBER):
        return nodes.Invalid(place=node.place)
    power = constant_value(exponent)
    if power is None and base.type.dimension != PLAIN:
        return checker.fault(
            exponent,
            "単位のある値のべき指数は定数にしてください。",
            "A value with a unit takes only a constant power.",
        )
    if not (abs(power or 0) <= MAX_POWER and math.isfinite(constant_value(node) or 0)):
        return checker.fault(
            node,
            f"このべき乗は計算できません。指数は ±{MAX_POWER} までです。",
            f"This power is too large, or has no value. An exponent may be ±{MAX_POWER} at most.",
        )
    return replace(node, type=Type("number", combine(PLAIN, base.type.dimension, power or 0)))


def comparison(checker: Checker, node: nodes.Comparison | nodes.OneOf, scope: Scope) -> Node:
    first, *others = (checker.check(child, scope) for child in node.children)
    sides = [first, *(checker.as_member(other, first.type) for other in others)]
    is_ordering = isinstance(node, nodes.Comparison) and node.is_ordering
    checker.common_type(sides, *(("number", "date") if is_ordering else ()))
    return replace(node.with_children(sides), type=BOOLEAN)


def logic(checker: Checker, node: nodes.Connective | nodes.Not, scope: Scope) -> Node:
    operands = [checker.condition(child, scope) for child in node.children]
    return replace(node.with_children(operands), type=BOOLEAN)


def choice(checker: Checker, node: nodes.Choice, scope: Scope) -> Node:
    """Cases and reliefs. A look-up is written as a call."""
    tests = [test for test, _ in node.branches]
    node = node.with_children(
        [
            checker.condition(child, scope) if child in tests else checker.check(child, scope)
            for child in node.children
        ]
    )
    if node.outcomes[0].type.kind == "text":  # the branches need not share one list of options
        agreed = [checker.demand(value, TEXT) for value in node.outcomes]
        return replace(node, type=TEXT if all(agreed) else INVALID)
    return replace(node, type=checker.common_type(node.outcomes))


def guard(checker: Checker, node: nodes.Guard, scope: Scope) -> Node:
    condition, value = checker.condition(node.condition, scope), checker.check(node.value, scope)
    asked = tuple(check_target(checker, target, scope) for target in node.asked)
    return replace(node, condition=condition, value=value, asked=asked, type=value.type)
