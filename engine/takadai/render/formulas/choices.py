"""The layout of formulas that choose among values."""

from collections.abc import Iterable
from dataclasses import replace

from takadai.evaluation.tracing.trace import Term
from takadai.language import nodes
from takadai.render.formulas.layout import Atom
from takadai.render.formulas.walk import Binding, Laid, Walk, applied, joined

_SEMICOLON = Atom("comma", ";")


def taken(term: Term) -> Term | None:
    """The branch that gave an evaluated choice or guard its value."""
    if not isinstance(term.node, nodes.Choice):
        return next((value for value in term.parts[1:2] if value.used), None)
    _, branches, _, default = term.node.arrange(term.parts)
    if used := next((value for _, value in branches if value.used), None):
        return used
    return default if default and (default.used or term.node.form == "relief") else None


def _as_taken(walk: Walk, term: Term) -> Laid:
    return walk.lay(branch) if (branch := taken(term)) else walk.value(term)


def choice(walk: Walk, term: Term, node: nodes.Choice) -> Laid:
    if walk.numbers and (node.form != "lookup" or walk.naming.plain):
        return _as_taken(walk, term)
    subject, branches, _, default = node.arrange(walk.parts(term))
    if subject:
        return _table(walk, node.form, subject, branches)
    key = "relief" if node.form == "relief" else "when"
    lines = [
        walk.phrase(key, walk.pieces(value, Binding.OR), walk.pieces(test, Binding.OR))
        for test, value in branches
    ]
    if default:
        rest = walk.pieces(default, Binding.OR)
        lines = [rest, *lines] if key == "relief" else [*lines, walk.phrase("otherwise", rest)]
    return joined(lines, _SEMICOLON), Binding.CASES


def guard(walk: Walk, term: Term, node: nodes.Guard) -> Laid:
    if walk.numbers:
        return _as_taken(walk, term)
    value, condition = (walk.in_symbols(part, Binding.OR) for part in (node.value, node.condition))
    return walk.phrase(node.word, value, condition), Binding.CASES


def curve(walk: Walk, term: Term) -> Laid:
    at, *points = walk.parts(term)
    return _table(walk, "curve", at, zip(points[::2], points[1::2], strict=True))


def _table(walk: Walk, word: str, subject: Term, rows: Iterable[tuple[Term, Term]]) -> Laid:
    """With numbers, a look-up shows only the row that it used."""
    walk = replace(walk, options=walk.naming.options(subject.node))
    shown = [
        (*walk.pieces(key), Atom("sign", ": " if walk.naming.plain else "→"), *walk.pieces(value))
        for key, value in rows
        if value.used
    ]
    name = Atom("word", walk.naming.say(f"formulas.{word}"))
    return applied(name, [joined([walk.pieces(subject), joined(shown)], _SEMICOLON)])
