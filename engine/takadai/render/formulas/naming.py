"""What a formula calls the things that it reads, and how it writes their values."""

from collections.abc import Sequence
from dataclasses import dataclass

from takadai.evaluation.tracing.plain_values import Plain, unit_of
from takadai.evaluation.tracing.trace import Link, State
from takadai.language.compiled.library import Rulebook
from takadai.language.compiled.vocabulary import BARS, DIRECTION, Field, Option
from takadai.language.printed_numbers import DIGITS, number
from takadai.language.tree import Node, Type
from takadai.render.formulas.layout import Atom
from takadai.render.messages import Messages


@dataclass(frozen=True, slots=True)
class Name:
    label: str
    symbol: str = ""

    def atom(self, link: Link | None = None) -> Atom:
        return Atom("symbol" if self.symbol else "word", self.symbol or self.label, link=link)


def is_item_itself(variable: Node) -> bool:
    """Whether it is named after its item, as `point` after `curve_point`, and so is no other."""
    return variable.name == "·" or f"_{variable.type.item}".endswith(f"_{variable.name}")


class Naming:
    def __init__(self, rulebook: Rulebook, say: Messages) -> None:
        self.rulebook, self.say = rulebook, say
        self.vocabulary = rulebook.library.vocabulary

    def of(self, node: Node) -> Name:
        """For a node that reads something: a variable, field, list, quantity or finding."""
        say = self.say
        if node.op == "variable":
            if node.type.kind != "item":
                return Name(node.name, node.name)
            return Name(self.item(node.type.item) if is_item_itself(node) else node.name)
        if node.op == "list":
            listed = self.vocabulary.lists.get(node.name)
            return Name((listed and say(listed.label)) or self.item(node.name))
        if node.op == "meets":
            return Name(say("formulas.meets", clause=node.name))
        if node.op == "field":
            if declared := self.field(node):
                return Name(say(declared.label) or declared.name, declared.symbol)
            if node.args[0].type.item in (BARS, DIRECTION):
                return Name(say(f"formulas.{node.args[0].type.item}_{node.name}"))
            return Name(self.item(node.name))
        named = self.rulebook.get(("finding" if node.op == "finding" else "quantity", node.name))
        return Name((named and say(named.label)) or node.name, getattr(named, "symbol", ""))

    def item(self, item: str) -> str:
        if item in (DIRECTION, BARS):
            return self.say(f"formulas.{item}")
        declared = self.vocabulary.lists.get(item)
        if declared is None or self.say.language == "en":  # where a list's label is a plural
            return item.replace("_", " ")
        return self.say(declared.label) or item

    def items(self, indices: Sequence[str]) -> str:
        """The heading of a table's items. Directions have a side of their own, unless alone."""
        return ", ".join(map(self.item, [each for each in indices if each != DIRECTION] or indices))

    def field(self, node: Node) -> Field | None:
        return self.vocabulary.field_of(node.args[0].type.item, node.name)

    def options(self, node: Node) -> tuple[Option, ...]:
        """Of a field or quantity that is a choice."""
        if node.op == "field":
            return getattr(self.field(node), "options", ())
        named = self.rulebook.quantities.get(node.name) if node.op in ("quantity", "call") else None
        return named.options if named else ()

    def value(
        self,
        value: Plain,
        described: Type,
        state: State = "known",
        options: tuple[Option, ...] = (),
        digits: int = DIGITS,
        link: Link | None = None,
    ) -> Atom:
        if state != "known" or value is None:
            key = "given" if state == "known" else state
            return Atom("word", self.say(f"formulas.{key}"), link=link)
        if isinstance(value, bool):
            return Atom("word", self.say(f"formulas.{str(value).lower()}"), link=link)
        if isinstance(value, str):
            labels = {option.value: self.say(option.label) for option in options}
            chosen = value.split(", ") if described.kind == "choices" else [value]
            return Atom("word", ", ".join(labels.get(each) or each for each in chosen), link=link)
        return Atom("number", number(value, digits), unit_of(described), link)
