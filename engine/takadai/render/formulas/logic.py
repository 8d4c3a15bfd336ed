"""The layout of conditions, and of formulas that choose among values."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from takadai.evaluation.tracing.trace import Term
from takadai.language.printed_numbers import digits_apart
from takadai.render.formulas.arithmetic import named
from takadai.render.formulas.layout import Atom, Pieces, plain_text
from takadai.render.formulas.walk import Binding, Laid, Walk, applied, fenced, joined

_RELATIONS = {"is": "=", "is_not": "!="}
_PREDICATES = ("is_first", "is_last", "known", "surely", "computed", "found", "found_against")


def _comparison(walk: Walk, term: Term) -> Laid:
    node, (left, *others) = term.node, walk.parts(term)
    walk = replace(walk, options=walk.naming.options(left.node))
    first, second = left.value, others[0].value
    if isinstance(first, float) and isinstance(second, float):
        scales = left.node.type.scale / others[0].node.type.scale
        walk = replace(walk, digits=digits_apart(first * scales, second))
    subject = walk.pieces(left, Binding.NEGATIVE)
    rest = joined(walk.pieces(other, Binding.NEGATIVE) for other in others)
    if node.op in ("one_of", "builtin"):
        phrase = walk.phrase(node.name or node.op, subject, fenced(rest))
        return phrase, Binding.COMPARISON
    sign = Atom("operator", _RELATIONS.get(node.op, node.op))
    return (*subject, sign, *rest), Binding.COMPARISON


def _connective(walk: Walk, term: Term) -> Laid:
    """With numbers, only the operands that had a say. `and` within `or` gets brackets too."""
    op, parts = term.node.op, [part for part in walk.parts(term) if part.used]
    if len(parts) == 1:
        return walk.lay(parts[0])
    word = Atom("joint", walk.naming.say(f"formulas.{op}"))
    laid = (walk.pieces(part, Binding.COMPARISON) for part in parts)
    return joined(laid, word), Binding.AND if op == "and" else Binding.OR


def _not(walk: Walk, term: Term) -> Laid:
    operand = walk.parts(term)[0]
    if operand.node.op == "builtin" and operand.node.name == "stated":
        return _answered(walk, term, walk.phrase("not_stated", _target(walk, operand)))
    if operand.node.op == "builtin" and operand.node.name == "surely":
        doubted = walk.pieces(walk.parts(operand)[0], Binding.MEASURE)
        return walk.phrase("not_surely", doubted), Binding.COMPARISON
    pieces, binding = walk.lay(operand)
    is_one_word = binding == Binding.ATOM and " " not in plain_text(pieces[:1])
    if is_one_word:
        return walk.phrase("not_named", pieces), Binding.COMPARISON
    return walk.phrase("not", fenced(pieces)), Binding.COMPARISON


def _target(walk: Walk, question: Term) -> Pieces:
    return named(walk, walk.parts(question)[0])[0]


def _stated(walk: Walk, term: Term) -> Laid:
    return _answered(walk, term, walk.phrase("stated", _target(walk, term)))


def _predicate(walk: Walk, term: Term) -> Laid:
    subject = walk.parts(term)[0]
    if term.node.name == "surely" or (walk.numbers and term.node.name in ("known", "computed")):
        pieces = walk.pieces(subject, Binding.MEASURE)
        return walk.phrase(term.node.name, pieces), Binding.COMPARISON
    if subject.link:
        return _answered(walk, term, walk.phrase(term.node.name, _target(walk, term)))
    pieces = walk.in_symbols(subject.node, Binding.MEASURE)
    return _answered(walk, term, walk.phrase(term.node.name, pieces))


def _answered(walk: Walk, term: Term, question: Pieces) -> Laid:
    answer = walk.annotation(term) if walk.numbers else ()
    return (*question, *answer), Binding.COMPARISON


def _neighbour(walk: Walk, term: Term) -> Laid:
    if walk.numbers:
        return walk.value(term)
    return walk.phrase(term.node.name, walk.pieces(walk.parts(term)[0])), Binding.ATOM


def taken(term: Term) -> Term | None:
    """The branch that gave an evaluated choice its value."""
    parts = term.parts
    values: Sequence[Term] = {
        "cases": (*parts[1::2], *parts[len(parts) // 2 * 2 :]),
        "relief": parts[::2],
        "lookup": parts[2::2],
    }.get(term.node.op, parts[1:2])
    return next((value for value in values if value.used), None) or (
        parts[0] if term.node.op == "relief" else None
    )


def _choice(walk: Walk, term: Term) -> Laid:
    if walk.numbers:
        return walk.lay(branch) if (branch := taken(term)) else walk.value(term)
    op, parts = term.node.op, [walk.pieces(part, Binding.OR) for part in walk.parts(term)]
    if op in ("needs", "valid"):
        return walk.phrase(op, parts[1], parts[0]), Binding.CASES
    if op == "relief":
        reliefs = zip(parts[2::2], parts[1::2], strict=True)
        lines = [parts[0], *(walk.phrase("relief", *relief) for relief in reliefs)]
    else:
        lines = [walk.phrase("when", *case) for case in zip(parts[1::2], parts[::2], strict=False)]
        lines += [walk.phrase("otherwise", parts[-1])] if len(parts) % 2 else []
    return joined(lines, Atom("comma", ";")), Binding.CASES


def _table(walk: Walk, term: Term) -> Laid:
    """With numbers, a look-up shows only the row that it used."""
    x, *cells = walk.parts(term)
    walk = replace(walk, options=walk.naming.options(x.node))
    rows = [
        (*walk.pieces(key), Atom("sign", "→"), *walk.pieces(value))
        for key, value in zip(cells[::2], cells[1::2], strict=True)
        if value.used
    ]
    name = Atom("word", walk.naming.say(f"formulas.{term.node.op}"))
    return applied(name, [joined([walk.pieces(x), joined(rows)], Atom("comma", ";"))])


CONSTRUCTS: dict[str, Callable[[Walk, Term], Laid]] = {
    **dict.fromkeys(("<", "<=", ">", ">=", "is", "is_not", "one_of", "has"), _comparison),
    **dict.fromkeys(("and", "or"), _connective),
    "not": _not,
    "stated": _stated,
    **dict.fromkeys(_PREDICATES, _predicate),
    **dict.fromkeys(("previous", "next", "position"), _neighbour),
    **dict.fromkeys(("cases", "relief", "needs", "valid"), _choice),
    **dict.fromkeys(("lookup", "curve"), _table),
}
