"""The layout of literals, names, arithmetic and functions."""

from typing import assert_never

from takadai.evaluation.tracing.trace import Term
from takadai.language import nodes
from takadai.language.compiled.vocabulary import BARS, DIRECTION
from takadai.language.nodes import Node
from takadai.render.formulas.layout import LONG, Atom, Group, Pieces, length
from takadai.render.formulas.naming import Name, is_item_itself
from takadai.render.formulas.walk import (
    Binding,
    Laid,
    Walk,
    applied,
    binding_of,
    fenced,
    fraction,
    joined,
)

_LARGEST_CLOSED_FORM = 40  # nodes


def number(node: nodes.Number) -> Laid:
    is_pi = node.written == "pi"
    atom = Atom("symbol", "π") if is_pi else Atom("number", node.written, node.type.unit)
    return (atom,), binding_of(atom)


def literal(walk: Walk, node: Node, value: str | bool) -> Laid:
    options = walk.naming.options(node) or walk.options
    return (walk.naming.value(value, node.type, options=options),), Binding.ATOM


def _is_evident(index: Node) -> bool:
    """Whether an index is just the item in hand, or one that it refers to."""
    return not any(
        isinstance(node, nodes.InList | nodes.Aggregate | nodes.Choice | nodes.Element)
        or (isinstance(node, nodes.Variable) and not is_item_itself(node))
        or (isinstance(node, nodes.FieldRef) and node.owner.type.item == DIRECTION)
        for node in index.walk()
    )


def _turns(index: Node) -> bool:
    """Whether it picks a neighbour, another direction or a named member."""
    return isinstance(index, nodes.InList | nodes.Element) or (
        isinstance(index, nodes.FieldRef) and index.owner.type.item == DIRECTION
    )


def _name(walk: Walk, node: Node) -> Name:
    called = walk.naming.of(node)
    is_taken = called.symbol == walk.defined or called in walk.by_label
    return Name(called.label) if is_taken else called  # or the line would read `M = M`


def named(walk: Walk, term: Term) -> Laid:
    """By its symbol or label, with the indices that the reader could not guess."""
    node = term.node
    name: Pieces = (_name(walk, node).atom(term.link),)
    if isinstance(node, nodes.FieldRef):
        is_link = node.type.item not in ("", BARS) and isinstance(node.owner, nodes.Variable)
        if is_link or node.owner.type.item == BARS:
            return walk.phrase("part_of", walk.in_symbols(node.owner), name), Binding.ATOM
    shown = (x for x in node.children if (_turns(x) if walk.naming.plain else not _is_evident(x)))
    if indices := [walk.in_symbols(child) for child in shown]:
        name += fenced(joined(indices), "square")
    return name, Binding.ATOM


def read(walk: Walk, term: Term) -> Laid:
    """A number gives way to its value. Anything else keeps its name, or it would say nothing."""
    node = term.node
    if not walk.numbers or (term.value is None and term.state == "known"):
        return named(walk, term)
    is_plain = node.type.kind in ("number", "item") and not walk.labelled
    if term.state == "known" and (is_plain or isinstance(node, nodes.Variable)):
        return walk.value(term)
    return (*named(walk, term)[0], *walk.annotation(term)), Binding.ATOM


def operation(walk: Walk, term: Term, node: nodes.Arithmetic) -> Laid:
    left, right = walk.parts(term)
    match node.operator:
        case "+" | "-":
            first, second = walk.pieces(left, Binding.NEGATIVE), walk.pieces(right, Binding.PRODUCT)
            return (*first, Atom("operator", node.operator), *second), Binding.SUM
        case "*":
            is_quotient = isinstance(right.node, nodes.Arithmetic) and right.node.operator == "/"
            first = walk.pieces(left, Binding.PRODUCT)
            second = walk.pieces(right, Binding.FRACTION if is_quotient else Binding.PRODUCT)
            return (*first, Atom("operator", "×"), *second), Binding.PRODUCT
        case "/":
            return fraction(walk.pieces(left), walk.pieces(right))
        case "^":
            return _power(walk, left, right)
        case _:
            assert_never(node.operator)


def _power(walk: Walk, base: Term, exponent: Term) -> Laid:
    below, above = walk.pieces(base, Binding.ATOM), walk.pieces(exponent)
    if length(below) > 2 * LONG:
        return (*below, Atom("sign", "^"), *fenced(above)), Binding.MEASURE
    return (Group("power", (below, above)),), Binding.MEASURE


def negation(walk: Walk, term: Term) -> Laid:
    if walk.numbers and term.value == 0:
        return walk.lay(term.parts[0])
    return (Atom("sign", "-"), *walk.pieces(walk.parts(term)[0], Binding.PRODUCT)), Binding.NEGATIVE


def picks_among_equals(term: Term) -> bool:
    """The least or greatest of calls that come to the same, which would read min(F, F)."""
    if not (isinstance(term.node, nodes.Function) and term.node.name in ("min", "max")):
        return False
    calls = [(x.node.name, x.value) for x in term.parts if isinstance(x.node, nodes.Call)]
    return len(calls) == len(term.parts) and len(set(calls)) == 1


def function(walk: Walk, term: Term, node: nodes.Function) -> Laid:
    if walk.naming.plain and picks_among_equals(term):
        return walk.lay(term.parts[0])
    arguments = [walk.pieces(part) for part in walk.parts(term)]
    if node.name == "sqrt":
        if length(arguments[0]) > 2 * LONG:
            return applied(Atom("sign", "√"), arguments)
        return fenced(arguments[0], "root"), Binding.ATOM
    if node.name == "clamp" and walk.naming.plain:
        raised = applied(Atom("word", "max"), arguments[:2])[0]
        return applied(Atom("word", "min"), [raised, arguments[2]])
    if node.name == "year_of" and walk.naming.plain:
        return walk.phrase("year_of", arguments[0]), Binding.ATOM
    if node.name in ("abs", "floor", "ceiling"):
        return fenced(arguments[0], node.name), Binding.ATOM
    return applied(Atom("word", node.name), arguments)


def call(walk: Walk, term: Term) -> Laid:
    if not walk.naming.plain:
        return applied(walk.naming.of(term.node).atom(), map(walk.pieces, walk.parts(term)))
    name = _name(walk, term.node).atom()
    numbers = [part for part in walk.parts(term) if part.node.type.kind == "number"]
    return applied(name, map(walk.pieces, numbers)) if numbers else ((name,), Binding.ATOM)


def called(walk: Walk, term: Term) -> Laid:
    if not walk.numbers:
        return call(walk, term)
    if term.state == "known" and term.node.type.kind != "boolean" and not walk.labelled:
        return walk.value(term)
    return (*call(walk, term)[0], *walk.annotation(term)), Binding.ATOM


def integral(walk: Walk, term: Term, node: nodes.Integral) -> Laid:
    """With numbers it is its closed form, where that is short enough to follow."""
    if not walk.numbers:
        integrand, *limits = walk.parts(term)
    elif term.body is None:
        return walk.value(term)
    elif term.body.used and sum(1 for _ in term.body.node.walk()) <= _LARGEST_CLOSED_FORM:
        return walk.lay(term.body)
    else:
        *limits, integrand = term.parts
    sign = Group("integral", tuple(map(walk.pieces, limits)))
    differential = Atom("word", " d"), Atom("symbol", node.variable)
    return (sign, *walk.pieces(integrand, Binding.PRODUCT), *differential), Binding.SUM
