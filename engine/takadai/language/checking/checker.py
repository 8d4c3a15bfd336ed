"""Resolves the names in a formula, and gives every node its type."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass

from takadai.language import nodes
from takadai.language.compiled.definitions import Quantity
from takadai.language.compiled.vocabulary import Vocabulary
from takadai.language.diagnostics import Diagnostics
from takadai.language.nodes import Node
from takadai.language.units import PLAIN, base_unit
from takadai.language.value_types import BOOLEAN, INVALID, NO_TEXT, Type
from takadai.text import Text

Scope = Mapping[str, Type]

_ADD_A_UNIT = Text(
    "数値には単位を付けます。0 も同じです。", "Give the number its unit, even if it is 0."
)
_OPTION = Text("選択肢", "option")
_KIND_NAMES = {
    "boolean": Text("真偽値", "true or false"),
    "text": Text("文字", "text"),
    "date": Text("日付", "a date"),
    "choices": Text("複数選択", "a set of choices"),
    "list": Text("一覧", "a list"),
}


def describe(described: Type) -> Text:
    if described.kind == "item":
        return Text(f"{described.item} の要素", f"an item '{described.item}'")
    if described.kind != "number":
        return _KIND_NAMES[described.kind]
    if described.dimension == PLAIN:
        return Text("単位のない数", "a plain number")
    unit = described.unit or base_unit(described.dimension)
    return Text(f"{unit} の値", f"a value in {unit}")


def alike(first: Type, second: Type) -> bool:
    return (first.kind, first.dimension, first.item) == (second.kind, second.dimension, second.item)


@dataclass
class Checker:
    """What a formula may name, and the tools that the type rules share."""

    vocabulary: Vocabulary
    quantities: Mapping[str, Quantity]
    findings: Collection[str]
    clauses: Collection[str]
    diagnostics: Diagnostics
    type_rule: Callable[["Checker", Node, Scope], Node]

    def check(self, node: Node, scope: Scope) -> Node:
        return self.type_rule(self, node, scope)

    def check_as(self, node: Node, wanted: Type, scope: Scope) -> Node:
        checked = self.as_member(self.check(node, scope), wanted)
        self.demand(checked, wanted)
        return checked

    def as_member(self, node: Node, wanted: Type) -> Node:
        """Where a member of a fixed set is wanted, a text names one."""
        members = self.vocabulary.fixed.get(wanted.item) if wanted.kind == "item" else None
        if members and isinstance(node, nodes.String):
            if node.text not in members:
                return self.unknown(node, node.text, _OPTION, members)
            return nodes.Element(node.text, type=wanted, place=node.place)
        return node

    def condition(self, node: Node, scope: Scope) -> Node:
        return self.check_as(node, BOOLEAN, scope)

    def fault(self, node: Node, ja: str, en: str, hint: Text = NO_TEXT) -> Node:
        self.diagnostics.error(node.place, ja, en, hint)
        return nodes.Invalid(place=node.place)

    def unknown(self, node: Node, name: str, what: Text, known: Collection[str]) -> Node:
        self.diagnostics.unknown(node.place, what, name, known)
        return nodes.Invalid(place=node.place)

    def demand(self, node: Node, wanted: Type) -> bool:
        """Whether a checked node has the wanted type. If not, that is reported."""
        if "invalid" in (node.type.kind, wanted.kind):
            return False
        if not alike(node.type, wanted):
            need, got = describe(wanted), describe(node.type)
            ja = f"ここには{need.ja}が必要ですが、{got.ja}になっています。"
            bare = isinstance(node, nodes.Number) and not node.type.unit and wanted.kind == "number"
            hint = _ADD_A_UNIT if bare else NO_TEXT
            self.fault(node, ja, f"This is {got.en}, where {need.en} is needed.", hint)
            return False
        for outcome in _outcomes(node) if wanted.options else ():
            if isinstance(outcome, nodes.String) and outcome.text not in wanted.options:
                self.unknown(outcome, outcome.text, _OPTION, wanted.options)
        return True

    def demand_kind(self, node: Node, *kinds: str) -> bool:
        if node.type.kind not in (*kinds, "invalid"):
            got = describe(node.type)
            self.fault(
                node,
                f"ここに{got.ja}は使えません。",
                f"This is {got.en}, which cannot be used here.",
            )
        return node.type.kind in kinds

    def common_type(self, parts: Sequence[Node], *kinds: str) -> Type:
        """The one type that these checked nodes must share, of one of `kinds` if any are given."""
        # A literal is more likely at fault than what it is compared with.
        model = next((x for x in parts if not isinstance(x, nodes.Number | nodes.String)), parts[0])
        if not self.demand_kind(model, *kinds or ("number", "boolean", "text", "date", "item")):
            return INVALID
        agreed = [self.demand(node, model.type) for node in parts]
        return model.type if all(agreed) else INVALID


def _outcomes(node: Node) -> Sequence[Node]:
    """The nodes that a branching formula can give as its value."""
    if isinstance(node, nodes.Choice):
        return [outcome for branch in node.outcomes for outcome in _outcomes(branch)]
    return _outcomes(node.value) if isinstance(node, nodes.Guard) else (node,)
