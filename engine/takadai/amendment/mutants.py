"""Small changes to a definition: one constant, comparison or operator at a time."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, fields, replace
from datetime import date

from takadai.language.compiled.definitions import Definition
from takadai.language.diagnostics import Diagnostics
from takadai.language.tree import Node, Place

_STEP = 0.05  # the share by which a constant moves, up and then down
_OTHER_OPERATORS = {
    "+": ("-",),
    "-": ("+",),
    "*": ("/",),
    "/": ("*",),
    "^": ("*",),
    "<": ("<=", ">="),
    "<=": ("<", ">"),
    ">": (">=", "<="),
    ">=": (">", "<"),
    "is": ("is_not",),
    "is_not": ("is",),
}
_PAIRS = {"min": "max", "any": "all", "floor": "ceiling", "previous": "next", "ln": "exp"}
_PAIRS |= {"is_first": "is_last", "found": "found_against"}
_OTHER_FUNCTIONS = _PAIRS | {second: first for first, second in _PAIRS.items()} | {"sum": "max"}
_OPERATOR = re.compile(r"#[^\n]*|(is\s+not|is\s+one\s+of|is|and|or|[<>]=?|[-+*/^≤≥≦≧−×])")

Change = tuple[Node, Place, str]  # the new node, and what would be written where


@dataclass(frozen=True, slots=True)
class Mutant:
    definition: Definition  # with the change made
    place: Place
    before: str
    after: str


def mutants_of(definition: Definition, diagnostics: Diagnostics) -> Iterator[Mutant]:
    changer = _Changer(diagnostics)
    for part in fields(definition):
        formula = getattr(definition, part.name)
        if not isinstance(formula, Node) or part.name == "at":
            continue
        for node, place, after in changer.within(formula, whole=False):
            before = diagnostics.text(place.file)[place.start : place.end]
            changed = replace(definition, **{part.name: node})  # type: ignore[arg-type]
            yield Mutant(changed, place, before, after)


@dataclass
class _Changer:
    diagnostics: Diagnostics

    def within(self, node: Node, whole: bool) -> Iterator[Change]:
        """`whole` says that only a whole number makes sense here."""
        if node.place.line:
            yield from _literal_changes(node, whole)
            yield from self._operator_changes(node)
        counted = node.op not in ("*", "/") and any(map(_is_count, node.args))
        for at, arg in enumerate(node.args):
            if node.op == "needs" and at > 1:  # the fields asked for are no formula
                break
            if node.op == "builtin" and node.name == "has":
                changes = _other_options(arg, node.args[0].type.options) if at else iter(())
            else:
                changes = self.within(arg, counted or (node.op == "^" and at == 1))
            for changed, place, after in changes:
                args = (*node.args[:at], changed, *node.args[at + 1 :])
                yield replace(node, args=args), place, after

    def _operator_changes(self, node: Node) -> Iterator[Change]:
        op, args = node.op, node.args
        for other in _OTHER_OPERATORS.get(op, ()):
            yield replace(node, op=other), self._after(args[0], node), other.replace("_", " ")
        if op in ("builtin", "aggregate") and node.name in _OTHER_FUNCTIONS:
            other = _OTHER_FUNCTIONS[node.name]
            yield replace(node, name=other), _head(node, node.name), other
        elif op == "builtin" and node.name in ("abs", "sqrt"):
            yield args[0], _head(node, node.name), ""
        elif op in ("not", "negate"):
            yield args[0], _head(node, "not" if op == "not" else "-"), ""
        elif op == "one_of":
            yield replace(node, op="not", args=(node,)), self._after(args[0], node), "is none of"
        elif op in ("and", "or") and node.place != args[0].place:  # else they are separate lines
            for at in range(1, len(args)):
                other = "or" if op == "and" else "and"
                yield _rejoined(node, at), self._after(args[at - 1], node), other

    def _after(self, operand: Node, node: Node) -> Place:
        """The place of the operator that follows an operand."""
        start = max(each.place.end for each in operand.walk())
        text = self.diagnostics.text(node.place.file)
        for match in _OPERATOR.finditer(text, start, node.place.end):
            if match[1]:
                return self.diagnostics.place_at(node.place.file, *match.span())
        return node.place


def _is_count(node: Node) -> bool:
    return node.op in ("aggregate", "builtin") and node.name in ("count", "position")


def _head(node: Node, word: str) -> Place:
    return replace(node.place, end=node.place.start + len(word))


def _rejoined(node: Node, at: int) -> Node:
    """As the line would be read with the word before operand `at` exchanged."""

    def all_of(args: tuple[Node, ...]) -> Node:
        return replace(node, op="and", args=args) if len(args) > 1 else args[0]

    args = node.args
    if node.op == "and":
        return replace(node, op="or", args=(all_of(args[:at]), all_of(args[at:])))
    parts = (*args[: at - 1], all_of(args[at - 1 : at + 1]), *args[at + 1 :])
    return replace(node, args=parts) if len(parts) > 1 else parts[0]


def _literal_changes(node: Node, whole: bool) -> Iterator[Change]:
    if node.op == "number":
        written = node.number / node.type.scale
        step = 1.0 if not written or (whole and written.is_integer()) else written * _STEP
        for number in (written + step, written - step):
            changed = replace(node, name=f"{number:.6g}", number=number * node.type.scale)
            yield changed, node.place, f"{changed.name} {node.type.unit}".strip()
    elif node.op == "date":
        for number in (node.number + 1, node.number - 1):
            if 1 <= number <= date.max.toordinal():
                day = date.fromordinal(int(number)).isoformat()
                yield replace(node, name=day, number=number), node.place, day
    elif node.op == "boolean":
        word = "false" if node.number else "true"
        yield replace(node, name=word, number=1 - node.number), node.place, word
    elif node.op == "text":
        yield replace(node, name=f"{node.name}?"), node.place, f'"{node.name}?"'


def _other_options(node: Node, options: tuple[str, ...]) -> Iterator[Change]:
    if len(options) > 1:
        other = options[options.index(node.name) - 1]
        yield replace(node, name=other), node.place, f'"{other}"'
