"""The places that a query concerns, in words."""

from collections.abc import Iterable

from takadai.evaluation.results.result import Query, Result
from takadai.records.words import Words
from takadai.render import outcome, reservations
from takadai.render.messages import Messages

_MOST_PLACES = 12


def query_places(query: Query, result: Result, say: Messages, words: Words) -> str:
    places: Iterable[str] = ()
    if query.kind == "doubt":
        doubt = next(each for each in result.doubts if each.id == query.keys[0])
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
