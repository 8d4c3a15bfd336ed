"""The queries as a document sets them out: with their places, clauses and remedies in words."""

from collections.abc import Iterable
from dataclasses import dataclass

from takadai.audit.remedies import remedies
from takadai.evaluation.results.result import Query
from takadai.evaluation.review import Review
from takadai.records.words import Words, measure
from takadai.render import outcome, reservations
from takadai.render.messages import Messages

_MOST_PLACES = 12


@dataclass(frozen=True, slots=True)
class Listed:
    number: int
    query: Query
    places: str
    remedies: list[str]


def listed_queries(review: Review, say: Messages, words: Words) -> list[Listed]:
    return [
        Listed(number, query, _places(query, review, say, words), _remedies(query, review, say))
        for number, query in enumerate(review.result.queries, start=1)
    ]


def _places(query: Query, review: Review, say: Messages, words: Words) -> str:
    places: Iterable[str] = ()
    if query.kind == "doubt":
        doubt = next(each for each in review.result.doubts if each.id == query.keys[0])
        return reservations.places(doubt, say, words)
    if query.kind == "fail" and query.keys[1:]:
        places = map(words.place_in, query.keys)
    elif query.kind == "missing":
        places = (_open_place(key, words) for key in query.keys)
    listed = dict.fromkeys(filter(None, places))
    return outcome.abridged(listed, say, _MOST_PLACES, say("report.between_titles"))


def _open_place(key: str, words: Words) -> str:
    """Of an absent field, or of a value or a check's row that could not be computed."""
    name, _, rest = key.partition("[")
    if "." not in name and rest.endswith("]") == bool(rest) and "]." not in rest:
        for kind in ("quantity", "check"):
            if words.rulebook.get((kind, name)) and name not in words.vocabulary.fields:
                return words.named(key, kind)
    return words.place_of_path(key)


def _remedies(query: Query, review: Review, say: Messages) -> list[str]:
    name = query.keys[0].partition("[")[0] if query.kind == "fail" and query.keys else ""
    if not (name and review.result.judges_compliance and review.rulebook.checks[name].has_ratio):
        return []
    return [
        say(
            "calculation.remedy",
            what=say(each.declared.label),
            stated=measure(each.stated, each.declared.type.unit),
            enough=measure(each.enough, each.declared.type.unit),
        )
        for each in remedies(review, name)
    ]
