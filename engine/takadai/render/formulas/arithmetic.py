"""The layout of literals, names, arithmetic and functions."""

from collections.abc import Callable

from takadai.evaluation.tracing.trace import Term
from takadai.language.compiled.vocabulary import BARS, DIRECTION
from takadai.language.tree import Node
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


def _literal(walk: Walk, term: Term) -> Laid:
    node = term.node
    if node.op != "number":
        value = bool(node.number) if node.op == "boolean" else node.name
        return (walk.naming.value(value, node.type, options=walk.options),), Binding.ATOM
    atom = Atom("symbol", "π") if node.name == "pi" else Atom("number", node.name, node.type.unit)
    return (atom,), binding_of(atom)


def _is_evident(index: Node) -> bool:
    """Whether an index is just the item in hand, or one that it refers to."""
    return not any(
        node.op in ("builtin", "aggregate", "cases")
        or (node.op == "variable" and not is_item_itself(node))
        or (node.op == "field" and node.args[0].type.item == DIRECTION)
        for node in index.walk()
    )


def named(walk: Walk, term: Term) -> Laid:
    """By its symbol or label, with the indices that the reader could not guess."""
    node = term.node
    called = walk.naming.of(node)
    if called.symbol == walk.defined:
        called = Name(called.label)  # or the line would read `M = M`
    name: Pieces = (called.atom(term.link),)
    is_link = (
        node.op == "field" and node.type.item not in ("", BARS) and node.args[0].op == "variable"
    )
    if node.op == "field" and (is_link or node.args[0].type.item == BARS):
        return walk.phrase("part_of", walk.in_symbols(node.args[0]), name), Binding.ATOM
    if indices := [walk.in_symbols(arg) for arg in node.args if not _is_evident(arg)]:
        name += fenced(joined(indices), "square")
    return name, Binding.ATOM


def _read(walk: Walk, term: Term) -> Laid:
    """A number gives way to its value. Anything else keeps its name, or it would say nothing."""
    node = term.node
    if not walk.numbers or (term.value is None and term.state == "known"):
        return named(walk, term)
    is_plain = node.type.kind in ("number", "item") and not walk.labelled
    if term.state == "known" and (is_plain or node.op == "variable"):
        return walk.value(term)
    return (*named(walk, term)[0], *walk.annotation(term)), Binding.ATOM


def _sum(walk: Walk, term: Term) -> Laid:
    left, right = walk.parts(term)
    first = walk.pieces(left, Binding.NEGATIVE)
    second = walk.pieces(right, Binding.PRODUCT)
    return (*first, Atom("operator", term.node.op), *second), Binding.SUM


def _product(walk: Walk, term: Term) -> Laid:
    left, right = walk.parts(term)
    first = walk.pieces(left, Binding.PRODUCT)
    second = walk.pieces(right, Binding.FRACTION if right.node.op == "/" else Binding.PRODUCT)
    return (*first, Atom("operator", "×"), *second), Binding.PRODUCT


def _quotient(walk: Walk, term: Term) -> Laid:
    return fraction(*(walk.pieces(part) for part in walk.parts(term)))


def _power(walk: Walk, term: Term) -> Laid:
    base, exponent = walk.parts(term)
    below, above = walk.pieces(base, Binding.ATOM), walk.pieces(exponent)
    if length(below) > 2 * LONG:
        return (*below, Atom("sign", "^"), *fenced(above)), Binding.MEASURE
    return (Group("power", (below, above)),), Binding.MEASURE


def _negate(walk: Walk, term: Term) -> Laid:
    return (Atom("sign", "-"), *walk.pieces(walk.parts(term)[0], Binding.PRODUCT)), Binding.NEGATIVE


def _enclosed(walk: Walk, term: Term) -> Laid:
    inside, name = walk.pieces(walk.parts(term)[0]), term.node.name
    if name == "sqrt" and length(inside) > 2 * LONG:
        return applied(Atom("sign", "√"), [inside])
    return fenced(inside, "root" if name == "sqrt" else name), Binding.ATOM


def _builtin(walk: Walk, term: Term) -> Laid:
    return applied(Atom("word", term.node.name), map(walk.pieces, walk.parts(term)))


def call(walk: Walk, term: Term) -> Laid:
    return applied(walk.naming.of(term.node).atom(), map(walk.pieces, walk.parts(term)))


def _call(walk: Walk, term: Term) -> Laid:
    if not walk.numbers:
        return call(walk, term)
    if term.state == "known" and term.node.type.kind != "boolean" and not walk.labelled:
        return walk.value(term)
    return (*call(walk, term)[0], *walk.annotation(term)), Binding.ATOM


def _integral(walk: Walk, term: Term) -> Laid:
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
    differential = Atom("word", " d"), Atom("symbol", term.node.name)
    return (sign, *walk.pieces(integrand, Binding.PRODUCT), *differential), Binding.SUM


CONSTRUCTS: dict[str, Callable[[Walk, Term], Laid]] = {
    **dict.fromkeys(("number", "text", "boolean", "date"), _literal),
    **dict.fromkeys(("variable", "field", "list", "quantity", "finding", "meets"), _read),
    **dict.fromkeys(("+", "-"), _sum),
    "*": _product,
    "/": _quotient,
    "^": _power,
    "negate": _negate,
    **dict.fromkeys(("sqrt", "abs", "floor", "ceiling"), _enclosed),
    "builtin": _builtin,
    "call": _call,
    "integral": _integral,
}
