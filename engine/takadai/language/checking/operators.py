"""Type rules for arithmetic, comparisons, logic, cases, reliefs and guards."""

import math
import operator
from collections.abc import Callable
from dataclasses import replace

from takadai.language.checking.checker import Checker, Rule, Scope
from takadai.language.checking.names import check_target
from takadai.language.tree import BOOLEAN, INVALID, NUMBER, ORDERINGS, Node, Type
from takadai.language.units import PLAIN, combine

MAX_POWER = 100
_FOLDS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "negate": operator.neg,
}


def constant_value(node: Node) -> float | None:
    """The value of arithmetic on literals alone; infinite if it has none."""
    if node.op == "number":
        return node.number
    if node.op not in _FOLDS:
        return None
    operands = [constant_value(arg) for arg in node.args]
    if None in operands:
        return None
    try:
        return _FOLDS[node.op](*operands)
    except (ArithmeticError, ValueError):
        return math.inf


def _operands(checker: Checker, node: Node, scope: Scope) -> tuple[Node, ...]:
    return tuple(checker.check(arg, scope) for arg in node.args)


def _sum(checker: Checker, node: Node, scope: Scope) -> Node:
    args = _operands(checker, node, scope)
    result = checker.common_type(args, "number")
    return replace(node, args=args, type=result)


def _product(checker: Checker, node: Node, scope: Scope) -> Node:
    left, right = args = _operands(checker, node, scope)
    if not checker.demand_kind(left, "number") & checker.demand_kind(right, "number"):
        return replace(node, type=INVALID)
    dimension = combine(left.type.dimension, right.type.dimension, 1 if node.op == "*" else -1)
    # A multiple of a value is shown in that value's unit.
    kept = (arg.type for arg in args if arg.type.dimension == dimension != PLAIN)
    return replace(node, args=args, type=next(kept, Type("number", dimension)))


def _power(checker: Checker, node: Node, scope: Scope) -> Node:
    base, exponent = args = _operands(checker, node, scope)
    if not checker.demand_kind(base, "number") & checker.demand(exponent, NUMBER):
        return replace(node, type=INVALID)
    power = constant_value(exponent)
    if power is None and base.type.dimension != PLAIN:
        return checker.fault(
            exponent,
            "単位のある値のべき指数は定数にしてください。",
            "A value with a unit takes only a constant power.",
        )
    checked = replace(node, args=args, type=NUMBER)
    if not (abs(power or 0) <= MAX_POWER and math.isfinite(constant_value(checked) or 0)):
        return checker.fault(
            node,
            f"このべき乗は計算できません。指数は ±{MAX_POWER} までです。",
            f"This power is too large, or has no value. An exponent may be ±{MAX_POWER} at most.",
        )
    return replace(checked, type=Type("number", combine(PLAIN, base.type.dimension, power or 0)))


def _comparison(checker: Checker, node: Node, scope: Scope) -> Node:
    args = _operands(checker, node, scope)
    checker.common_type(args, *(("number", "date") if node.op in ORDERINGS else ()))
    return replace(node, args=args, type=BOOLEAN)


def _logic(checker: Checker, node: Node, scope: Scope) -> Node:
    args = tuple(checker.condition(arg, scope) for arg in node.args)
    return replace(node, args=args, type=BOOLEAN)


def _branches(checker: Checker, node: Node, scope: Scope) -> Node:
    """Cases and reliefs: conditions alternate with values."""
    conditions = range(node.op == "relief", len(node.args) - 1, 2)
    args = tuple(
        checker.condition(arg, scope) if position in conditions else checker.check(arg, scope)
        for position, arg in enumerate(node.args)
    )
    values = [arg for position, arg in enumerate(args) if position not in conditions]
    if values[0].type.kind == "text":  # the branches need not share one list of options
        agreed = [checker.demand(value, Type("text")) for value in values]
        return replace(node, args=args, type=Type("text") if all(agreed) else INVALID)
    return replace(node, args=args, type=checker.common_type(values))


def _guard(checker: Checker, node: Node, scope: Scope) -> Node:
    condition, value, *asked = node.args
    args = (
        checker.condition(condition, scope),
        checker.check(value, scope),
        *(check_target(checker, target, scope) for target in asked),
    )
    return replace(node, args=args, type=args[1].type)


def _misplaced(checker: Checker, node: Node, scope: Scope) -> Node:
    return checker.fault(
        node,
        "この書き方は、この関数では使えません。",
        "This function does not take this form of argument.",
    )


RULES: dict[str, Rule] = {
    **dict.fromkeys(("+", "-", "negate"), _sum),
    **dict.fromkeys(("*", "/"), _product),
    "^": _power,
    **dict.fromkeys((*ORDERINGS, "is", "is_not", "one_of"), _comparison),
    **dict.fromkeys(("and", "or", "not"), _logic),
    **dict.fromkeys(("cases", "relief"), _branches),
    **dict.fromkeys(("valid", "needs"), _guard),
    **dict.fromkeys(("pair", "each"), _misplaced),
}
