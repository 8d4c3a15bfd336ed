"""The one walk that lays out a formula, in symbols or with one row's numbers put in."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from enum import IntEnum

from takadai.evaluation.tracing.trace import Term
from takadai.frozen import frozen
from takadai.language.compiled.vocabulary import Option
from takadai.language.nodes import Node
from takadai.language.printed_numbers import DIGITS, EXACT
from takadai.render.formulas.layout import LONG, Atom, Group, Pieces, fenced_unless_single, length
from takadai.render.formulas.naming import Name, Naming


class Binding(IntEnum):
    """How tightly a printed formula holds together; a looser one needs brackets."""

    CASES, OR, AND, COMPARISON, NEGATIVE, SUM, PRODUCT, FRACTION, MEASURE, ATOM = range(10)


Laid = tuple[Pieces, Binding]
COMMA = Atom("comma", ",")


@frozen()
class Walk:
    """A term without `numbers` is only its node. With `labelled`, a number keeps its symbol
    before it. `options` name the choices that are being compared."""

    naming: Naming
    layout: Callable[["Walk", Term], Laid]
    numbers: bool = False
    labelled: bool = False
    digits: int = DIGITS
    options: tuple[Option, ...] = ()
    defined: str | None = None  # the symbol of the quantity whose formula this is
    by_label: frozenset[Name] = frozenset()  # their symbols mean something else in this formula

    def lay(self, term: Term) -> Laid:
        return self.layout(self, term)

    def pieces(self, term: Term, at_least: Binding = Binding.CASES) -> Pieces:
        return held(self.lay(term), at_least)

    def parts(self, term: Term) -> Sequence[Term]:
        return term.parts if self.numbers else [bare(child) for child in term.node.children]

    def in_symbols(self, node: Node, at_least: Binding = Binding.CASES) -> Pieces:
        return replace(self, numbers=False).pieces(bare(node), at_least)

    def value(self, term: Term) -> Laid:
        """An input is printed in full, and a computed value is rounded."""
        is_input = term.link is not None and term.link.kind == "input"
        atom = self.naming.value(
            term.value,
            term.node.type,
            term.state,
            self.naming.options(term.node) or self.options,
            EXACT if is_input else self.digits,
            term.link,
        )
        return (atom,), binding_of(atom)

    def annotation(self, term: Term) -> Pieces:
        """Its value, to stand after its name."""
        return fenced(self.value(term)[0], "annotation")

    def phrase(self, key: str, *parts: Pieces) -> Pieces:
        """A message of `formulas.yaml` with formulas in place of its `$1`, `$2`."""
        pieces: Pieces = ()
        for at, text in enumerate(re.split(r"\$(\d)", self.naming.say(f"formulas.{key}"))):
            if at % 2:
                pieces += parts[int(text) - 1]
            elif text.strip():
                is_spaced = text[0] == text[-1] == " "
                pieces += (Atom("joint", text.strip()) if is_spaced else Atom("word", text),)
        return pieces


def bare(node: Node) -> Term:
    return Term(node, None, "known")


def held(laid: Laid, at_least: Binding) -> Pieces:
    pieces, binding = laid
    return pieces if binding >= at_least else fenced(pieces)


def fenced(pieces: Pieces, kind: str = "round") -> Pieces:
    return (Group(kind, (pieces,)),)


def binding_of(atom: Atom) -> Binding:
    if atom.kind == "number" and atom.text.startswith("-"):
        return Binding.NEGATIVE
    is_compound = atom.kind == "number" and (atom.unit or "e" in atom.text)
    return Binding.MEASURE if is_compound else Binding.ATOM


def joined(parts: Iterable[Pieces], between: Atom = COMMA) -> Pieces:
    return tuple(piece for part in parts for piece in (between, *part))[1:]


def applied(name: Atom, arguments: Iterable[Pieces]) -> Laid:
    return (name, *fenced(joined(arguments))), Binding.ATOM


def fraction(above: Pieces, below: Pieces) -> Laid:
    """A long one is written along the line, where it can break."""
    if max(length(above), length(below)) <= 2 * LONG:
        return (Group("fraction", (above, below)),), Binding.FRACTION
    return joined(map(fenced_unless_single, (above, below)), Atom("operator", "/")), Binding.PRODUCT
