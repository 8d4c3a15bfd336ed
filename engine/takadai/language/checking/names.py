"""Type rules for names: variables, quantities, findings, and the fields of the record."""

import math
from dataclasses import replace

from takadai.language import nodes
from takadai.language.checking.checker import Checker, Scope
from takadai.language.compiled.vocabulary import BARS, BUILDING, DIRECTION, DIRECTIONS, Field
from takadai.language.nodes import Node
from takadai.language.value_types import BOOLEAN, DATE, NOWHERE, NUMBER, TEXT, Place, Type
from takadai.text import Text

THE_BUILDING = nodes.Building(type=Type("item", item=BUILDING))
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


def all_items(item: str, place: Place = NOWHERE) -> Node:
    """The list of all such items in the building."""
    return nodes.ListRef(THE_BUILDING, item, type=Type("list", item=item), place=place)


def check_target(checker: Checker, node: Node, scope: Scope) -> Node:
    """A field, list or group as a place in the record, for `stated`, `ask` and `at`."""
    target = _resolve(checker, node, scope)
    if not isinstance(target, nodes.FieldRef | nodes.ListRef) and target.type.kind != "invalid":
        return checker.fault(
            node,
            "記録の項目か一覧を書いてください。",
            "This must be a field or list of the record.",
        )
    return target


def _declared(checker: Checker, node: Node) -> Field | None:
    return checker.vocabulary.read_by(node) if isinstance(node, nodes.FieldRef) else None


def access(checker: Checker, node: Node, scope: Scope) -> Node:
    resolved = _resolve(checker, node, scope)
    declared = _declared(checker, resolved)
    if declared and declared.form == "group":
        example = f"{declared.column}.{next(iter(checker.vocabulary.children(declared.path)), '')}"
        return checker.fault(
            node,
            f"{example} のように項目まで書いてください。",
            f"Name one of its fields, such as {example}.",
        )
    if declared and declared.per_direction and len(resolved.children) == 1:
        return checker.fault(
            node,
            "方向別の項目です。[direction] を付けてください。",
            "This field is per direction. Add [direction].",
        )
    return resolved


def _resolve(checker: Checker, node: Node, scope: Scope) -> Node:
    if isinstance(node, nodes.Name):
        return _name(checker, node, scope)
    if isinstance(node, nodes.Member):
        return _member(checker, node, _resolve(checker, node.owner, scope))
    if isinstance(node, nodes.Index):
        return _index(checker, node, scope)
    return checker.check(node, scope)


def _name(checker: Checker, node: nodes.Name, scope: Scope) -> Node:
    name = node.name
    if name in scope:
        return nodes.Variable(name, type=scope[name], place=node.place)
    if name in checker.quantities:
        return _quantity(checker, node, name, (), scope)
    if name in checker.findings:
        return nodes.FindingRef(name, type=BOOLEAN, place=node.place)
    top = checker.vocabulary.children()
    if name in top:
        return _field(top[name], THE_BUILDING, node)
    if name == "pi":
        return nodes.Number(math.pi, name, place=node.place)
    if name == "today":
        return nodes.Today(type=DATE, place=node.place)
    if name == "directions":
        return all_items(DIRECTION, node.place)
    if name in checker.vocabulary.sets:  # outside a `for` over it, it stands for all its members
        return all_items(name, node.place)
    known = [*scope, *checker.quantities, *checker.findings, *top]
    return checker.unknown(node, name, Text("名前", "name"), known)


def _field(declared: Field, owner: Node, at: Node) -> Node:
    if declared.form == "list":
        return nodes.ListRef(owner, declared.type.item, type=declared.type, place=at.place)
    return nodes.FieldRef(owner, declared.column, type=declared.type, place=at.place)


def _member(checker: Checker, node: nodes.Member, base: Node) -> Node:
    vocabulary = checker.vocabulary
    holder, others = _declared(checker, base), {}
    if holder and holder.form == "group" and isinstance(base, nodes.FieldRef):
        base = base.owner
    elif not checker.demand_kind(base, "item"):
        return nodes.Invalid(place=node.place)
    elif holder := vocabulary.lists.get(base.type.item):
        if holder.list_path:
            parent = vocabulary.owner(holder)
            others = {parent: Type("item", item=parent)}
    elif base.type.item in vocabulary.sets:
        others = {"name": Type("text", options=vocabulary.fixed[base.type.item])}
    else:
        others = _BUILT_IN_FIELDS.get(base.type.item, {})
    fields = vocabulary.children(holder.path) if holder else {}
    if node.name in fields:
        return _field(fields[node.name], base, node)
    if node.name in others:
        return nodes.FieldRef(base, node.name, type=others[node.name], place=node.place)
    return checker.unknown(node, node.name, Text("項目", "field"), [*fields, *others])


def _index(checker: Checker, node: nodes.Index, scope: Scope) -> Node:
    head, indices = node.head, node.indices
    if isinstance(head, nodes.Name) and head.name in checker.quantities and head.name not in scope:
        return _quantity(checker, node, head.name, indices, scope)
    base = _resolve(checker, head, scope)
    if base.type.kind == "invalid":
        return base
    declared = _declared(checker, base)
    takes_one = declared and declared.per_direction and len(indices) == 1
    if not (takes_one and isinstance(base, nodes.FieldRef) and base.direction is None):
        return checker.fault(
            node,
            "この値には、この添字を付けられません。",
            "This value does not take these indices.",
        )
    direction = checker.check_as(indices[0], A_DIRECTION, scope)
    return replace(base, direction=direction, place=node.place)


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
    return nodes.QuantityRef(name, args, type=quantity.type, place=node.place)
