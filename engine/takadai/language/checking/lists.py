"""Type rules for formulas that run over lists."""

from dataclasses import replace

from takadai.language.checking.checker import Checker, Scope
from takadai.language.checking.names import all_items
from takadai.language.compiled.vocabulary import DIRECTION
from takadai.language.tree import BOOLEAN, INVALID, NUMBER, TRUE, Node, Type
from takadai.text import Text

AGGREGATES = ("sum", "min", "max", "any", "all", "count", "only")


def _check_each(checker: Checker, node: Node, scope: Scope) -> tuple[Node, Scope]:
    *binders, condition = node.args
    inner, checked = dict(scope), []
    items = [*checker.vocabulary.lists, DIRECTION]
    for binder in binders:
        if binder.args:
            source = checker.check(binder.args[0], inner)
        elif binder.name in items:
            source = all_items(binder.name, binder)
        else:
            source = checker.unknown(binder, Text("一覧の要素名", "list item"), items)
        if binder.name in inner:
            checker.fault(
                binder,
                f"{binder.name} は使用中です。「other in 一覧」のように別の名前を付けてください。",
                f"'{binder.name}' is already in use. Give it another name, as in 'other in list'.",
            )
        listed = checker.demand_kind(source, "list")
        inner[binder.name] = Type("item", item=source.type.item) if listed else INVALID
        checked.append(replace(binder, args=(source,), type=inner[binder.name]))
    return replace(node, args=(*checked, checker.condition(condition, inner))), inner


def check_aggregate(checker: Checker, node: Node, scope: Scope) -> Node:
    if len(node.args) == 1:  # count(list)
        binder = Node("binder", node.args, "·", place=node.place)
        node = replace(node, args=(TRUE, Node("each", (binder, TRUE), place=node.place)))
    each, inner = _check_each(checker, node.args[1], scope)
    value = checker.check(node.args[0], inner)
    if node.name == "count":
        if value.op != "variable" and value is not TRUE and value.type.kind != "invalid":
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
    return replace(node, op="aggregate", args=(each, value), type=result)


def check_list_curve(checker: Checker, node: Node, scope: Scope) -> Node:
    argument = checker.check(node.args[0], scope)
    each, inner = _check_each(checker, node.args[2], scope)
    x, y = (checker.check(part, inner) for part in node.args[1].args)
    checker.common_type((argument, x), "number")
    result = checker.common_type((y,), "number")
    return Node("list_curve", (each, x, y, argument), type=result, place=node.place)
