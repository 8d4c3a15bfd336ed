"""Type rules for calls: of the built-in functions, and of those that packs define."""

from dataclasses import replace

from takadai.language.checking.checker import Checker, Rule, Scope
from takadai.language.checking.lists import AGGREGATES, check_aggregate, check_list_curve
from takadai.language.checking.names import check_target
from takadai.language.tree import BOOLEAN, INVALID, NUMBER, TEXT, Node, Type
from takadai.language.units import PLAIN, combine
from takadai.text import Text

_USAGE = {
    "min": "min(a, b)",
    "max": "max(a, b)",
    "clamp": "clamp(x, low, high)",
    "integral": "integral(formula, z, low, high)",
    "has": 'has(field, "option")',
    "lookup": "lookup(x, key: value, key: value)",
    "curve": "curve(x, x1: y1, x2: y2)",
    "meets": 'meets("pack/number")',
    **{name: f"{name}(formula for item in list)" for name in ("sum", "any", "all", "only")},
}
_ARITY = {"clamp": 3, "integral": 4, "has": 2}


def _misused(checker: Checker, node: Node) -> Node:
    usage = _USAGE.get(node.name, f"{node.name}(x)")
    return checker.fault(node, f"{usage} の形で書いてください。", f"Write it as {usage}.")


def _built(node: Node, args: tuple[Node, ...], result: Type) -> Node:
    return replace(node, op="builtin", args=args, type=result)


def _like_arguments(checker: Checker, node: Node, scope: Scope) -> Node:
    args = tuple(checker.check(arg, scope) for arg in node.args)
    kinds = ("number", "date") if node.name in ("min", "max") else ("number",)
    return _built(node, args, checker.common_type(args, *kinds))


def _of_plain_number(checker: Checker, node: Node, scope: Scope) -> Node:
    return _built(node, (checker.check_as(node.args[0], NUMBER, scope),), NUMBER)


def _square_root(checker: Checker, node: Node, scope: Scope) -> Node:
    arg = checker.check(node.args[0], scope)
    root = Type("number", combine(PLAIN, arg.type.dimension, 0.5))
    return _built(node, (arg,), root if checker.demand_kind(arg, "number") else INVALID)


def _of_item(checker: Checker, node: Node, scope: Scope) -> Node:
    arg = checker.check(node.args[0], scope)
    if not checker.demand_kind(arg, "item"):
        return replace(node, type=INVALID)
    if arg.type.item not in checker.vocabulary.lists:
        return checker.fault(
            arg,
            "一覧の要素を書いてください。",
            "This must be an item of one of the record's lists.",
        )
    results = {"previous": arg.type, "next": arg.type, "position": NUMBER}
    return _built(node, (arg,), results.get(node.name, BOOLEAN))


def _of_state(checker: Checker, node: Node, scope: Scope) -> Node:
    if node.name == "stated":
        arg = check_target(checker, node.args[0], scope)
    elif node.name in ("known", "computed"):
        arg = checker.check(node.args[0], scope)
    else:
        arg = checker.condition(node.args[0], scope)
    if node.name.startswith("found") and arg.op != "finding" and arg.type.kind == "boolean":
        return checker.fault(
            arg, "finding の名前を書いてください。", "This must be the name of a finding."
        )
    return _built(node, (arg,), BOOLEAN)


def _has(checker: Checker, node: Node, scope: Scope) -> Node:
    choices, option = (checker.check(arg, scope) for arg in node.args)
    if option.op != "text":
        return _misused(checker, node)
    if checker.demand_kind(choices, "choices"):
        checker.demand(option, replace(TEXT, options=choices.type.options))
    return _built(node, (choices, option), BOOLEAN)


def _meets(checker: Checker, node: Node, scope: Scope) -> Node:
    clause = node.args[0]
    if clause.op != "text":
        return _misused(checker, node)
    if clause.name not in checker.clauses:
        return checker.unknown(clause, Text("条項", "clause"), checker.clauses)
    return Node("meets", name=clause.name, type=BOOLEAN, place=node.place)


def _table(checker: Checker, node: Node, scope: Scope) -> Node:
    argument, *pairs = node.args
    if not pairs or any(pair.op != "pair" for pair in pairs):
        return _misused(checker, node)
    parts = (argument, *(part for pair in pairs for part in pair.args))
    args = tuple(checker.check(part, scope) for part in parts)
    kinds = ("number",) if node.name == "curve" else ()
    checker.common_type((args[0], *args[1::2]), *kinds)
    return Node(node.name, args, type=checker.common_type(args[2::2], *kinds), place=node.place)


def _integral(checker: Checker, node: Node, scope: Scope) -> Node:
    integrand, variable, *ends = node.args
    if variable.op != "name":
        return _misused(checker, node)
    limits = [checker.check(end, scope) for end in ends]
    along = checker.common_type(limits, "number")
    integrand = checker.check(integrand, {**scope, variable.name: along})
    if along.kind == "invalid" or not checker.demand_kind(integrand, "number"):
        return replace(node, type=INVALID)
    result = Type("number", combine(integrand.type.dimension, along.dimension))
    return Node("integral", (integrand, *limits), variable.name, type=result, place=node.place)


BUILT_IN_FUNCTIONS: dict[str, Rule] = {
    **dict.fromkeys(AGGREGATES, check_aggregate),
    **dict.fromkeys(("min", "max", "clamp", "abs"), _like_arguments),
    **dict.fromkeys(("floor", "ceiling", "ln", "exp"), _of_plain_number),
    "sqrt": _square_root,
    **dict.fromkeys(("previous", "next", "is_first", "is_last", "position"), _of_item),
    **dict.fromkeys(("stated", "known", "surely", "computed", "found", "found_against"), _of_state),
    "has": _has,
    "meets": _meets,
    **dict.fromkeys(("lookup", "curve"), _table),
    "integral": _integral,
}


def _check_call(checker: Checker, node: Node, scope: Scope) -> Node:
    name, count = node.name, len(node.args)
    if name not in BUILT_IN_FUNCTIONS:
        return _pack_function(checker, node, scope)
    if node.args[-1].op == "each":
        if name in AGGREGATES and count == 2:
            return check_aggregate(checker, node, scope)
        if name == "curve" and count == 3 and node.args[1].op == "pair":
            return check_list_curve(checker, node, scope)
        return _misused(checker, node)
    if name in ("min", "max", "lookup", "curve"):
        fits = count >= 2
    else:
        fits = count == _ARITY.get(name, 1) and (name == "count" or name not in AGGREGATES)
    return BUILT_IN_FUNCTIONS[name](checker, node, scope) if fits else _misused(checker, node)


def _pack_function(checker: Checker, node: Node, scope: Scope) -> Node:
    function = checker.quantities.get(node.name)
    if function is None or not function.parameters:
        defined = [name for name, each in checker.quantities.items() if each.parameters]
        return checker.unknown(node, Text("関数", "function"), [*BUILT_IN_FUNCTIONS, *defined])
    if len(node.args) != len(function.parameters):
        usage = f"{node.name}({', '.join(parameter.name for parameter in function.parameters)})"
        return checker.fault(node, f"{usage} の形で書いてください。", f"Write it as {usage}.")
    args = tuple(
        checker.check_as(arg, parameter.type, scope)
        for arg, parameter in zip(node.args, function.parameters, strict=True)
    )
    return replace(node, op="call", args=args, type=function.type)


RULES: dict[str, Rule] = {"apply": _check_call}
