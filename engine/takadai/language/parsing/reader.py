"""Reading the parts of one parsed definition: its attributes, texts, dates and formulas."""

import re
from datetime import date
from decimal import Decimal
from typing import Any, get_args

from lark import Token, Tree

from takadai.language import nodes
from takadai.language.compiled.vocabulary import Option
from takadai.language.diagnostics import Diagnostics
from takadai.language.nodes import TRUE, Node
from takadai.language.parsing.parser import Syntax, place_of
from takadai.language.units import Unit, parse_unit, plain_spelling
from takadai.language.value_types import BOOLEAN, DATE, NO_TEXT, TEXT, Place, Type
from takadai.text import Text

UNIT = Text("単位", "unit")
_SIGNS = {"≤": "<=", "≦": "<=", "≥": ">=", "≧": ">=", "−": "-", "×": "*"}
_IS = {"same": "is", "different": "is_not"}
_LARGEST, _SMALLEST = 1e30, 1e-30


def unquote(token: str) -> str:
    return re.sub(r'\\(["\\])', r"\1", token[1:-1])


def text_of(tree: Any) -> Text:
    if tree is None:
        return NO_TEXT
    first, second = (unquote(token) if token else "" for token in tree.children)
    return Text(first, second) if tree.data == "text" else Text(second, first)


class Reader:
    """One definition's syntax. `head` is what precedes its attributes, a name first."""

    def __init__(
        self, tree: Syntax, file: str, units: dict[str, Unit], diagnostics: Diagnostics
    ) -> None:
        self.kind = str(tree.data)
        self.head: list[Any] = tree.children
        self.name = str(self.head[0])
        # As plain text, because lark's tokens are slow to compare.
        self._attributes = [(str(x.data), x) for x in self.head if isinstance(x, Tree)]
        self.file = file
        self.pack = file.partition("/")[0]
        self.units = units
        self.diagnostics = diagnostics
        self.place = self.place_of(self.head[0])
        self.extent = self.place_of(tree)

    def place_of(self, part: Syntax | Token) -> Place:
        return place_of(part, self.file)

    def all(self, *attributes: str) -> list[Any]:
        return [part for name, part in self._attributes if name in attributes]

    def one(self, attribute: str) -> Any:
        """The attribute's tree, or None. A second one is a fault."""
        found = self.all(attribute)
        for repeated in found[1:]:
            self.error(repeated, "同じ指定が2回あります。", "This is stated twice.")
        return found[0] if found else None

    def error(self, part: Syntax | Token, ja: str, en: str) -> None:
        self.diagnostics.error(self.place_of(part), ja, en)

    def tokens(self, attribute: str) -> list[Token]:
        return [token for tree in self.all(attribute) for token in tree.children]

    def words(self, attribute: str) -> tuple[str, ...]:
        return tuple(map(_word, self.tokens(attribute)))

    def word(self, attribute: str) -> str:
        tree = self.one(attribute)
        return _word(tree.children[0]) if tree else ""

    def text(self, attribute: str) -> Text:
        tree = self.one(attribute)
        return text_of(tree.children[0]) if tree else NO_TEXT

    def options(self) -> tuple[Option, ...]:
        return tuple(
            Option(unquote(value), text_of(label), tuple(map(unquote, spellings)))
            for value, label, *spellings in (tree.children for tree in self.all("option"))
        )

    def day(self, token: Token) -> date:
        try:
            return date.fromisoformat(token)
        except ValueError:
            self.error(token, "この日付は存在しません。", "There is no such date.")
            return date.min

    def unit_type(self, token: Token) -> Type | None:
        unit = parse_unit(token, self.units)
        return Type("number", unit.dimension, plain_spelling(token), unit.scale) if unit else None

    def formula(self, tree: Any) -> Node:
        """An expression as a tree whose names are not yet resolved."""
        rule, parts, place = str(tree.data), tree.children, self.place_of(tree)
        inner = tuple(self.formula(part) for part in parts if isinstance(part, Tree))
        match rule:
            case "bracketed":
                return inner[0]
            case "number":
                return self._number(parts[0], parts[1], place)
            case "string":
                return nodes.String(unquote(parts[0]), type=TEXT, place=place)
            case "date":
                return nodes.Day(self.day(parts[0]).isoformat(), type=DATE, place=place)
            case "true" | "false":
                return nodes.Truth(rule == "true", type=BOOLEAN, place=place)
            case "binary" | "same" | "different":
                sign: Any = _SIGNS.get(parts[1], str(parts[1])) if rule == "binary" else _IS[rule]
                is_arithmetic = sign in get_args(nodes.Operator)
                build = nodes.Arithmetic if is_arithmetic else nodes.Comparison
                return build(sign, inner[0], inner[1], place=place)
            case "negate":
                return nodes.Negation(inner[0], place=place)
            case "inversion":
                return nodes.Not(inner[0], place=place)
            case "conjunction" | "disjunction":
                return nodes.Connective(
                    "and" if rule == "conjunction" else "or", inner, place=place
                )
            case "one_of":
                return nodes.OneOf(inner[0], inner[1:], place=place)
            case "conditional":
                return nodes.Choice("cases", None, ((inner[0], inner[1]),), inner[2], place=place)
            case "name":
                return nodes.Name(str(parts[0]), place=place)
            case "member":
                return nodes.Member(inner[0], str(parts[1]), place=self.place_of(parts[1]))
            case "index":
                return nodes.Index(inner[0], inner[1:], place=place)
            case "pair":
                return nodes.Pair(inner[0], inner[1], place=place)
            case "binder":
                source = inner[0] if inner else nodes.AllItems(str(parts[0]), place=place)
                return nodes.Binder(str(parts[0]), source, place=place)
            case "each":
                binders = tuple(part for part in inner if isinstance(part, nodes.Binder))
                return nodes.Each(binders, inner[-1] if parts[-1] else TRUE, place=place)
            case "apply" if isinstance(each := inner[-1], nodes.Each):
                return nodes.Apply(str(parts[0]), inner[:-1], each, place=place)
            case "apply":
                return nodes.Apply(str(parts[0]), inner, place=place)
            case "counted":
                binder = nodes.Binder(str(parts[1]), inner[0], place=place)
                items = nodes.Each((binder,), inner[1] if parts[-1] else TRUE, place=place)
                counted = nodes.Name(binder.name, place=place)
                return nodes.Apply(str(parts[0]), (counted,), items, place=place)
        raise ValueError(f"the grammar's rule '{rule}' is not a formula")

    def _number(self, digits: Token, unit: Token | None, place: Place) -> Node:
        measure = self.unit_type(unit) if unit else Type()
        if unit and measure is None:
            self.diagnostics.unknown(self.place_of(unit), UNIT, str(unit), self.units)
        number = float(digits)
        vanished = not number and Decimal(digits.lower().partition("e")[0])
        if (number or vanished) and not _SMALLEST <= number <= _LARGEST:
            self.error(
                digits, "数値が大きすぎるか小さすぎます。", "This number is too large or too small."
            )
            measure = None
        if measure is None:
            return nodes.Invalid(place=place)
        return nodes.Number(
            number * measure.scale, plain_spelling(digits), type=measure, place=place
        )


def _word(token: Token) -> str:
    return unquote(token) if token.type == "STRING" else str(token)
