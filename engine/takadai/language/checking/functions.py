"""Type rules for calls: of the built-in functions, and of those that packs define."""

from collections.abc import Callable
from dataclasses import replace
from typing import assert_never, cast, get_args

from takadai.language import nodes
from takadai.language.checking import lists
from takadai.language.checking.checker import Checker, Scope
from takadai.language.checking.collapse import collapse
from takadai.language.checking.names import check_target
from takadai.language.nodes import Apply, Node
from takadai.language.units import PLAIN, combine
from takadai.language.value_types import BOOLEAN, INVALID, NUMBER, TEXT, Type
from takadai.text import Text

_USAGE = {
    "min": "min(a, b)",
    "max": "max(a, b)",
    "clamp": "clamp(x, low, high)",
    "integral": "integral(formula, z, low, high)",
    "has": 'has(field, "option")',
    "lookup": "lookup(x, key: value, key: value)",
    "curve": "curve(x, x1: y1, x2: y2)",
    "collapse_factor": "collapse_factor(joints(…), members(…), bending(…), loads(…))",
    "meets": 'meets("pack/number")',
    **{name: f"{name}(formula for item in list)" for name in ("sum", "any", "all", "only")},
}
_ARITY = {"clamp": 3, "integral": 4, "has": 2}
_AGGREGATES = get_args(nodes.AggregateName)
_RADIANS = Type(unit="rad")


def _misused(checker: Checker, node: Apply, usage: str = "") -> Node:
    usage = usage or _USAGE.get(node.name, f"{node.name}(x)")
    return checker.fault(node, f"{usage} の形で書いてください。", f"Write it as {usage}.")


def _function(checker: Checker, node: Apply, scope: Scope) -> Node:
    name = cast(nodes.FunctionName, node.name)
    args = tuple(checker.check(arg, scope) for arg in node.arguments)
    match name:
        case "min" | "max":
            result = checker.common_type(args, "number", "date")
        case "clamp" | "abs":
            result = checker.common_type(args, "number")
        case "sqrt":
            root = Type("number", combine(PLAIN, args[0].type.dimension, 0.5))
            result = root if checker.demand_kind(args[0], "number") else INVALID
        case "floor" | "ceiling" | "ln" | "exp" | "atan":
            checker.demand(args[0], NUMBER)
            result = _RADIANS if name == "atan" else NUMBER
        case "sin" | "cos" | "tan":
            _demand_angle(checker, args[0])
            result = NUMBER
        case "year_of":
            checker.demand_kind(args[0], "date")
            result = NUMBER
        case _:
            assert_never(name)
    return nodes.Function(name, args, type=result, place=node.place)


def _demand_angle(checker: Checker, angle: Node) -> None:
    """`sin(30)` would be taken in radians, which its writer seldom means."""
    parts = list(angle.walk())
    is_pi = any(isinstance(part, nodes.Number) and part.written == "pi" for part in parts)
    has_unit = any(part.type.unit for part in parts)
    if checker.demand(angle, NUMBER) and not (is_pi or has_unit):
        checker.fault(
            angle,
            "角度には単位（deg または rad）を付けてください。",
            "An angle needs its unit: deg or rad.",
        )


def _in_list(checker: Checker, node: Apply, scope: Scope) -> Node:
    name, item = cast(nodes.InListName, node.name), checker.check(node.arguments[0], scope)
    if not checker.demand_kind(item, "item"):
        return nodes.Invalid(place=node.place)
    if item.type.item not in (*checker.vocabulary.lists, *checker.vocabulary.sets):
        return checker.fault(
            item,
            "一覧の要素を書いてください。",
            "This must be an item of one of the record's lists.",
        )
    results = {"previous": item.type, "next": item.type, "position": NUMBER}
    return nodes.InList(name, item, type=results.get(name, BOOLEAN), place=node.place)


def _question(checker: Checker, node: Apply, scope: Scope) -> Node:
    name, (written,) = cast(nodes.QuestionName, node.name), node.arguments
    match name:
        case "stated":
            subject = check_target(checker, written, scope)
        case "known" | "computed":
            subject = checker.check(written, scope)
        case "surely":
            subject = checker.condition(written, scope)
        case "found" | "found_against":
            subject = checker.condition(written, scope)
            if subject.type.kind == "boolean" and not isinstance(subject, nodes.FindingRef):
                return checker.fault(
                    subject,
                    "finding の名前を書いてください。",
                    "This must be the name of a finding.",
                )
        case _:
            assert_never(name)
    return nodes.Question(name, subject, type=BOOLEAN, place=node.place)


def _has(checker: Checker, node: Apply, scope: Scope) -> Node:
    choices, option = (checker.check(arg, scope) for arg in node.arguments)
    if not isinstance(option, nodes.String):
        return _misused(checker, node)
    is_free_text = choices.type.kind == "text" and not choices.type.options
    if not is_free_text and checker.demand_kind(choices, "choices"):
        checker.demand(option, replace(TEXT, options=choices.type.options))
    return nodes.Has(choices, option, type=BOOLEAN, place=node.place)


