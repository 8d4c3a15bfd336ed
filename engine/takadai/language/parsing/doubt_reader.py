"""Doubts, each with the finding that answers it."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from takadai.language import nodes
from takadai.language.compiled.definitions import Doubt, Finding, Shown, Slip
from takadai.language.nodes import TRUE, Node
from takadai.language.parsing.definition_reader import all_of, conditions_of, heading_of, indices_of
from takadai.language.parsing.field_reader import read_type
from takadai.language.parsing.reader import Reader, text_of
from takadai.text import Text


def read_doubts(readers: Sequence[Reader], items: Sequence[str]) -> Iterator[Doubt]:
    return (_doubt(reader, items) for reader in readers if reader.kind == "doubt")


def answers_to(doubts: Sequence[Doubt]) -> Iterator[Finding]:
    """All versions of a doubt have one answer, that of the first."""
    for doubt in {each.name: each for each in reversed(doubts)}.values():
        yield Finding(
            name=doubt.name,
            pack=doubt.pack,
            place=doubt.place,
            extent=doubt.extent,
            label=doubt.label,
            summary=doubt.summary,
            sources=doubt.sources,
            answers_doubt=True,
        )


def _doubt(reader: Reader, items: Sequence[str]) -> Doubt:
    if not (reader.all("when") and reader.all("about") and reader.text("message")):
        reader.error(
            reader.head[0],
            "when、about、message が必要です。",
            "A doubt needs 'when', 'about' and 'message'.",
        )
    doubt = Doubt(
        **heading_of(reader),
        indices=indices_of(reader, "over", items),
        applies=all_of(conditions_of(reader, "applies")),
        condition=all_of(conditions_of(reader, "when")),
        about=tuple(target for tree in reader.all("about") for target in _targets(reader, tree)),
        message=reader.text("message"),
        shown=tuple(
            Shown(str(name), reader.formula(formula), unit and read_type(reader, unit, items))
            for name, unit, formula in (tree.children for tree in reader.all("show"))
        ),
        slips=tuple(
            Slip(reader.formula(condition) if condition else TRUE, text_of(text))
            for condition, text in (tree.children for tree in reader.all("slip"))
        ),
    )
    known = [*doubt.indices, *(each.name for each in doubt.shown)]
    for tree in reader.all("message", "slip"):
        words = text_of(tree.children[-1])
        for name in sorted(set(re.findall(r"\{([^{}]*)\}", words.ja + words.en)) - set(known)):
            what = Text("値（show の名前か添字）", "shown value or index")
            reader.diagnostics.unknown(reader.place_of(tree), what, name, known)
    return doubt


def _targets(reader: Reader, tree: Any) -> Iterator[Node]:
    *written, over = tree.children
    each = reader.formula(over) if over else None
    for target in map(reader.formula, written):
        if isinstance(each, nodes.Each):
            yield nodes.Aggregate("all", each, target, place=target.place)
        else:
            yield target
