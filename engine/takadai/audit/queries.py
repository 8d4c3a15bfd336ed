"""The list that goes back to the designer (指摘事項). A matter that clauses share stands once."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from takadai.audit import claim_queries, wording
from takadai.evaluation.results.result import CheckResult, ClauseResult, Query, Result
from takadai.language.compiled.library import Rulebook
from takadai.language.compiled.vocabulary import FINDINGS
from takadai.records.field_values import field_at
from takadai.text import Text

_ORDER = ("fail", "doubt", "missing", "finding", "claim")


@dataclass
class _Matter:
    kind: Any
    words: Callable[[list[str]], tuple[Text, Text]]  # given its keys
    keys: dict[str, None] = field(default_factory=dict)
    clauses: list[ClauseResult] = field(default_factory=list)
    follows: list[str] = field(default_factory=list)  # the clauses whose failure is all its cause


def queries_of(result: Result, rulebook: Rulebook) -> list[Query]:
    matters: dict[object, _Matter] = {}
    for clause in result.clauses:
        for subject, keys, matter in _matters(clause, result, rulebook):
            shared = matters.setdefault((matter.kind, subject), matter)
            shared.keys.update(dict.fromkeys(keys))
            shared.clauses.append(clause)
    queries = [
        _query(each.kind, each.clauses, list(each.keys), each.words(list(each.keys)))
        for each in _without_echoes(list(matters.values()))
    ]
    queries += _doubt_queries(result, rulebook)
    queries += _claim_queries(result, rulebook)

    def place(query: Query) -> tuple[bool, bool, int]:
        is_foremost = query.kind == "doubt" and "foremost" in rulebook.doubts[query.keys[0]].roles
        return query.recommendation, not is_foremost, _ORDER.index(query.kind)

    return sorted(queries, key=place)


def _without_echoes(matters: list[_Matter]) -> list[_Matter]:
    """A failure that only follows from others needs no reply, so theirs cite its clauses."""
    for echo in [each for each in matters if each.follows]:
        others = [each for each in matters if each is not echo]
        causes = [
            each
            for each in others
            if each.kind == "fail" and any(clause.id in echo.follows for clause in each.clauses)
        ]
        for cause in causes:
            cause.clauses += echo.clauses
        matters = others if causes else matters
    return matters


def _query(
    kind: Any, clauses: list[ClauseResult], keys: list[str], words: tuple[Text, Text]
) -> Query:
    return Query(
        kind=kind,
        clauses=list(dict.fromkeys(clause.id for clause in clauses)),
        keys=keys,
        recommendation=bool(clauses) and all(clause.recommendation for clause in clauses),
        matter=words[0],
        needed=words[1],
    )


def _matters(
    clause: ClauseResult, result: Result, rulebook: Rulebook
) -> Iterator[tuple[object, Iterable[str], _Matter]]:
    def matter(kind: str, words: Callable[..., tuple[Text, Text]], *about: Any) -> _Matter:
        return _Matter(kind, lambda keys: words(keys, *about))

    library = rulebook.library
    is_study = any(
        pack.name == clause.id.partition("/")[0] and pack.kind == "study" for pack in result.packs
    )
    against = {each["item"] for each in result.record.get(FINDINGS, ()) if not each["holds"]}
    for check in clause.checks:
        if check.verdict == "fail" and not check.displaced_by:
            rows = [row.key for row in check.rows if row.verdict == "fail"]
            refused = [library.findings[name].label for name in check.findings if name in against]
            followed = _follows_other_clauses(check, result, rulebook)
            about = check, refused, followed, rulebook, not is_study
            failure = matter("fail", wording.failure, *about)
            if all(kind == "clause" for kind, _ in rulebook.checks[check.name].uses):
                failure.follows = followed
            yield check.name, rows, failure
    for path in clause.missing:
        declared = field_at(path, library.vocabulary)
        yield declared.path, [path], matter("missing", wording.absence, declared)
    for reason in clause.reasons:
        yield reason.text, reason.keys, matter("missing", wording.no_value, reason.text)
    for name in (each for each in clause.open_findings if each not in clause.doubts):
        words = wording.stale_finding if name in result.stale_findings else wording.open_finding
        yield name, [name], matter("finding", words, library.findings[name])


def _doubt_queries(result: Result, rulebook: Rulebook) -> Iterator[Query]:
    """An open doubt keeps the building from passing, so none is a mere recommendation."""
    for doubt in (each for each in result.doubts if not each.answered):
        matter, needed = wording.doubt(doubt, rulebook.doubts[doubt.id].summary)
        yield Query(
            kind="doubt",
            clauses=[clause.id for clause in result.clauses if doubt.id in clause.doubts],
            keys=[doubt.id, *doubt.paths],
            recommendation=False,
            matter=matter,
            needed=needed,
        )


def _follows_other_clauses(check: CheckResult, result: Result, rulebook: Rulebook) -> list[str]:
    failed = {clause.id for clause in result.clauses if clause.verdict == "fail"}
    uses = rulebook.checks[check.name].uses
    return [name for kind, name in uses if kind == "clause" and name in failed]


def _claim_queries(result: Result, rulebook: Rulebook) -> Iterator[Query]:
    """A row that cannot be read, or that names nothing, is for the reviewer to mend."""
    differing = [
        *(
            (claim.key, claim_queries.difference(claim, rulebook))
            for claim in result.claims
            if claim.known_key and not claim.agrees
        ),
        *(
            (row.key, claim_queries.blank(row.key, rulebook))
            for row in result.unread_claims
            if row.blank
        ),
    ]
    behind = {
        clause.id: {each.key for each in rulebook.upstream([("clause", clause.id)])}
        for clause in (result.clauses if differing else ())
        if clause.verdict != "not_applicable"
    }
    for value_key, words in differing:
        key = ("quantity", value_key.partition("[")[0])
        users = [clause for clause in result.clauses if key in behind.get(clause.id, ())]
        yield _query("claim", users, [value_key], words)
