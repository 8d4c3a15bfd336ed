"""Type rules for names: variables, quantities, findings, and the fields of the record."""

import math
from dataclasses import replace

from takadai.language.checking.checker import Checker, Rule, Scope
from takadai.language.compiled.vocabulary import BARS, BUILDING, DIRECTION, DIRECTIONS, Field
from takadai.language.tree import BOOLEAN, INVALID, NUMBER, TEXT, Node, Type
from takadai.text import Text

THE_BUILDING = Node("building", type=Type("item", item=BUILDING))
A_DIRECTION = Type("item", item=DIRECTION)
_LENGTH = (1.0, 0.0, 0.0)
_BUILT_IN_FIELDS = {
    DIRECTION: {
        "name": Type("text", options=DIRECTIONS),
        "axis": Type("text", options=("X", "Y")),
        "opposite": A_DIRECTION,
    },
    BARS: {
        "count": NUMBER,
        "size": TEXT,
        "second_size": TEXT,
        "spacing": Type("number", _LENGTH, "mm", 0.001),
    },
}


def all_items(item: str, at: Node) -> Node:
    """The list of all such items in the building."""
    return Node("list", (THE_BUILDING,), item, type=Type("list", item=item), place=at.place)


def check_target(checker: Checker, node: Node, scope: Scope) -> Node:
    """A field, list or group as a place in the record, for `stated`, `ask` and `at`."""
    target = _resolve(checker, node, scope)
    if target.op not in ("field", "list") and target.type.kind != "invalid":
        return checker.fault(
            node,
            "記録の項目か一覧を書いてください。",
            "This must be a field or list of the record.",
        )
    return target


def _declared(checker: Checker, node: Node) -> Field | None:
    if node.op != "field":
        return None
    return checker.vocabulary.field_of(node.args[0].type.item, node.name)


def _check_access(checker: Checker, node: Node, scope: Scope) -> Node:
    resolved = _resolve(checker, node, scope)
    declared = _declared(checker, resolved)
    if declared and declared.form == "group":
        example = f"{declared.column}.{next(iter(checker.vocabulary.children(declared.path)), '')}"
        return checker.fault(
            node,
            f"{example} のように項目まで書いてください。",
            f"Name one of its fields, such as {example}.",
        )
    if declared and declared.per_direction and len(resolved.args) == 1:
        return checker.fault(
            node,
            "方向別の項目です。[direction] を付けてください。",
            "This field is per direction. Add [direction].",
        )
    return resolved


def _resolve(checker: Checker, node: Node, scope: Scope) -> Node:
    if node.op == "name":
        return _name(checker, node, scope)
    if node.op == "member":
        return _member(checker, node, _resolve(checker, node.args[0], scope))
    if node.op == "index":
        return _index(checker, node, scope)
    return checker.check(node, scope)


def _name(checker: Checker, node: Node, scope: Scope) -> Node:
    name = node.name
    if name in scope:
        return replace(node, op="variable", type=scope[name])
    if name in checker.quantities:
        return _quantity(checker, node, name, (), scope)
    if name in checker.findings:
        return replace(node, op="finding", type=BOOLEAN)
    top = checker.vocabulary.children()
    if name in top:
        return _field(top[name], THE_BUILDING, node)
    if name == "pi":
        return replace(node, op="number", number=math.pi)
    if name == "directions":
        return all_items(DIRECTION, node)
    known = [*scope, *checker.quantities, *checker.findings, *top]
    return checker.unknown(node, Text("名前", "name"), known)


def _field(declared: Field, owner: Node, at: Node) -> Node:
    if declared.form == "list":
        return Node("list", (owner,), declared.type.item, type=declared.type, place=at.place)
    return Node("field", (owner,), declared.column, type=declared.type, place=at.place)


def _member(checker: Checker, node: Node, base: Node) -> Node:
    vocabulary = checker.vocabulary
    holder, others = _declared(checker, base), {}
    if holder and holder.form == "group":
        base = base.args[0]
    elif not checker.demand_kind(base, "item"):
        return replace(node, type=INVALID)
    elif holder := vocabulary.lists.get(base.type.item):
        if holder.list_path:
            parent = vocabulary.owner(holder)
            others = {parent: Type("item", item=parent)}
    else:
        others = _BUILT_IN_FIELDS.get(base.type.item, {})
    fields = vocabulary.children(holder.path) if holder else {}
    if node.name in fields:
        return _field(fields[node.name], base, node)
    if node.name in others:
        return Node("field", (base,), node.name, type=others[node.name], place=node.place)
    return checker.unknown(node, Text("項目", "field"), [*fields, *others])


def _index(checker: Checker, node: Node, scope: Scope) -> Node:
    head, *indices = node.args
    if head.op == "name" and head.name in checker.quantities and head.name not in scope:
        return _quantity(checker, node, head.name, tuple(indices), scope)
    base = _resolve(checker, head, scope)
    if base.type.kind == "invalid":
        return base
    declared = _declared(checker, base)
    if not (declared and declared.per_direction and len(base.args) == len(indices) == 1):
        return checker.fault(
            node,
            "この値には、この添字を付けられません。",
            "This value does not take these indices.",
        )
    direction = checker.check_as(indices[0], A_DIRECTION, scope)
    return replace(base, args=(base.args[0], direction), place=node.place)


def _quantity(
    checker: Checker, node: Node, name: str, indices: tuple[Node, ...], scope: Scope
) -> Node:
    quantity = checker.quantities[name]
    if quantity.parameters or len(indices) != len(quantity.indices):
        usage = name
        if quantity.parameters:
            usage += f"({', '.join(parameter.name for parameter in quantity.parameters)})"
        elif quantity.indices:
            usage += f"[{', '.join(quantity.indices)}]"
        return checker.fault(node, f"{usage} の形で書いてください。", f"Write it as {usage}.")
    args = tuple(
        checker.check_as(index, Type("item", item=item), scope)
        for index, item in zip(indices, quantity.indices, strict=True)
    )
    return Node("quantity", args, name, type=quantity.type, place=node.place)


RULES: dict[str, Rule] = dict.fromkeys(("name", "member", "index"), _check_access)
