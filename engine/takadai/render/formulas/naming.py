"""What a formula calls the things that it reads, and how it writes their values."""

from collections.abc import Sequence

from takadai.evaluation.tracing.plain_values import Plain, unit_of
from takadai.evaluation.tracing.trace import Link, State
from takadai.frozen import frozen
from takadai.language import nodes
from takadai.language.compiled.definitions import key_named_by
from takadai.language.compiled.library import Rulebook
from takadai.language.compiled.vocabulary import BARS, DIRECTION, Option
from takadai.language.nodes import Node
from takadai.language.printed_numbers import DIGITS, number
from takadai.language.value_types import Type
from takadai.records.words import grouped
from takadai.render.formulas.layout import Atom
from takadai.render.messages import Messages


@frozen()
class Name:
    label: str
    symbol: str = ""

    def atom(self, link: Link | None = None) -> Atom:
        return Atom("symbol" if self.symbol else "word", self.symbol or self.label, link=link)


def is_item_itself(variable: nodes.Variable | nodes.Binder) -> bool:
    """Whether it is named after its item, as `point` after `curve_point`, and so is no other."""
    return variable.name == "·" or f"_{variable.type.item}".endswith(f"_{variable.name}")


class Naming:
    """A `plain` formula is for a reviewer: it names no variable of a rule, and prints no filter."""

    def __init__(self, rulebook: Rulebook, say: Messages, plain: bool = False) -> None:
        self.rulebook, self.say, self.plain = rulebook, say, plain
        self.vocabulary = rulebook.library.vocabulary
        self._names: dict[Node, Name] = {}

    def of(self, node: Node) -> Name:
        """For a node that reads something: a variable, field, list, quantity or finding."""
        if (name := self._names.get(node)) is None:
            name = self._names[node] = self._name(node)
        return name

    def _name(self, node: Node) -> Name:
        say = self.say
        if isinstance(node, nodes.Variable):
            if node.type.kind != "item":
                return Name(node.name, node.name)
            is_evident = self.plain or is_item_itself(node)
            return Name(self.item(node.type.item) if is_evident else node.name)
        if isinstance(node, nodes.Meets):
            return Name(say("formulas.meets", clause=node.clause))
        declared = self.vocabulary.read_by(node)
        if isinstance(node, nodes.FieldRef):
            owner = node.owner.type.item
            if declared:
                return Name(say(declared.label) or self._unlabelled(declared.name), declared.symbol)
            if owner in (BARS, DIRECTION):
                return Name(say(f"formulas.{owner}_{node.column}"))
            return Name(self.item(owner if owner in self.vocabulary.sets else node.column))
        if key := key_named_by(node):
            named = self.rulebook.get(key)
            label = (named and say(named.label)) or self._unlabelled(key[1])
            return Name(label, getattr(named, "symbol", ""))
        return Name((declared and say(declared.label)) or self.item(node.type.item))

    def _unlabelled(self, name: str) -> str:
        return name.replace("_", " ") if self.plain else name

    def item(self, item: str) -> str:
        if item in (DIRECTION, BARS):
            return self.say(f"formulas.{item}")
        if fixed := self.vocabulary.sets.get(item):
            return self.say(fixed.label) or item
        declared = self.vocabulary.lists.get(item)
        if declared is None or self.say.language == "en":  # where a list's label is a plural
            return item.replace("_", " ")
        return self.say(declared.label) or item

    def items(self, indices: Sequence[str]) -> str:
        """The heading of a table's items. Directions have a side of their own, unless alone."""
        return ", ".join(map(self.item, [each for each in indices if each != DIRECTION] or indices))

    def options(self, node: Node) -> tuple[Option, ...]:
        """Of a field or quantity that is a choice, or of a member of a fixed set."""
        item = node.owner.type.item if isinstance(node, nodes.FieldRef) else node.type.item
        key = key_named_by(node)
        holder = self.vocabulary.sets.get(item) or (
            self.rulebook.get(key) if key else self.vocabulary.read_by(node)
        )
        return getattr(holder, "options", ())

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
        text, unit = number(value, digits), unit_of(described)
        return Atom("number", grouped(text) if self.plain and unit else text, unit, link)
