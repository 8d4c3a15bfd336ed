"""The queries as a document sets them out: with their places, clauses and remedies in words."""

from takadai.audit.remedies import remedies
from takadai.evaluation.results.result import Query
from takadai.evaluation.review import Review
from takadai.frozen import frozen
from takadai.records.words import Words, measure
from takadai.render.messages import Messages
from takadai.render.query_places import query_places


@frozen()
class Listed:
    number: int
    query: Query
    places: str
    remedies: list[str]


def listed_queries(review: Review, say: Messages, words: Words) -> list[Listed]:
    return [
        Listed(
            number,
            query,
            query_places(query, review.result, say, words),
            _remedies(query, review, say),
        )
        for number, query in enumerate(review.result.queries, start=1)
    ]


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
