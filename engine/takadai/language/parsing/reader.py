"""Reading the parts of one parsed definition: its attributes, texts, dates and formulas."""

import re
from datetime import date
from decimal import Decimal
from typing import Any

from lark import Token, Tree

from takadai.language.compiled.vocabulary import Option
from takadai.language.diagnostics import Diagnostics
from takadai.language.parsing.parser import Syntax, place_of
from takadai.language.tree import BOOLEAN, DATE, INVALID, NO_TEXT, TEXT, TRUE, Node, Place, Type
from takadai.language.units import Unit, parse_unit, plain_spelling
from takadai.text import Text

UNIT = Text("単位", "unit")
_OPERATORS = {"≤": "<=", "≦": "<=", "≥": ">=", "≧": ">=", "−": "-", "×": "*"}
_PLAIN_OPS = {
    "disjunction": "or",
    "conjunction": "and",
    "inversion": "not",
    "same": "is",
    "different": "is_not",
    "one_of": "one_of",
    "index": "index",
    "pair": "pair",
}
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
        self.file = file
        self.pack = file.partition("/")[0]
        self.units = units
        self.diagnostics = diagnostics
        self.place = self.place_of(self.head[0])
        self.extent = self.place_of(tree)

    def place_of(self, part: Syntax | Token) -> Place:
        return place_of(part, self.file)

    def all(self, *attributes: str) -> list[Any]:
        return [part for part in self.head if isinstance(part, Tree) and part.data in attributes]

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
        rule, parts, place = tree.data, tree.children, self.place_of(tree)
        inner = [self.formula(part) for part in parts if isinstance(part, Tree)]
        match rule:
            case "bracketed":
                return inner[0]
            case "number":
                return self._number(parts[0], parts[1], place)
            case "string":
                return Node("text", name=unquote(parts[0]), type=TEXT, place=place)
            case "date":
                return Node("date", (), str(parts[0]), self.day(parts[0]).toordinal(), DATE, place)
            case "true" | "false":
                return Node("boolean", (), str(rule), float(rule == "true"), BOOLEAN, place)
            case "binary":
                return Node(_OPERATORS.get(parts[1], str(parts[1])), tuple(inner), place=place)
            case "negate":
                return Node("negate", tuple(inner), place=place)
            case "conditional":
                return Node("cases", tuple(inner), "if", place=place)
            case "member":
                return Node("member", tuple(inner), str(parts[1]), place=self.place_of(parts[1]))
            case "name" | "apply" | "binder":
                return Node(str(rule), tuple(inner), str(parts[0]), place=place)
            case "each":
                return Node(
                    "each", (*inner, TRUE) if parts[-1] is None else tuple(inner), place=place
                )
            case "counted":
                binder = Node("binder", (inner[0],), str(parts[1]), place=place)
                each = Node("each", (binder, inner[1] if parts[-1] else TRUE), place=place)
                item = Node("name", name=str(parts[1]), place=place)
                return Node("apply", (item, each), str(parts[0]), place=place)
        return Node(_PLAIN_OPS[rule], tuple(inner), place=place)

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
            return Node("number", type=INVALID, place=place)
        return Node("number", (), plain_spelling(digits), number * measure.scale, measure, place)


def _word(token: Token) -> str:
    return unquote(token) if token.type == "STRING" else str(token)
