"""What a verdict leaves unsaid: provisos over failures, doubts, and values that went untested."""

import re
from collections.abc import Iterable, Iterator, Sequence

from takadai.evaluation.results.result import RaisedDoubt, Result
from takadai.language import printed_numbers
from takadai.language.compiled.library import Library
from takadai.records.field_values import field_at
from takadai.records.words import Words
from takadai.render.messages import Messages

_MOST_PLACES = 6


def overload(result: Result, say: Messages, words: Words | None = None) -> list[str]:
    """That the frame collapses under the load itself, in the direction where it does so first."""
    factors = [(each.factor, each.key) for each in result.mechanisms if each.factor is not None]
    factor, key = min(factors, default=(1, ""))
    if factor >= 1 - 1e-9:
        return []
    case, share = key.partition("[")[2][:-1], printed_numbers.ratio(factor)
    direction = words.direction(case) if words else case
    return [say("report.overload_line", direction=direction, share=share)]


def provisos(result: Result, say: Messages, words: Words | None = None) -> list[str]:
    """Each computed failure of a requirement that a finding displaces, with its ratio.

    It names the clause, as the same check may still fail under another.
    """
    displaced = {
        check.name: (check, check.displaced_by, clause.id)
        for clause in reversed(result.clauses)
        for check in clause.checks
        if check.displaced_by and check.verdict == "fail" and not clause.recommendation
    }
    return [
        say(
            "report.proviso_line" if check.ratio is None else "report.proviso_ratio_line",
            check=say(check.label) or check.name,
            ratio=printed_numbers.ratio(check.ratio),
            finding=say(words.library.findings[finding].label) if words else finding,
            clause=words.citation(clause_id) if words else clause_id,
        )
        for check, finding, clause_id in displaced.values()
    ]


def places(doubt: RaisedDoubt, say: Messages, words: Words | None = None) -> str:
    """The first cell of each field that is doubted, so that both sides are named."""
    by_field: dict[str, str] = {}
    for path, place in zip(doubt.paths, doubt.places, strict=True):
        named = f"{words.field(path)} {words.position(place)}".strip() if words else place or path
        by_field.setdefault(_field_of(path), named)
    shown = list(dict.fromkeys(by_field.values()))[:_MOST_PLACES]
    listed, rest = say("common.separator").join(shown), len(doubt.paths) - len(shown)
    return say("report.and_more", shown=listed, count=rest) if rest else listed


def _field_of(path: str) -> str:
    return re.sub(r"\[[^\]]*\]|\.[XY][+-]?$", "", path)


def doubts(
    raised: Sequence[RaisedDoubt], say: Messages, answered: bool, words: Words | None = None
) -> list[str]:
    key = "report.doubt_places_line" if words else "report.doubt_line"
    return [
        say(key, message=say(doubt.message), places=places(doubt, say, words))
        for doubt in raised
        if doubt.answered == answered
    ]


def tested(result: Result, say: Messages, library: Library | None = None) -> Iterator[str]:
    """How many of the values taken on trust were tested, and what would test the rest."""
    if not result.trusted:
        return
    yield say("report.tested_line", tested=len(result.tested), trusted=len(result.trusted))
    rest = set(result.trusted).difference(result.tested)
    remedies: dict[str, list[str]] = {}
    for untested in result.untested:
        if untested.missing and (paths := [path for path in untested.paths if path in rest]):
            rest.difference_update(paths)
            remedies.setdefault(_fields(untested.missing, say, library), []).extend(paths)
    for lacking, paths in remedies.items():
        yield say("report.untested_line", values=_fields(paths, say, library), lacking=lacking)
    if rest:
        paths = [path for path in result.trusted if path in rest]
        yield say("report.untestable_line", values=_fields(paths, say, library))


def _fields(paths: Iterable[str], say: Messages, library: Library | None) -> str:
    names = (
        say("report.quoted", words=say(field_at(path, library.vocabulary).label))
        if library
        else _field_of(path)
        for path in paths
    )
    return say("common.separator").join(dict.fromkeys(names))
