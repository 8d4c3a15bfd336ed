"""Small changes to a definition: one constant, comparison or operator at a time."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, fields, replace
from datetime import date
from typing import Any, assert_never

from takadai.frozen import frozen
from takadai.language import nodes
from takadai.language.compiled.definitions import Definition
from takadai.language.diagnostics import Diagnostics
from takadai.language.nodes import Node
from takadai.language.value_types import Place

_STEP = 0.05  # the share by which a constant moves, up and then down
_OTHER_OPERATORS: dict[nodes.Operator, nodes.Operator] = {
    "+": "-", "-": "+", "*": "/", "/": "*", "^": "*",
}  # fmt: skip
_OTHER_RELATIONS: dict[nodes.Relation, tuple[nodes.Relation, ...]] = {
    "<": ("<=", ">="),
    "<=": ("<", ">"),
    ">": (">=", "<="),
    ">=": (">", "<"),
    "is": ("is_not",),
    "is_not": ("is",),
}
_PAIRS = {"min": "max", "any": "all", "floor": "ceiling", "previous": "next", "ln": "exp"}
_PAIRS |= {"is_first": "is_last", "found": "found_against", "sin": "cos", "tan": "atan"}
_OTHER_FUNCTIONS: dict[str, Any] = _PAIRS | {second: first for first, second in _PAIRS.items()}
_OTHER_FUNCTIONS["sum"] = "max"
_OPERATOR = re.compile(r"#[^\n]*|(is\s+not|is\s+one\s+of|is|and|or|[<>]=?|[-+*/^≤≥≦≧−×])")

Change = tuple[Node, Place, str]  # the new node, and what would be written where


@frozen()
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
            yield from self._own_changes(node, whole)
        operator = node.operator if isinstance(node, nodes.Arithmetic) else ""
        children = node.children
        counted = operator not in ("*", "/") and any(map(_is_count, children))
        for at, child in enumerate(children):
            if isinstance(node, nodes.Guard) and child in node.asked:  # these are no formula
                break
            if isinstance(node, nodes.Has):
                changes = _other_options(node) if at else iter(())
            else:
                changes = self.within(child, counted or (operator == "^" and at == 1))
            for changed, place, after in changes:
                others = (*children[:at], changed, *children[at + 1 :])
                yield node.with_children(others), place, after

    def _own_changes(self, node: Node, whole: bool) -> Iterator[Change]:
        match node:
            case nodes.Number():
                yield from _other_numbers(node, whole)
            case nodes.Day():
                today = date.fromisoformat(node.iso).toordinal()
                for day in (x for x in (today + 1, today - 1) if 1 <= x <= date.max.toordinal()):
                    iso = date.fromordinal(day).isoformat()
                    yield replace(node, iso=iso), node.place, iso
            case nodes.Truth(holds):
                yield replace(node, value=not holds), node.place, str(not holds).lower()
            case nodes.String(text):
                yield replace(node, text=f"{text}?"), node.place, f'"{text}?"'
            case nodes.Arithmetic(sign, left):
                swapped = _OTHER_OPERATORS[sign]
                yield replace(node, operator=swapped), self._after(left, node), swapped
            case nodes.Comparison(relation, left):
                for other in _OTHER_RELATIONS[relation]:
                    word = other.replace("_", " ")
                    yield replace(node, relation=other), self._after(left, node), word
            case nodes.Function("abs" | "sqrt" as name, (operand,)):
                yield operand, _head(node, name), ""
            case nodes.Function() | nodes.Aggregate() | nodes.InList() | nodes.Question():
                if opposite := _OTHER_FUNCTIONS.get(node.name):
                    yield replace(node, name=opposite), _head(node, node.name), opposite
            case nodes.Not(operand):
                yield operand, _head(node, "not"), ""
            case nodes.Negation(operand):
                yield operand, _head(node, "-"), ""
            case nodes.OneOf(subject):
                yield nodes.Not(node, type=node.type), self._after(subject, node), "is none of"
            case nodes.Connective(joint, operands):
                if node.place == operands[0].place:  # they are separate lines
                    return
                for at in range(1, len(operands)):
                    place = self._after(operands[at - 1], node)
                    yield _rejoined(node, at), place, "or" if joint == "and" else "and"
            case (
                nodes.Constant()
                | nodes.Reference()
                | nodes.Operation()
                | nodes.Variable()
                | nodes.Choice()
                | nodes.Guard()
                | nodes.Each()
                | nodes.Binder()
                | nodes.ListCurve()
                | nodes.Table()
                | nodes.Call()
                | nodes.Bind()
                | nodes.Integral()
                | nodes.Unchecked()
            ):
                return  # only their children can be changed
            case _:
                assert_never(node)

    def _after(self, operand: Node, node: Node) -> Place:
        """The place of the operator that follows an operand."""
        start = max(each.place.end for each in operand.walk())
        text = self.diagnostics.text(node.place.file)
        for match in _OPERATOR.finditer(text, start, node.place.end):
            if match[1]:
                return self.diagnostics.place_at(node.place.file, *match.span())
        return node.place


def _is_count(node: Node) -> bool:
    return isinstance(node, nodes.Aggregate | nodes.InList) and node.name in ("count", "position")


def _head(node: Node, word: str) -> Place:
    return node.place._replace(end=node.place.start + len(word))


def _rejoined(node: nodes.Connective, at: int) -> Node:
    """As the line would be read with the word before operand `at` exchanged."""

    def all_of(args: tuple[Node, ...]) -> Node:
        return replace(node, word="and", operands=args) if len(args) > 1 else args[0]

    args = node.operands
    if node.word == "and":
        return replace(node, word="or", operands=(all_of(args[:at]), all_of(args[at:])))
    parts = (*args[: at - 1], all_of(args[at - 1 : at + 1]), *args[at + 1 :])
    return replace(node, operands=parts) if len(parts) > 1 else parts[0]


def _other_numbers(node: nodes.Number, whole: bool) -> Iterator[Change]:
    written = node.value / node.type.scale
    step = 1.0 if not written or (whole and written.is_integer()) else written * _STEP
    for number in (written + step, written - step):
        changed = replace(node, written=f"{number:.6g}", value=number * node.type.scale)
        yield changed, node.place, f"{changed.written} {node.type.unit}".strip()


def _other_options(node: nodes.Has) -> Iterator[Change]:
    options = node.subject.type.options
    if len(options) > 1:
        other = options[options.index(node.option.text) - 1]
        yield replace(node.option, text=other), node.option.place, f'"{other}"'
