"""The layout of conditions."""

from dataclasses import replace

from takadai.evaluation.tracing.trace import Term
from takadai.language import nodes
from takadai.language.printed_numbers import digits_apart
from takadai.render.formulas.arithmetic import named
from takadai.render.formulas.layout import Atom, Pieces, plain_text
from takadai.render.formulas.walk import Binding, Laid, Walk, fenced, joined

_RELATIONS = {"is": "=", "is_not": "!="}


def comparison(walk: Walk, term: Term, node: nodes.Comparison | nodes.OneOf | nodes.Has) -> Laid:
    left, *others = walk.parts(term)
    walk = replace(walk, options=walk.naming.options(left.node))
    first, second = left.value, others[0].value
    if isinstance(first, float) and isinstance(second, float):
        scales = left.node.type.scale / others[0].node.type.scale
        walk = replace(walk, digits=digits_apart(first * scales, second))
    subject = walk.pieces(left, Binding.NEGATIVE)
    rest = joined(walk.pieces(other, Binding.NEGATIVE) for other in others)
    if not isinstance(node, nodes.Comparison):
        key = "has" if isinstance(node, nodes.Has) else "one_of"
        return walk.phrase(key, subject, fenced(rest)), Binding.COMPARISON
    sign = Atom("operator", _RELATIONS.get(node.relation, node.relation))
    return (*subject, sign, *rest), Binding.COMPARISON


def connective(walk: Walk, term: Term, node: nodes.Connective) -> Laid:
    """With numbers, only the operands that had a say. `and` within `or` gets brackets too."""
    parts = [part for part in walk.parts(term) if part.used]
    if len(parts) == 1:
        return walk.lay(parts[0])
    word = Atom("joint", walk.naming.say(f"formulas.{node.word}"))
    laid = (walk.pieces(part, Binding.COMPARISON) for part in parts)
    return joined(laid, word), Binding.AND if node.word == "and" else Binding.OR


def inversion(walk: Walk, term: Term) -> Laid:
    operand = walk.parts(term)[0]
    asked = operand.node.name if isinstance(operand.node, nodes.Question) else ""
    if asked == "stated":
        return _answered(walk, term, walk.phrase("not_stated", _target(walk, operand)))
    if asked == "surely":
        doubted = walk.pieces(walk.parts(operand)[0], Binding.MEASURE)
        return walk.phrase("not_surely", doubted), Binding.COMPARISON
    pieces, binding = walk.lay(operand)
    is_one_word = binding == Binding.ATOM and " " not in plain_text(pieces[:1])
    if is_one_word:
        return walk.phrase("not_named", pieces), Binding.COMPARISON
    return walk.phrase("not", fenced(pieces)), Binding.COMPARISON


def _target(walk: Walk, asking: Term) -> Pieces:
    return named(walk, walk.parts(asking)[0])[0]


def question(walk: Walk, term: Term, name: str) -> Laid:
    subject = walk.parts(term)[0]
    if name == "surely" or (walk.numbers and name in ("known", "computed")):
        return walk.phrase(name, walk.pieces(subject, Binding.MEASURE)), Binding.COMPARISON
    if subject.link or name == "stated":
        return _answered(walk, term, walk.phrase(name, _target(walk, term)))
    return _answered(walk, term, walk.phrase(name, walk.in_symbols(subject.node, Binding.MEASURE)))


def _answered(walk: Walk, term: Term, asked: Pieces) -> Laid:
    answer = walk.annotation(term) if walk.numbers else ()
    return (*asked, *answer), Binding.COMPARISON


def in_list(walk: Walk, term: Term, node: nodes.InList) -> Laid:
    if node.type.kind == "boolean":
        return question(walk, term, node.name)
    if walk.numbers:
        return walk.value(term)
    return walk.phrase(node.name, walk.pieces(walk.parts(term)[0])), Binding.ATOM
