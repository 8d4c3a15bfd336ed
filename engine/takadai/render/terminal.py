"""A result as plain text: the clause table, the queries, its terms, and last the verdict."""

from collections.abc import Iterable

from takadai.evaluation.results.result import ClauseResult, Query, Result
from takadai.language import printed_numbers
from takadai.language.compiled.library import Library
from takadai.records.words import Words
from takadai.render import outcome
from takadai.render.messages import Messages
from takadai.render.query_places import query_places
from takadai.render.text_table import printable, text_table

COLUMNS = 100


def result_text(
    result: Result, say: Messages, library: Library | None, columns: int = COLUMNS
) -> str:
    """With a library, things go by their labels; without, by the keys that a command takes."""
    say, words = outcome.wording_for(result, say), outcome.words_of(result, say, library)
    header = [say(f"common.{name}") for name in ("clause", "verdict", "ratio")]
    clauses = text_table(
        [_clause_row(clause, result, say, words) for clause in result.clauses],
        [*header, say("report.subject_and_next")],
        right={2},
        columns=columns,
    )
    # Backwards, so that what matters most is the last thing on the screen.
    entries = reversed(outcome.entries(result, say, library))
    terms = [(entry.heading, "\n".join(entry.lines)) for entry in entries]
    terms.append((say("common.verdict"), outcome.building_verdict(result, say)))
    parts = (
        printable(result.name),
        clauses,
        _queries(result, say, words, columns),
        text_table(terms, columns=columns),
    )
    return "\n\n".join(filter(None, parts)) + "\n"


def _clause_row(
    clause: ClauseResult, result: Result, say: Messages, words: Words | None
) -> list[str]:
    ratio = outcome.worst_ratio(clause)
    title = words.subject(clause.id) if words else ""
    subject = " ".join(
        [title or say(clause.title), *(f"[{each}]" for each in outcome.remarks(clause, say))]
    )
    failing = [
        check.governing or check.name
        for check in clause.checks
        if check.verdict == "fail" and not check.displaced_by
    ]
    steps = {
        "mend": failing,
        "state": clause.missing,
        "look_into": [key for reason in clause.reasons for key in reason.keys],
        "decide": [name for name in clause.open_findings if name not in clause.doubts],
        "answer": clause.doubts,
    }
    for step, keys in steps.items():
        if keys:
            subject += "\n-> " + say(f"report.next_{step}", keys=_listed(keys, say, words))
    if outcome.could_not_run(clause, result):
        subject += "\n-> " + say("report.clause_set_aside")
    verdict = say(f"common.{clause.verdict}")
    cited = words.citation(clause.id) if words else clause.id
    return [cited, verdict, "" if ratio is None else printed_numbers.ratio(ratio), subject]


def _listed(keys: Iterable[str], say: Messages, words: Words | None) -> str:
    if words is None:
        return outcome.abridged(keys, say)
    named = dict.fromkeys(outcome.key_words(key, words) for key in keys)
    return outcome.abridged(named, say, between=say("report.between_titles"))


def _concerns(query: Query, result: Result, say: Messages, words: Words | None) -> str:
    if words is None:
        return f" [{outcome.abridged(query.keys, say)}]"
    places = query_places(query, result, say, words)
    return f"\n{say('report.concerns')}{say('report.colon')}{places}" if places else ""


def _queries(result: Result, say: Messages, words: Words | None, columns: int) -> str:
    rows = [
        (
            str(number),
            outcome.query_kind(query, say),
            f"{say(query.matter)}{_concerns(query, result, say, words)}\n-> {say(query.needed)}",
        )
        for number, query in enumerate(result.queries, start=1)
    ]
    header = ("#", say("report.query_kind"), say("report.queries"))
    return text_table(rows, header, right={0}, columns=columns) if rows else ""
