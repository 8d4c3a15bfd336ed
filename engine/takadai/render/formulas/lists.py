"""The layout of formulas that run over lists."""

from takadai.evaluation.tracing.trace import Term
from takadai.language import nodes
from takadai.render.formulas.layout import Atom, Group, Pieces, fenced_unless_single
from takadai.render.formulas.naming import is_item_itself
from takadai.render.formulas.walk import (
    Binding,
    Laid,
    Walk,
    applied,
    fenced,
    fraction,
    joined,
)

_MOST_TERMS = 60  # of one sum; the rest are counted
_MOST_PLAIN_TERMS = 6


def bound(walk: Walk, binder: nodes.Binder) -> Pieces:
    listed = (Atom("word", walk.naming.item(binder.type.item)),)
    is_evident = walk.naming.plain or is_item_itself(binder)
    return listed if is_evident else (*listed, Atom("word", f" {binder.name}"))


def items(walk: Walk, each: nodes.Each) -> Pieces:
    listed = joined(bound(walk, binder) for binder in each.binders)
    is_part = walk.naming.plain and not nodes.is_true(each.condition)
    return walk.phrase("some", listed) if is_part else listed


def _filtered(walk: Walk, each: nodes.Each, subject: Pieces) -> Pieces:
    if walk.naming.plain or nodes.is_true(each.condition):
        return subject
    return walk.phrase("where", subject, walk.in_symbols(each.condition, Binding.OR))


def _in_symbols(walk: Walk, node: nodes.Aggregate) -> Laid:
    each, formula = node.each, node.value
    over = items(walk, each)
    if node.name in ("min", "max"):
        compared = _filtered(walk, each, walk.in_symbols(formula))
        return (Group(node.name, (over,)), *fenced(compared)), Binding.MEASURE
    if node.name == "sum":
        summed = _filtered(walk, each, body := walk.in_symbols(formula, Binding.PRODUCT))
        return (Group("sum", (over,)), *(body if summed is body else fenced(summed))), Binding.SUM
    parts = fenced_unless_single(_filtered(walk, each, over)), fenced(walk.in_symbols(formula))
    if node.name in ("count", "only"):
        return walk.phrase(node.name, *parts), Binding.MEASURE
    return walk.phrase(f"{node.name}_over", *parts), Binding.COMPARISON


def aggregate(walk: Walk, term: Term, node: nodes.Aggregate) -> Laid:
    if not walk.numbers:
        return _in_symbols(walk, node)
    if node.name in ("any", "all") or term.state != "known":
        pieces, _ = _in_symbols(walk, node)
        return (*pieces, *walk.annotation(term)), Binding.SUM
    if node.name in ("count", "only") or not term.parts:
        return walk.value(term)
    if len(term.parts) == 1:
        return walk.lay(term.parts[0])
    least = Binding.PRODUCT if node.name == "sum" else Binding.CASES
    most, parts = _MOST_PLAIN_TERMS if walk.naming.plain else _MOST_TERMS, list(term.parts)
    if len(parts) > most and node.name != "sum":  # the one that decides must be among those shown
        parts.sort(key=lambda part: part.value != term.value)
    terms = [walk.pieces(part, least) for part in parts[:most]]
    if rest := parts[most:]:
        terms.append((Atom("word", walk.naming.say("formulas.more_terms", count=len(rest))),))
    if node.name == "sum":
        return joined(terms, Atom("operator", "+")), Binding.SUM
    return applied(Atom("word", node.name), terms)


def list_curve(walk: Walk, term: Term, node: nodes.ListCurve) -> Laid:
    """With numbers it is the interpolation between the two points on either side."""
    name = Atom("word", walk.naming.say("formulas.curve"))
    if walk.numbers and term.state == "known" and len(term.parts) == 5:
        x, x1, y1, x2, y2 = (walk.pieces(part, Binding.PRODUCT) for part in term.parts)
        if term.parts[1].value == term.parts[3].value:
            return walk.lay(term.parts[2])
        minus = Atom("operator", "-")
        share = fraction((*x, minus, *x1), (*x2, minus, *x1))[0]
        rise = fenced((*y2, minus, *y1))
        return (*y1, Atom("operator", "+"), *rise, Atom("operator", "×"), *share), Binding.SUM
    point = (*walk.in_symbols(node.x), Atom("sign", "→"), *walk.in_symbols(node.y))
    argument = walk.pieces(term.parts[0]) if walk.numbers else walk.in_symbols(node.at)
    if walk.naming.plain:
        listed = walk.naming.of(node.each.binders[0].source).atom()
        return (*walk.phrase("curve_of", (listed,)), *fenced(argument)), Binding.ATOM
    parts = [argument, _filtered(walk, node.each, items(walk, node.each)), point]
    return applied(name, [joined(parts, Atom("comma", ";"))])
