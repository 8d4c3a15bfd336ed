"""Type rules for formulas that run over lists."""

from dataclasses import replace

from takadai.language import nodes
from takadai.language.checking.checker import Checker, Scope
from takadai.language.checking.names import all_items
from takadai.language.nodes import TRUE, Node
from takadai.language.value_types import BOOLEAN, INVALID, NUMBER, Place, Type
from takadai.text import Text

_UNNAMED = "·"  # the item of `count(list)`


def every_item(checker: Checker, node: nodes.AllItems) -> Node:
    items = checker.vocabulary.indices
    if node.item in items:
        return all_items(node.item, node.place)
    return checker.unknown(node, node.item, Text("一覧の要素名", "list item"), items)


def check_each(checker: Checker, node: nodes.Each, scope: Scope) -> tuple[nodes.Each, Scope]:
    """With the scope inside it."""
    inner, binders = dict(scope), []
    for binder in node.binders:
        source = checker.check(binder.source, inner)
        if binder.name in inner:
            checker.fault(
                binder,
                f"{binder.name} は使用中です。「other in 一覧」のように別の名前を付けてください。",
                f"'{binder.name}' is already in use. Give it another name, as in 'other in list'.",
            )
        listed = checker.demand_kind(source, "list")
        inner[binder.name] = Type("item", item=source.type.item) if listed else INVALID
        binders.append(replace(binder, source=source, type=inner[binder.name]))
    condition = checker.condition(node.condition, inner)
    return replace(node, binders=tuple(binders), condition=condition), inner


def count_of_list(checker: Checker, listed: Node, place: Place, scope: Scope) -> Node:
    each = nodes.Each((nodes.Binder(_UNNAMED, listed, place=place),), TRUE, place=place)
    return aggregate(checker, nodes.Aggregate("count", each, TRUE, place=place), scope)


def aggregate(checker: Checker, node: nodes.Aggregate, scope: Scope) -> Node:
    each, inner = check_each(checker, node.each, scope)
    value = checker.check(node.value, inner)
    if node.name == "count":
        if not (isinstance(value, nodes.Variable) or value is TRUE or value.type == INVALID):
            checker.fault(
                value,
                "count の条件は where に書きます。",
                "Put the condition of 'count' after 'where'.",
            )
        value, result = TRUE, NUMBER
    elif node.name in ("any", "all"):
        checker.demand(value, BOOLEAN)
        result = BOOLEAN
    else:
        kinds = {"sum": ("number",), "only": ()}.get(node.name, ("number", "date"))
        result = checker.common_type((value,), *kinds)
    return replace(node, each=each, value=value, type=result)


def list_curve(checker: Checker, node: nodes.ListCurve, scope: Scope) -> Node:
    at = checker.check(node.at, scope)
    each, inner = check_each(checker, node.each, scope)
    x, y = checker.check(node.x, inner), checker.check(node.y, inner)
    checker.common_type((at, x), "number")
    return replace(node, each=each, x=x, y=y, at=at, type=checker.common_type((y,), "number"))