def _meets(checker: Checker, node: Apply, scope: Scope) -> Node:
    (clause,) = node.arguments
    if not isinstance(clause, nodes.String):
        return _misused(checker, node)
    if clause.text not in checker.clauses:
        return checker.unknown(clause, clause.text, Text("条項", "clause"), checker.clauses)
    return nodes.Meets(clause.text, type=BOOLEAN, place=node.place)


def _table(checker: Checker, node: Apply, scope: Scope) -> Node:
    written, *rest = node.arguments
    pairs = [pair for pair in rest if isinstance(pair, nodes.Pair)]
    if len(pairs) < len(rest):
        return _misused(checker, node)
    at = checker.check(written, scope)
    rows = tuple(
        (
            checker.as_member(checker.check(pair.key, scope), at.type),
            checker.check(pair.value, scope),
        )
        for pair in pairs
    )
    kinds = ("number",) if node.name == "curve" else ()
    checker.common_type([at, *(key for key, _ in rows)], *kinds)
    result = checker.common_type([value for _, value in rows], *kinds)
    if node.name == "curve":
        return nodes.Curve(at, rows, type=result, place=node.place)
    return nodes.Choice("lookup", at, rows, type=result, place=node.place)


def _integral(checker: Checker, node: Apply, scope: Scope) -> Node:
    integrand, variable, *ends = node.arguments
    if not isinstance(variable, nodes.Name):
        return _misused(checker, node)
    low, high = (checker.check(end, scope) for end in ends)
    along = checker.common_type((low, high), "number")
    integrand = checker.check(integrand, {**scope, variable.name: along})
    if along.kind == "invalid" or not checker.demand_kind(integrand, "number"):
        return nodes.Invalid(place=node.place)
    result = Type("number", combine(integrand.type.dimension, along.dimension))
    return nodes.Integral(variable.name, integrand, low, high, type=result, place=node.place)


def _whole_list(checker: Checker, node: Apply, scope: Scope) -> Node:
    if node.name != "count":
        return _misused(checker, node)
    return lists.count_of_list(checker, node.arguments[0], node.place, scope)


BUILT_IN_FUNCTIONS: dict[str, Callable[[Checker, Apply, Scope], Node]] = {
    **dict.fromkeys(_AGGREGATES, _whole_list),
    **dict.fromkeys(get_args(nodes.FunctionName), _function),
    **dict.fromkeys(get_args(nodes.InListName), _in_list),
    **dict.fromkeys(get_args(nodes.QuestionName), _question),
    "has": _has,
    "meets": _meets,
    **dict.fromkeys(("lookup", "curve"), _table),
    "integral": _integral,
    "collapse_factor": collapse,
}


def call(checker: Checker, node: Apply, scope: Scope) -> Node:
    name, count = node.name, len(node.arguments)
    if name not in BUILT_IN_FUNCTIONS:
        return _pack_function(checker, node, scope)
    if node.each:
        return _over_items(checker, node, node.each, scope)
    takes_several = name in ("min", "max", "lookup", "curve", "collapse_factor")
    fits = count >= 2 if takes_several else count == _ARITY.get(name, 1)
    return BUILT_IN_FUNCTIONS[name](checker, node, scope) if fits else _misused(checker, node)


def _over_items(checker: Checker, node: Apply, each: nodes.Each, scope: Scope) -> Node:
    match node.arguments:
        case (value,) if node.name in _AGGREGATES:
            name = cast(nodes.AggregateName, node.name)
            written = nodes.Aggregate(name, each, value, place=node.place)
            return lists.aggregate(checker, written, scope)
        case (at, nodes.Pair(x, y)) if node.name == "curve":
            curve = nodes.ListCurve(each, x, y, at, place=node.place)
            return lists.list_curve(checker, curve, scope)
    return _misused(checker, node)


def _pack_function(checker: Checker, node: Apply, scope: Scope) -> Node:
    function = checker.quantities.get(node.name)
    if function is None or not function.parameters:
        defined = [name for name, each in checker.quantities.items() if each.parameters]
        return checker.unknown(
            node, node.name, Text("関数", "function"), [*BUILT_IN_FUNCTIONS, *defined]
        )
    if node.each or len(node.arguments) != len(function.parameters):
        names = ", ".join(parameter.name for parameter in function.parameters)
        return _misused(checker, node, f"{node.name}({names})")
    args = tuple(
        checker.check_as(arg, parameter.type, scope)
        for arg, parameter in zip(node.arguments, function.parameters, strict=True)
    )
    return nodes.Call(node.name, args, type=function.type, place=node.place)
