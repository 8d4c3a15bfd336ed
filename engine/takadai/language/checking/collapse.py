"""The type rule of `collapse_factor`: its tables, and what each must say."""

from dataclasses import field

from takadai.frozen import frozen
from takadai.language import nodes
from takadai.language.checking.checker import Checker, Scope
from takadai.language.checking.lists import check_each
from takadai.language.nodes import Apply, Node
from takadai.language.value_types import BOOLEAN, NUMBER, Type
from takadai.text import Text

_LENGTH, _FORCE, _MOMENT = (Type(dimension=x) for x in ((1, 0, 0), (1, 1, -2), (2, 1, -2)))
_JOINT, _PART = Type("item", item="joint"), Type("item", item="part")  # any list's items


@frozen()
class _Form:
    required: dict[str, Type]
    optional: dict[str, Type] = field(default_factory=dict)


_FORMS: dict[nodes.TableName, _Form] = {
    "joints": _Form(
        {"at": _JOINT, "x": _LENGTH, "y": _LENGTH, "z": _LENGTH, "level": _LENGTH, "held": BOOLEAN},
        {"clamped": BOOLEAN},
    ),
    "members": _Form(
        {"of": _PART, "start": _JOINT, "end": _JOINT},
        {"width": _LENGTH, "depth": _LENGTH, "turn": NUMBER},
    ),
    "panels": _Form({"of": _PART} | dict.fromkeys(nodes.PANEL_CORNERS, _JOINT)),
    "bending": _Form(
        {"of": _PART, "limit": _MOMENT},
        {"slope": _LENGTH, "along_depth": BOOLEAN, "at_end": BOOLEAN, "hogging": BOOLEAN},
    ),
    "shearing": _Form({"of": _PART, "limit": _FORCE}, {"slope": NUMBER, "along_depth": BOOLEAN}),
    "stretching": _Form({"of": _PART, "limit": _FORCE}),
    "crushing": _Form({"of": _PART, "limit": _FORCE}),
    "loads": _Form({"at": _JOINT}, dict.fromkeys("xyz", _FORCE)),
    "weights": _Form({"at": _JOINT, "force": _FORCE}),
}


def collapse(checker: Checker, node: Apply, scope: Scope) -> Node:
    tables = tuple(_table(checker, written, scope) for written in node.arguments)
    checked = tuple(table for table in tables if isinstance(table, nodes.Table))
    if len(checked) < len(tables):
        return nodes.Invalid(place=node.place)
    if sum(table.name == "joints" for table in checked) != 1:
        return checker.fault(
            node, "joints(…) をちょうど1つ書いてください。", "It needs exactly one joints(…)."
        )
    joints = [
        value
        for table in sorted(checked, key=lambda table: table.name != "joints")
        for key, value in zip(table.keys, table.values, strict=True)
        if _FORMS[table.name].required.get(key) is _JOINT
    ]
    checker.common_type(joints, "item")
    return nodes.Collapse(checked, type=NUMBER, place=node.place)


def _table(checker: Checker, node: Node, scope: Scope) -> Node:
    pairs = node.arguments if isinstance(node, Apply) else ()
    named = [
        (pair.key, pair.value)
        for pair in pairs
        if isinstance(pair, nodes.Pair) and isinstance(pair.key, nodes.Name)
    ]
    if not isinstance(node, Apply) or node.each is None or len(named) < len(pairs):
        usage = "loads(at: item, x: formula for item in list)"
        return checker.fault(node, f"{usage} の形で書いてください。", f"Write it as {usage}.")
    if node.name not in _FORMS:
        return checker.unknown(node, node.name, Text("表", "table"), _FORMS)
    form, keys = _FORMS[node.name], tuple(key.name for key, _ in named)
    wanted = form.required | form.optional
    for key, _ in named:
        if key.name not in wanted:
            return checker.unknown(key, key.name, Text("列", "column"), wanted)
    if form.required.keys() - keys or len(set(keys)) < len(keys):
        needed = ", ".join(form.required)
        return checker.fault(
            node,
            f"{needed} が必要です。同じ列は1回だけ書きます。",
            f"It needs {needed}, and no column twice.",
        )
    each, inner = check_each(checker, node.each, scope)
    values = tuple(checker.check(value, inner) for _, value in named)
    for column, value in zip(keys, values, strict=True):
        if wanted[column].kind == "item":
            checker.demand_kind(value, "item")
        else:
            checker.demand(value, wanted[column])
    return nodes.Table(node.name, each, keys, values, type=BOOLEAN, place=node.place)
